/**
 * In Chromium all the workers of a process draw their buffers from one pool, so one answer can leave
 * none for another. These tell that apart from a fault in the code at hand.
 */
import { NativeArrayBuffer, realDelay, realNow } from "./natives.ts";

const PROBE_BYTES = 32 * 1024 * 1024;
/** A worker that is told to end while it spins keeps its memory for two seconds more. */
const PATIENCE_MS = 2_500;

const { apply } = Reflect;
const { transfer } = ArrayBuffer.prototype as ArrayBuffer & { transfer?(length: number): ArrayBuffer };

export function hasSpareMemory(): boolean {
  try {
    const probe = new NativeArrayBuffer(PROBE_BYTES);
    // Gives it back at once, so that it does not bring on a collection.
    if (transfer) apply(transfer, probe, [0]);
    return true;
  } catch {
    return false;
  }
}

/** Call before any learner code has run. Throws if the memory does not come back. */
export async function waitForMemory(): Promise<void> {
  const deadline = realNow() + PATIENCE_MS;
  while (!hasSpareMemory()) {
    if (realNow() > deadline) throw new Error("the browser has no memory to spare.");
    await realDelay(50);
  }
}
