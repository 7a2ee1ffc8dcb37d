interface Waiter {
  wake(): void;
  next: Waiter | undefined;
}

/** Callbacks, first in and first out. It uses no built-in, since learner code may replace any. */
export class Waiters {
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  get isEmpty(): boolean {
    return this.#first === undefined;
  }

  add(wake: () => void): void {
    const waiter = { wake, next: undefined };
    if (this.#last) this.#last.next = waiter;
    else this.#first = waiter;
    this.#last = waiter;
  }

  wakeFirst(): void {
    const waiter = this.#first;
    this.#first = waiter?.next;
    if (!this.#first) this.#last = undefined;
    waiter?.wake();
  }
}
