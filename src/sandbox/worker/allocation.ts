import { LIMITS } from "../limits.ts";
import { NativeRegistry } from "./natives.ts";

/** Smaller arrays cannot fill the heap before the watchdog acts. */
const MIN_LENGTH = 10_000;
const BYTES_PER_ELEMENT = 8;

const { apply } = Reflect;
const { isArray } = Array;

/**
 * Stops the usual runaway, a loop around `new Array(n).fill(x)`, with an error. On a fast machine it
 * would exhaust the heap, and crash the worker's process, sooner than the watchdog can end it.
 * Returns a way to read how much of the allowance is in use.
 */
export function limitFilling(): () => number {
  let bytes = 0;
  const counted = new WeakSet<object>();
  const registry = new NativeRegistry<number>((size) => {
    bytes -= size;
  });
  const [isCounted, count] = [counted.has.bind(counted), counted.add.bind(counted)];
  const refundWhenCollected = registry.register.bind(registry);

  Array.prototype.fill = new Proxy(Array.prototype.fill, {
    apply(fill, array, args) {
      if (isArray(array) && array.length >= MIN_LENGTH && !isCounted(array)) {
        const size = array.length * BYTES_PER_ELEMENT;
        if (bytes + size > LIMITS.filledBytes) throw new RangeError("out of memory");
        bytes += size;
        count(array);
        refundWhenCollected(array, size);
      }
      return apply(fill, array, args);
    },
  });
  return () => bytes;
}
