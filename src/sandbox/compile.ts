import { type Node, parse, type Program as Tree } from "acorn";
import { full } from "acorn-walk";
import { transform } from "sucrase";
import { exportedNames, importedNames, missingExport } from "./exports.ts";
import { LIMITS } from "./limits.ts";
import { ANSWER_SPECIFIER, type Language, type Position, ProblemError, type Program } from "./messages.ts";

/** JavaScript with the lines of its source, and its syntax tree. */
export interface Compiled {
  code: string;
  tree: Tree;
}

/** Compiles a program's modules, in the order in which they run. */
export function compileProgram({ source, language, scenario }: Program): [Compiled, Position["file"]][] {
  const answer = compile(source, language, "source");
  if (scenario === undefined) return [[answer, "source"]];
  const driver = compile(scenario, "js", "scenario");
  const problem = missingExport(exportedNames(answer.tree), importedNames(driver.tree));
  if (problem) throw new ProblemError(problem);
  return [
    [answer, "source"],
    [driver, "scenario"],
  ];
}

/** Strips types, and finds syntax errors and imports here so that they read the same in every engine. */
export function compile(source: string, language: Language | undefined, file: Position["file"]): Compiled {
  const bytes = new TextEncoder().encode(source).length;
  if (bytes > LIMITS.sourceBytes) {
    throw new ProblemError({
      kind: "too-large",
      message: `This code is too large: ${Math.ceil(bytes / 1024)} KB, where the limit is ${LIMITS.sourceBytes / 1024} KB.`,
    });
  }
  const compiled = read(source.replace(/^\uFEFF/, "").replace(/^#!/, "//"), language, file);
  refuseImports(compiled.tree, file);
  return compiled;
}

function read(source: string, language: Language | undefined, file: Position["file"]): Compiled {
  try {
    return language === "ts" ? readTypeScript(source) : readJavaScript(source);
  } catch (error) {
    const typed = language === "ts" ? undefined : attempt(() => readTypeScript(source));
    if (typed && language === undefined) return typed;
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const cause = message.replace(/ \(\d+:\d+\)$/, "").replace(/\.$/, "");
    const advice = typed ? " This looks like TypeScript, but the language is set to JavaScript." : "";
    // acorn counts columns from 0 and sucrase from 1.
    const at = loc && { file, line: loc.line, column: loc.column + ("raisedAt" in (error as Error) ? 1 : 0) };
    throw new ProblemError({ kind: "syntax", message: `Syntax error: ${cause}.${advice}`, at });
  }
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function readJavaScript(code: string): Compiled {
  return {
    code,
    tree: parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true, ranges: true }),
  };
}

function readTypeScript(source: string): Compiled {
  const options = { disableESTransforms: true, keepUnusedImports: true };
  return readJavaScript(transform(source, { transforms: ["typescript"], ...options }).code);
}

function refuseImports(tree: Tree, file: Position["file"]): void {
  const refuse = (node: Node, what: string): never => {
    const start = node.loc?.start;
    throw new ProblemError({
      kind: "import",
      message: `${what} is not available: your code is one file, with no packages and no network.`,
      at: start && { file, line: start.line, column: start.column + 1 },
    });
  };
  let requireCall: Node | undefined;
  let declaresRequire = false;
  full(tree, (node, _state, type) => {
    if (node.type === "ImportExpression") refuse(node, "import()");
    else if ("source" in node && node.source) {
      if (file !== "scenario" || node.source.value !== ANSWER_SPECIFIER) refuse(node, "import");
    } else if (node.type === "CallExpression") {
      if (node.callee.type === "Identifier" && node.callee.name === "require") requireCall ??= node;
    } else if (node.type === "Identifier" && type === "VariablePattern") {
      declaresRequire ||= node.name === "require";
    }
  });
  // A lesson on the module cache may well write a `require` of its own.
  if (requireCall && !declaresRequire) refuse(requireCall, "require()");
}
