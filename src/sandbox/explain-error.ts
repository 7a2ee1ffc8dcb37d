import { format } from "./format.ts";
import type { Problem } from "./messages.ts";

const RECURSION = /^(RangeError: Maximum call stack size exceeded|InternalError: too much recursion)/;
const MEMORY =
  /^('out of memory'|\w*Error: (out of memory|allocation size overflow|Array buffer allocation failed|Invalid string length|(Map|Set) maximum size exceeded|Failed to execute .*(allocate buffer|out of memory)))/i;
const UNDEFINED_NAME = /^ReferenceError: (?:(\w+) is not defined|Can't find variable: (\w+))/;

const ABSENT: [names: RegExp, advice: string][] = [
  [/^(fetch|XMLHttpRequest|WebSocket|EventSource|importScripts)$/, "The sandbox has no network."],
  [/^(window|document|parent|top|location|navigator|alert)$/, "Your code runs in a worker, with no page."],
  [/^(localStorage|sessionStorage|indexedDB|caches)$/, "The sandbox has no storage."],
  [/^(module|exports|require)$/, "Your code is an ES module: write `export function …`."],
  [/^(process|global|Buffer|setImmediate)$/, "That is part of Node, and your code runs in a browser."],
];

/** Says what was thrown, in plain words where engines use their own. `prefix` leads an ordinary error. */
export function explainError(error: unknown, prefix: string): Problem {
  const text = format(error);
  if (RECURSION.test(text)) {
    const message =
      "Too much recursion: the call stack overflowed. Look for a function that calls itself too deeply or without end.";
    return { kind: "recursion", message };
  }
  if (MEMORY.test(text)) {
    return {
      kind: "memory",
      message: `Your code asked for more memory than it can have (${text}). Look for a loop that never stops allocating.`,
    };
  }
  const match = UNDEFINED_NAME.exec(text);
  const advice = ABSENT.find(([names]) => names.test(match?.[1] ?? match?.[2] ?? ""))?.[1];
  return { kind: "thrown", message: `${prefix} ${text}${advice ? `. ${advice}` : ""}` };
}

export const STUCK: Problem = {
  kind: "stuck",
  message: "Your code is waiting at a top-level `await` for a promise that nothing will settle in time.",
};
