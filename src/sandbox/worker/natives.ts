/** The worker's own copies of what `globals.ts` removes or learner code may replace. */
import { Waiters } from "./waiters.ts";

export const NativePromise = Promise;
export const NativeWeakRef = WeakRef;
export const NativeRegistry = FinalizationRegistry;
export const NativeArrayBuffer = ArrayBuffer;
export const nativeSetTimeout = setTimeout.bind(globalThis) as (callback: () => void, ms: number) => number;
export const nativeClearTimeout = clearTimeout.bind(globalThis) as (id: number) => void;
export const listen = addEventListener.bind(globalThis);
export const realNow = performance.now.bind(performance);

const channel = new MessageChannel();
const postToSelf = channel.port2.postMessage.bind(channel.port2);
const waiters = new Waiters();
channel.port1.onmessage = () => waiters.wakeFirst();

/** Resolves in a later task, so after every microtask. Unlike a timer, it is never throttled. */
export function nextTask(): Promise<void> {
  return new NativePromise((wake) => {
    waiters.add(wake);
    postToSelf(null);
  });
}

export function realDelay(ms: number): Promise<void> {
  return new NativePromise((resolve) => nativeSetTimeout(resolve, ms));
}

/** A promise, and the function that fulfils it. */
export function createLatch(): [done: Promise<void>, release: () => void] {
  let release = (): void => {};
  const done = new NativePromise<void>((resolve) => {
    release = resolve;
  });
  return [done, release];
}
