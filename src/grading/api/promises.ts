import deepEqual from "deep-eql";
import { describePosition } from "../../sandbox/messages.ts";
import { NativePromise } from "../../sandbox/worker/natives.ts";
import { currentTrial, failWith } from "../worker/trial.ts";
import { contrast, show } from "./expect.ts";
import { flush } from "./time.ts";

type Status = "pending" | "fulfilled" | "rejected";

/** Watches a promise, and holds its result: let go of it before asking whether that was collected. */
class PromiseExpectation {
  #status: Status = "pending";
  #result: unknown;
  readonly #tried: string;

  constructor(promise: PromiseLike<unknown>, tried: string) {
    this.#tried = tried;
    const record = (status: Status) => (result: unknown) => {
      if (this.#status !== "pending") return;
      this.#status = status;
      this.#result = result;
    };
    promise.then(record("fulfilled"), record("rejected"));
  }

  get status(): Status {
    return this.#status;
  }

  /** Fails if it has settled once the microtasks have run. The clock does not move. */
  async toBePending(why?: string): Promise<void> {
    await flush();
    if (this.#status !== "pending") this.#fail(`${this.#status} too soon, with`, why);
  }

  /** Fails if it is pending once the microtasks have run. The clock does not move. */
  async toBeSettled(why?: string): Promise<void> {
    await flush();
    if (this.#status === "pending") failWith("behaviour", `${this.#tried} was still pending`, why);
  }

  // The rest move the clock for as long as it takes, and fail if the promise never settles.

  /** Resolves with the value, in a box in case that is itself a thenable. */
  async toFulfil(why?: string): Promise<{ value: unknown }> {
    await this.#reach("fulfilled", () => "fulfilling", why);
    return { value: this.#result };
  }

  async toReject(why?: string): Promise<{ reason: unknown }> {
    await this.#reach("rejected", () => "rejecting", why);
    return { reason: this.#result };
  }

  async toFulfilWith(expected: unknown, why?: string): Promise<void> {
    await this.#reach("fulfilled", () => `fulfilling with ${show(expected)}`, why);
    this.#compare(expected, why);
  }

  async toRejectWith(expected: unknown, why?: string): Promise<void> {
    await this.#reach("rejected", () => `rejecting with ${show(expected)}`, why);
    this.#compare(expected, why);
  }

  async #reach(status: Status, describe: () => string, why: string | undefined): Promise<void> {
    await currentTrial().time.runUntil(() => this.#status !== "pending");
    if (this.#status === status) return;
    const expected = describe();
    if (this.#status === "pending")
      failWith("behaviour", `${this.#tried} never settled, instead of ${expected}`, why);
    this.#fail(`${this.#status} with`, why, ` instead of ${expected}`);
  }

  #compare(expected: unknown, why: string | undefined): void {
    if (deepEqual(this.#result, expected)) return;
    failWith("behaviour", `${this.#tried} ${this.#status} with ${contrast(this.#result, expected)}`, why);
  }

  #fail(verb: string, why: string | undefined, tail = ""): never {
    failOver(this.#result, `${this.#tried} ${verb}`, tail, why);
  }
}

/** Fails over a value, pointing at the learner's line if it is an error that was made there. */
function failOver(value: unknown, head: string, tail: string, why: string | undefined): never {
  const { kind, message, at } = currentTrial().environment.explain(value);
  if (kind !== "thrown") failWith("behaviour", message + describePosition(at), undefined, { at });
  return failWith("behaviour", `${head} ${show(value)}${describePosition(at)}${tail}`, why, { at });
}

/**
 * Starts watching the promise that `call` returns, so its rejection counts as handled.
 * Fails at once if `call` throws or returns anything else.
 */
export function expectPromise(call: () => unknown, tried: string): PromiseExpectation {
  let promise: PromiseLike<unknown> | undefined;
  try {
    promise = call() as typeof promise;
  } catch (error) {
    failOver(error, `${tried} threw`, " instead of returning a promise", undefined);
  }
  if (typeof promise?.then !== "function") {
    failWith("behaviour", `${tried} returned ${show(promise)} instead of a promise`);
  }
  return new PromiseExpectation(promise, tried);
}

export interface Deferred<T = unknown> {
  promise: Promise<T>;
  resolve(value: T | PromiseLike<T>): void;
  reject(reason: unknown): void;
}

/** A promise that the check settles by hand. */
export function deferred<T = unknown>(): Deferred<T> {
  const parts = {} as Deferred<T>;
  parts.promise = new NativePromise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

/** Every order of the indexes below `count`: for 2, `[[0, 1], [1, 0]]`. */
export function everyOrder(count: number): number[][] {
  if (count <= 0) return [[]];
  return everyOrder(count - 1).flatMap((order) =>
    Array.from({ length: count }, (_, back) => order.toSpliced(order.length - back, 0, count - 1)),
  );
}

/** Every way for `count` promises to end, where `true` is fulfilment. */
export function everyOutcome(count: number): boolean[][] {
  return Array.from({ length: 2 ** count }, (_, bits) =>
    Array.from({ length: count }, (_, index) => !((bits >> index) & 1)),
  );
}

/** The messages of errors and rejections that nothing has handled so far. Taken, they no longer fail the check. */
export async function takeUncaught(): Promise<string[]> {
  await flush();
  return currentTrial()
    .uncaught.splice(0)
    .map(({ message }) => message);
}
