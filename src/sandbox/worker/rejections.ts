import { NativePromise, nativeSetTimeout } from "./natives.ts";
import { Waiters } from "./waiters.ts";

/** How long to wait for an engine that reports nothing. Ticks, so that a pause of the worker is not counted. */
const PATIENCE = { ticks: 5, tickMs: 100 };

const MARKER = Symbol("marker");
const reject = NativePromise.reject.bind(NativePromise);

/**
 * Finds out when the engine has reported every rejection that is unhandled so far. Reports come in
 * order, so it is enough to leave one of our own unhandled and wait for that.
 */
export class RejectionMarkers {
  readonly #waiters = new Waiters();
  #silentTicks = 0;
  #isWatching = false;

  /** Resolves when a new marker has been reported. */
  send(): Promise<void> {
    return new NativePromise((wake) => {
      this.#waiters.add(wake);
      reject(MARKER);
      if (!this.#isWatching) this.#watch();
    });
  }

  /** Give it the reason of each unhandled rejection. True if that was a marker. */
  receive(reason: unknown): boolean {
    if (reason === MARKER) this.#wakeFirst();
    return reason === MARKER;
  }

  #wakeFirst(): void {
    this.#silentTicks = 0;
    this.#waiters.wakeFirst();
  }

  /** One timer serves all markers, since a check sends hundreds. */
  readonly #watch = (): void => {
    if (!this.#waiters.isEmpty && ++this.#silentTicks > PATIENCE.ticks) this.#wakeFirst();
    this.#isWatching = !this.#waiters.isEmpty;
    if (this.#isWatching) nativeSetTimeout(this.#watch, PATIENCE.tickMs);
  };
}
