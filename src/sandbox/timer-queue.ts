export interface Timer<Payload> {
  id: number;
  /** When it fires, on the queue's clock. */
  due: number;
  delay: number;
  repeats: boolean;
  /** How many zero-delay timers in a row led to its being set. */
  nesting: number;
  payload: Payload;
}

/** As in HTML, a chain of zero-delay timers is slowed, so that it cannot hold the clock still for ever. */
const FREE_NESTING = 5;
const NESTED_DELAY = 4;

/**
 * Timers in firing order, on a clock that moves only when told to. Runs, checks and traces all use it,
 * so they agree on order, and that order does not depend on how busy the machine is.
 * A timer that has fired or been cleared is forgotten, with everything that it held.
 */
export class TimerQueue<Payload> {
  #now = 0;
  #lastId = 0;
  #nesting = 0;
  /** Soonest last. */
  readonly #order: Timer<Payload>[] = [];
  readonly #active = new Map<number, Timer<Payload>>();

  get now(): number {
    return this.#now;
  }

  get next(): Timer<Payload> | undefined {
    return this.#order[this.#order.length - 1];
  }

  /** Every timer that is set, soonest first, after an interval that is firing now. */
  pending(): Timer<Payload>[] {
    return [...this.#active.values()].sort((a, b) => a.due - b.due);
  }

  add(delay: number, repeats: boolean, payload: Payload): number {
    // A delay wraps at 32 bits, as it does in browsers.
    const timer = { id: ++this.#lastId, due: 0, nesting: 0, delay: Math.max(delay | 0, 0), repeats, payload };
    this.#active.set(timer.id, timer);
    this.#schedule(timer);
    return timer.id;
  }

  clear(id: number): void {
    const timer = this.#active.get(id);
    if (!timer) return;
    this.#active.delete(id);
    const index = this.#order.lastIndexOf(timer);
    if (index !== -1) this.#order.splice(index, 1);
  }

  /** Moves the clock to the next timer and hands it to `run`. An interval that survives is set again. */
  fireNext(run: (timer: Timer<Payload>) => void): void {
    const timer = this.#order.pop();
    if (!timer) return;
    this.#now = Math.max(this.#now, timer.due);
    this.#nesting = timer.delay === 0 ? timer.nesting + 1 : 0;
    if (!timer.repeats) this.#active.delete(timer.id);
    try {
      run(timer);
    } finally {
      if (this.#active.has(timer.id)) this.#schedule(timer);
    }
  }

  /** Moves the clock without firing anything. */
  skipTo(time: number): void {
    this.#now = Math.max(this.#now, time);
    this.#nesting = 0;
  }

  /** Forgets every timer, and starts the clock and the ids again. */
  reset(): void {
    this.#now = this.#lastId = this.#nesting = this.#order.length = 0;
    this.#active.clear();
  }

  #schedule(timer: Timer<Payload>): void {
    timer.nesting = this.#nesting;
    timer.due = this.#now + (timer.delay === 0 && this.#nesting > FREE_NESTING ? NESTED_DELAY : timer.delay);
    let [low, high] = [0, this.#order.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#order[middle]?.due ?? 0) > timer.due) low = middle + 1;
      else high = middle;
    }
    this.#order.splice(low, 0, timer);
  }
}
