import type { AnyNode, Program } from "acorn";
import { fullAncestor } from "acorn-walk";

/** The names of the functions that a top-level statement declares, or undefined if it does anything else. */
function declaredFunctions(node: AnyNode): string[] | undefined {
  if (node.type === "ExportNamedDeclaration")
    return node.declaration ? declaredFunctions(node.declaration) : [];
  if (node.type === "FunctionDeclaration" && node.id) return [node.id.name];
  if (node.type !== "VariableDeclaration" || node.kind !== "const") return undefined;
  const names = node.declarations.flatMap(({ id, init }) =>
    id.type === "Identifier" && init?.type === "ArrowFunctionExpression" ? [id.name] : [],
  );
  return names.length === node.declarations.length ? names : undefined;
}

/**
 * Whether a module has nowhere to keep anything between calls: it only declares functions, and only
 * calls them. One copy of it can then serve every check, which saves a third of the time.
 */
export function isStateless(tree: Program): boolean {
  const declared = tree.body.map(declaredFunctions);
  if (declared.includes(undefined)) return false;
  const names = new Set(declared.flat());
  let isClean = true;
  fullAncestor(tree, (node, _state, ancestors) => {
    // Each of these can reach the module or one of its functions without naming it.
    if (node.type === "MetaProperty" || node.type === "ThisExpression") isClean = false;
    if (node.type !== "Identifier") return;
    const parent = ancestors.at(-2);
    const isCalled = parent?.type === "CallExpression" && parent.callee === node;
    const isDeclared =
      (parent?.type === "FunctionDeclaration" || parent?.type === "VariableDeclarator") && parent.id === node;
    if (node.name === "eval" || (names.has(node.name) && !isCalled && !isDeclared)) isClean = false;
  });
  return isClean;
}
