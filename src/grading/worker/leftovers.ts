import type { Environment } from "../../sandbox/worker/environment.ts";
import { NativePromise } from "../../sandbox/worker/natives.ts";
import { wasRead } from "./lockdown.ts";

const { get, getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect;

/** The only built-ins that the lock-down leaves open. */
const OPEN = [globalThis, NativePromise];
const HANDLERS = ["onerror", "onrejectionhandled", "onunhandledrejection"];

/** Built-ins that remember how they were used, or can call back when an answer's checks are over. */
const STATEFUL = [
  "console",
  "track",
  "Atomics",
  "crypto",
  "EventTarget.prototype.addEventListener",
  "EventTarget.prototype.when",
];

function describeOpenState(): unknown[] {
  return [
    ...OPEN.flatMap((holder) => [isExtensible(holder), getPrototypeOf(holder), ownKeys(holder).length]),
    // The descriptor first, so that no getter of the learner's is called.
    ...HANDLERS.map((name) => getOwnPropertyDescriptor(globalThis, name)?.get),
  ];
}

/**
 * Call after the lock-down. Gives a test of whether the answers run since may have left anything
 * that another could trip over.
 */
export function watchForLeftovers(environment: Environment): () => boolean {
  const before = describeOpenState();
  return () =>
    environment.holdsState ||
    STATEFUL.some(wasRead) ||
    describeOpenState().some((fact, index) => fact !== before[index]) ||
    HANDLERS.some((name) => get(globalThis, name));
}
