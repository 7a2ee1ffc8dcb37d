import type { WorkerMessage } from "../messages.ts";
import { listen, nativeClearTimeout, nativeSetTimeout, realNow } from "./natives.ts";

const BEAT_MS = 100;

let lastBeat = Number.NEGATIVE_INFINITY;
let nextBeat = 0;
let send: (message: WorkerMessage<unknown>) => void;

/**
 * Tells the watchdog that the event loop is turning. A timer does this by itself; call it only from
 * the worker's own code, in a stretch of work that might starve that timer.
 */
export function beat(): void {
  const now = realNow();
  if (now - lastBeat < BEAT_MS / 2) return;
  lastBeat = now;
  send({ type: "beat" });
}

function keepBeating(): void {
  beat();
  nextBeat = nativeSetTimeout(keepBeating, BEAT_MS);
}

/** Thrown by a worker that has done a job before, to have this one done by a new worker. */
export class Declined extends Error {}

/** Takes the private port and does each job that arrives on it. */
export function serve<Job, Event>(handle: (job: Job, emit: (event: Event) => void) => Promise<void>): void {
  const onPort = ({ ports: [port] }: MessageEvent): void => {
    if (!port) return;
    send = port.postMessage.bind(port);
    port.onmessage = async ({ data }: MessageEvent<Job>) => {
      lastBeat = Number.NEGATIVE_INFINITY;
      keepBeating();
      try {
        await handle(data, (event) => send({ type: "event", event }));
        send({ type: "finished" });
      } catch (error) {
        if (error instanceof Declined) send({ type: "declined" });
        else send({ type: "failed", message: error instanceof Error ? error.message : "unknown error" });
      }
      nativeClearTimeout(nextBeat);
    };
  };
  listen("message", onPort, { once: true });
}
