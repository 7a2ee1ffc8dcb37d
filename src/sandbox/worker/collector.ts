import { Canaries } from "./canaries.ts";
import type { Finalizers } from "./finalizers.ts";
import { createLatch, nextTask, realDelay } from "./natives.ts";
import type { Timers } from "./timers.ts";

/** Collections that age a new pool of canaries, and so prove nothing themselves. */
const AGEING_CYCLES = 2;
/** The first collection may have begun marking before the program let go, so one is never enough. */
const QUIET_CYCLES = 2;
const THOROUGH = { cycles: 4, pauseMs: 8 };
/** Finalizers that keep making work for finalizers are not followed for ever. */
const MAX_CYCLES = 40;

class UnconfirmedCollection extends Error {
  override name = "UnconfirmedCollection";

  constructor() {
    super("This browser did not confirm a garbage collection, so nothing can be said about what is alive.");
  }
}

/**
 * `gc()`: collects, runs finalizers and the timers that are due now, and repeats until those have
 * nothing more to do. It takes no time on the timers' clock.
 */
export class Collector {
  /** For a second opinion: more collections, with time between them for a compiler thread to let go of what it holds. */
  isThorough = false;
  readonly #canaries = new Canaries();
  readonly #timers: Timers;
  readonly #finalizers: Finalizers;
  #ageingLeft = AGEING_CYCLES;
  #last: Promise<void> | undefined;

  constructor(timers: Timers, finalizers: Finalizers) {
    this.#timers = timers;
    this.#finalizers = finalizers;
  }

  /** Resolves when the collections asked for so far are over. Undefined if there are none. */
  get pending(): Promise<void> | undefined {
    return this.#last;
  }

  /** Calls `onCollected` when the heap has settled. Overlapping calls take turns. */
  async collect(onCollected: () => void): Promise<void> {
    const previous = this.#last;
    const [turn, release] = createLatch();
    this.#last = turn;
    try {
      await previous;
      await this.#settle();
      onCollected();
      // Looking at a WeakRef keeps its target until the task ends; the caller starts with a clean one.
      await nextTask();
    } finally {
      if (this.#last === turn) this.#last = undefined;
      release();
    }
  }

  async #settle(): Promise<void> {
    await this.#timers.fireDue();
    for (; this.#ageingLeft > 0; this.#ageingLeft--) await this.#cycle();
    // The program's finalizers may be queued behind a canary's, but not behind the next one's.
    const wanted = (this.isThorough ? THOROUGH.cycles : QUIET_CYCLES) + (this.#finalizers.inUse ? 1 : 0);
    for (let cycles = 0, quiet = 0; quiet < wanted && cycles < MAX_CYCLES; cycles++) {
      if (this.isThorough && cycles > 0) await realDelay(THOROUGH.pauseMs);
      quiet = (await this.#cycle()) ? 0 : quiet + 1;
    }
  }

  /** Resolves with whether any of the program's code ran. */
  async #cycle(): Promise<boolean> {
    const before = this.#finalizers.callbacksRun;
    if (!(await this.#canaries.collect())) throw new UnconfirmedCollection();
    const fired = await this.#timers.fireDue();
    return fired || this.#finalizers.callbacksRun !== before;
  }
}
