import type { Environment } from "../../sandbox/worker/environment.ts";
import { createLatch, nextTask } from "../../sandbox/worker/natives.ts";
import { beat } from "../../sandbox/worker/serve.ts";

/** Timers fired in one wait before it is given up: an interval would otherwise keep it going for ever. */
export const MAX_TIMERS = 5_000;

/** Fires timers without waiting for them. Between any two, every microtask runs. */
export class VirtualTime {
  readonly #environment: Environment;
  /** Moves of the clock that a check has asked for and is waiting on. */
  readonly #moves = new Set<Promise<void>>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** Keeps the clock going whenever nothing else does. False if `isDone` never came true. */
  supervise(isDone: () => boolean): Promise<boolean> {
    const pending = (): Promise<void> | undefined => [...this.#moves][0] ?? this.#environment.pending;
    return this.#fireUntil(isDone, pending);
  }

  /** Fires timers until `isDone`. False if they ran out first, or would not stop. */
  async runUntil(isDone: () => boolean): Promise<boolean> {
    const [move, release] = createLatch();
    this.#moves.add(move);
    try {
      return await this.#fireUntil(isDone, () => this.#environment.pending);
    } finally {
      this.#moves.delete(move);
      release();
    }
  }

  async advance(ms: number): Promise<boolean> {
    const { timers } = this.#environment;
    const target = timers.queue.now + ms;
    const arrived = await this.runUntil(() => timers.nextDue() > target);
    timers.queue.skipTo(target);
    return arrived;
  }

  async #fireUntil(isDone: () => boolean, pending: () => Promise<void> | undefined): Promise<boolean> {
    const { timers } = this.#environment;
    for (let fired = 0; fired <= MAX_TIMERS; ) {
      await nextTask();
      if (!pending()) await this.#environment.reportRejections();
      beat();
      if (pending()) await pending();
      else if (isDone()) return true;
      else if (timers.nextDue() === Number.POSITIVE_INFINITY) return false;
      else {
        timers.fireNext();
        fired++;
      }
    }
    return false;
  }
}
