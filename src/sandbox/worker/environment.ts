import { createConsole, limitOutput, type Output, type Print } from "../console.ts";
import { explainError } from "../explain-error.ts";
import { type Census, type Position, type Problem, ProblemError } from "../messages.ts";
import { limitFilling } from "./allocation.ts";
import { Collector } from "./collector.ts";
import { Finalizers } from "./finalizers.ts";
import { defineGlobals, removeCapabilities } from "./globals.ts";
import { locate, Modules } from "./modules.ts";
import { listen, realNow } from "./natives.ts";
import { RejectionMarkers } from "./rejections.ts";
import { Timers } from "./timers.ts";
import { Tracker } from "./tracker.ts";

/** The world that learner code sees, whether it is being run or checked. There is one in a worker. */
export class Environment {
  onLog: Print = () => {};
  /** An error or a rejection that nothing handled. The program carries on, as it would in a page. */
  onUncaught: (problem: Problem) => void = () => {};
  onCensus: (census: Census) => void = () => {};
  /** Whether any error that has been explained was a failure to allocate. */
  hasRunOutOfMemory = false;

  readonly modules = new Modules();
  readonly timers = new Timers((error) => this.#uncaught(error));
  readonly finalizers = new Finalizers((error) => this.#uncaught(error));
  readonly collector = new Collector(this.timers, this.finalizers);
  readonly output: Output = limitOutput((line) => this.onLog(line));
  readonly #markers = new RejectionMarkers();
  readonly #filledBytes: () => number;

  /** `clock` is what `performance.now()` and `Date` follow: real time, or the timers' virtual time. */
  constructor(clock: "real" | "virtual") {
    const now = clock === "real" ? realNow : () => this.timers.queue.now;
    const tracker = new Tracker();
    removeCapabilities();
    this.#filledBytes = limitFilling();
    this.timers.install();
    this.finalizers.install();
    defineGlobals({
      console: createConsole(this.output, now),
      performance: { now },
      track: (target: unknown, label: unknown) => tracker.track(target, label),
      gc: () => this.collector.collect(() => this.onCensus(tracker.takeCensus())),
      isAlive: (label: unknown) => tracker.count(label).alive > 0,
    });
    if (clock === "virtual") defineGlobals({ Date: virtualDate(now) });
    this.#listenForUncaught();
  }

  /** Work of the sandbox's own that the program is waiting for, during which timers stand still. */
  get pending(): Promise<void> | undefined {
    return this.collector.pending ?? this.modules.pending;
  }

  /** Whether code that has ended may still have a finalizer called, or has used up an allowance. */
  get holdsState(): boolean {
    return this.finalizers.inUse || this.hasRunOutOfMemory || this.#filledBytes() > 0;
  }

  /** Describes something that was thrown, and where. */
  explain(error: unknown, prefix = "Uncaught"): Problem {
    try {
      if (error instanceof ProblemError) return error.problem;
      const problem = explainError(error, prefix);
      this.hasRunOutOfMemory ||= problem.kind === "memory";
      return { ...problem, at: this.#locate(error) };
    } catch {
      return explainError(error, prefix); // Even `instanceof` throws on a revoked proxy.
    }
  }

  /** Resolves once the engine has reported every rejection that is unhandled so far. */
  reportRejections(): Promise<void> {
    return this.#markers.send();
  }

  #locate(error: unknown): Position | undefined {
    const stack = (error as Error | null | undefined)?.stack;
    return typeof stack === "string" ? locate(stack) : undefined;
  }

  #uncaught(error: unknown): void {
    this.onUncaught(this.explain(error));
  }

  // Preventing the default keeps the browser's own console from holding on to the error.
  #listenForUncaught(): void {
    const onError = (event: ErrorEvent): void => {
      event.preventDefault();
      this.#uncaught(event.error ?? event.message);
    };
    const onRejection = (event: PromiseRejectionEvent): void => {
      event.preventDefault();
      if (this.#markers.receive(event.reason)) {
        event.stopImmediatePropagation();
        return;
      }
      const problem = this.explain(event.reason, "Uncaught (in promise)");
      this.onUncaught(problem.kind === "thrown" ? { ...problem, kind: "unhandled-rejection" } : problem);
    };
    listen("error", onError, { capture: true });
    listen("unhandledrejection", onRejection, { capture: true });
  }
}

function virtualDate(elapsed: () => number): DateConstructor {
  const NativeDate = Date;
  const start = NativeDate.now();
  const now = (): number => start + Math.floor(elapsed());
  const VirtualDate = new Proxy(NativeDate, {
    apply: () => new NativeDate(now()).toString(),
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  });
  NativeDate.now = now;
  Object.defineProperty(NativeDate.prototype, "constructor", { value: VirtualDate });
  return VirtualDate;
}
