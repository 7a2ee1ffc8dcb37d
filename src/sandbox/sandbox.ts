import { Frame, type SandboxWorker } from "./frame.ts";
import { LIMITS } from "./limits.ts";
import type { Problem } from "./messages.ts";
import { type Ending, watch } from "./watch.ts";

/** How long a worker may take to start: first in the frame at hand, which may have died, then in a new one. */
const START_MS = [3_000, 20_000];
const PING_MS = 1_000;

const PROBLEMS = {
  stopped: { kind: "stopped", message: "Stopped." },
  blocked: {
    kind: "blocked",
    message:
      `Your code ran for ${LIMITS.blockedMs / 1000} seconds without a pause, so it was stopped. ` +
      "Look for a loop that never ends or never stops allocating, or promise callbacks that keep queueing each other.",
  },
  "too-long": {
    kind: "too-long",
    message:
      `Your code was still running after ${LIMITS.runMs / 1000} seconds, so it was stopped. ` +
      "Look for an interval that is never cleared, or timers that keep setting each other.",
  },
  crashed: {
    kind: "memory",
    message:
      "Your code ran out of memory, so the browser ended it. Look for a loop that never stops allocating.",
  },
  "never-started": { kind: "sandbox", message: "The sandbox did not start. Reload the page and try again." },
} satisfies Record<string, Problem>;

export interface JobOptions {
  signal?: AbortSignal | undefined;
  /** Jobs in a row that have the same owner may share a worker. A job with none gets a new one. */
  owner?: string | undefined;
  /** The job runs no learner code, so its worker can wait for the next for as long as it takes. */
  isTrusted?: boolean;
}

/** How long a worker waits for its owner's next job. Code that it has run may still be stirring. */
const KEEP_MS = 200;

/** Jobs that fell silent, in any sandbox. Frames can share a process, so each may have killed them all. */
let silences = 0;

/**
 * Runs jobs one at a time, each in a worker that has run no other owner's. For parallel jobs, make several.
 * The next worker is started ahead of need, so a job does not wait for its script to be parsed.
 */
export class Sandbox<Job, Event> {
  readonly #loadSource: () => Promise<string>;
  readonly #findHome: () => Promise<Document>;
  #silencesSeen = 0;
  #source: string | undefined;
  #frame: Frame | undefined;
  #spare: SandboxWorker | undefined;
  #kept: { worker: SandboxWorker; owner: string } | undefined;
  #keepTimer: ReturnType<typeof setTimeout> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** The frame inherits the content security policy of `findHome`'s document, which must let it run code. */
  constructor(loadWorkerSource: () => Promise<string>, findHome: () => Promise<Document>) {
    this.#findHome = findHome;
    this.#loadSource = loadWorkerSource;
  }

  /** Gets ready for a job that is likely to come. A failure is left for that job to report. */
  warm(): void {
    this.#enqueue(async () => {
      const frame = await this.#openFrame();
      if (!this.#kept) this.#spare ??= frame.startWorker();
    }).catch(() => {});
  }

  /** Resolves when the job is over: with nothing if the worker finished it, or with what cut it short. */
  execute(job: Job, onEvent: (event: Event) => void, options: JobOptions = {}): Promise<Problem | undefined> {
    return this.#enqueue(() => this.#execute(job, onEvent, options)).catch((error: unknown) => ({
      kind: "sandbox",
      message: `The sandbox could not be loaded: ${error instanceof Error ? error.message : error}`,
    }));
  }

  /** Removes the frame and its workers. A later job starts new ones. */
  close(): void {
    this.#spare?.end();
    this.#takeKept()?.end();
    this.#frame?.remove();
    this.#frame = this.#spare = undefined;
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.then(
      () => {},
      () => {},
    );
    return result;
  }

  async #openFrame(): Promise<Frame> {
    this.#source ??= await this.#loadSource();
    if (this.#silencesSeen < silences || this.#frame?.isWorn) this.close();
    this.#silencesSeen = silences;
    this.#frame ??= new Frame(this.#source, await this.#findHome());
    return this.#frame;
  }

  #keep(worker: SandboxWorker, owner: string, isTrusted: boolean): void {
    this.#kept = { worker, owner };
    if (!isTrusted) this.#keepTimer = setTimeout(() => this.#takeKept()?.end(), KEEP_MS);
  }

  #takeKept(): SandboxWorker | undefined {
    const worker = this.#kept?.worker;
    this.#kept = undefined;
    clearTimeout(this.#keepTimer);
    return worker;
  }

  #takeWorker(frame: Frame, owner: string | undefined): SandboxWorker {
    if (owner !== undefined) {
      const isOwn = this.#kept?.owner === owner;
      const kept = this.#takeKept();
      if (kept && isOwn) return kept;
      kept?.end();
    }
    const worker = this.#spare ?? frame.startWorker();
    this.#spare = undefined;
    return worker;
  }

  async #execute(
    job: Job,
    onEvent: (event: Event) => void,
    options: JobOptions,
  ): Promise<Problem | undefined> {
    const { signal, owner, isTrusted = false } = options;
    for (const startMs of START_MS) {
      const frame = await this.#openFrame();
      const worker = this.#takeWorker(frame, owner);
      worker.port.postMessage(job);
      const ending = await watch(worker.port, onEvent, startMs, signal);
      if (ending.type === "finished" && owner !== undefined) this.#keep(worker, owner, isTrusted);
      else worker.end();
      if (ending.type === "declined") return this.#execute(job, onEvent, options);
      if (ending.type === "blocked") silences++;
      const problem = await explain(ending, frame);
      // A worker that was cut short may yet take its frame's process down with it.
      if (problem) this.close();
      else this.warm();
      if (ending.type !== "never-started") return problem;
    }
    return PROBLEMS["never-started"];
  }
}

async function explain(ending: Ending, frame: Frame): Promise<Problem | undefined> {
  if (ending.type === "finished" || ending.type === "declined") return undefined;
  if (ending.type === "failed") return { kind: "sandbox", message: `The sandbox failed: ${ending.message}` };
  if (ending.type === "blocked" && !(await frame.responds(PING_MS))) return PROBLEMS.crashed;
  return PROBLEMS[ending.type];
}
