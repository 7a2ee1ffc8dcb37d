import type { Compiled } from "../compile.ts";
import { ANSWER_SPECIFIER, type Position } from "../messages.ts";
import { createLatch } from "./natives.ts";

/** Put before a module's first line. It marks the end of fetching, after which silence means a stuck `await`. */
const HOOK = "__moduleStarted";
const PROLOGUE = `${HOOK}();`;

/** A stack frame in one of our modules. Engines that ignore `sourceURL` show the address, which ends with it. */
const FRAME = /sandbox-(source|scenario)-\d+\.js:(\d+):(\d+)\)?$/;

const encode = encodeURIComponent;

export type Exports = Record<string, unknown>;

/** The innermost frame of a stack trace that lies in the learner's code, or failing that in the scenario. */
export function locate(stack: string): Position | undefined {
  const positions = stack.split("\n").flatMap((frame): Position[] => {
    const [, file, line, column] = FRAME.exec(frame) ?? [];
    if (!file) return [];
    const shift = line === "1" ? PROLOGUE.length : 0;
    return [
      { file: file as Position["file"], line: Number(line), column: Math.max(Number(column) - shift, 1) },
    ];
  });
  return positions.find(({ file }) => file === "source") ?? positions[0];
}

/** Loads code as real modules, from `data:` addresses: a blob costs a round trip to the browser's main process. */
export class Modules {
  #count = 0;
  #answerUrl = "";
  #fetching: Promise<void> | undefined;

  /** Resolves when the module on its way starts to run. Undefined if none is. */
  get pending(): Promise<void> | undefined {
    return this.#fetching;
  }

  /** Each call evaluates the code anew. */
  async load(body: string, file: Position["file"]): Promise<{ exports: Exports }> {
    const code = `${PROLOGUE}${body}\n//# sourceURL=sandbox-${file}-${++this.#count}.js`;
    const url = `data:text/javascript;charset=utf-8,${encode(code.toWellFormed())}`;
    if (file === "source") this.#answerUrl = url;

    const [fetching, release] = createLatch();
    const endFetch = (): void => {
      this.#fetching = undefined;
      Reflect.deleteProperty(globalThis, HOOK);
      release();
    };
    this.#fetching = fetching;
    Object.defineProperty(globalThis, HOOK, { value: endFetch, configurable: true });
    try {
      return { exports: await import(url) };
    } finally {
      if (this.#fetching === fetching) endFetch();
    }
  }

  /** A module's code, with any import of the answer pointed at the source that was loaded last. */
  link({ code, tree }: Compiled): string {
    let linked = code;
    for (const node of tree.body.toReversed()) {
      if (!("source" in node) || node.source?.value !== ANSWER_SPECIFIER) continue;
      linked =
        linked.slice(0, node.source.start) + JSON.stringify(this.#answerUrl) + linked.slice(node.source.end);
    }
    return linked;
  }
}
