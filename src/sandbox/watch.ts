import { LIMITS } from "./limits.ts";
import type { WorkerMessage } from "./messages.ts";

export type Ending =
  | { type: "finished" | "declined" | "stopped" | "blocked" | "too-long" | "never-started" }
  | { type: "failed"; message: string };

const TICK_MS = 100;
/** Ticks that must pass as well as time, so that a page that was itself paused hears the worker first. */
const SILENT_TICKS = 3;

/** Relays one job's events and ends it when it breaks a time limit. The clock starts at the first beat. */
export function watch<Event>(
  port: MessagePort,
  onEvent: (event: Event) => void,
  startMs: number,
  signal: AbortSignal | undefined,
): Promise<Ending> {
  return new Promise((resolve) => {
    let startedAt: number | undefined;
    let lastBeat = performance.now();
    let silentTicks = 0;

    const end = (ending: Ending): void => {
      clearInterval(watchdog);
      signal?.removeEventListener("abort", stop);
      port.onmessage = null;
      resolve(ending);
    };
    const stop = (): void => end({ type: "stopped" });

    const watchdog = setInterval(() => {
      const now = performance.now();
      const silence = ++silentTicks >= SILENT_TICKS ? now - lastBeat : 0;
      if (startedAt === undefined) {
        if (silence > startMs) end({ type: "never-started" });
      } else if (silence > LIMITS.blockedMs) end({ type: "blocked" });
      else if (now - startedAt > LIMITS.runMs) end({ type: "too-long" });
    }, TICK_MS);

    port.onmessage = ({ data }: MessageEvent<WorkerMessage<Event>>) => {
      if (data.type === "event") onEvent(data.event);
      else if (data.type === "beat") {
        lastBeat = performance.now();
        startedAt ??= lastBeat;
        silentTicks = 0;
      } else end(data);
    };

    if (signal?.aborted) stop();
    else signal?.addEventListener("abort", stop);
  });
}
