import {
  type Census,
  isTimeout,
  type LogLine,
  type Problem,
  type Program,
  type RunEvent,
} from "./messages.ts";
import type { Sandbox } from "./sandbox.ts";

export type RunSandbox = Sandbox<Program, RunEvent>;

/** `alive` and `collected` are as of the last `gc()`, and empty if there was none. */
export interface RunReport extends Census {
  outcome: "done" | "error" | "timeout";
  log: LogLine[];
  /** What ended the run, or else the first error that nothing caught. */
  problem?: Problem | undefined;
}

export interface RunOptions {
  onLog?: ((line: LogLine) => void) | undefined;
  signal?: AbortSignal | undefined;
}

export function outcomeOf(problem: Problem | undefined): RunReport["outcome"] {
  if (!problem) return "done";
  return isTimeout(problem) ? "timeout" : "error";
}

/** Runs a program on the browser's own engine, with timers that wait in real time. */
export async function runProgram(
  sandbox: RunSandbox,
  program: Program,
  { onLog, signal }: RunOptions = {},
): Promise<RunReport> {
  const log: LogLine[] = [];
  let census: Census = { alive: [], collected: [] };
  let reported: Problem | undefined;
  const cutShort = await sandbox.execute(
    program,
    (event) => {
      if (event.type === "log") {
        log.push(event.line);
        onLog?.(event.line);
      } else if (event.type === "census") census = event.census;
      else reported = event.problem;
    },
    { signal },
  );
  const problem = cutShort ?? reported;
  return { outcome: outcomeOf(problem), log, ...census, problem };
}

/** The problem that a console shows after the log: an error that the program outlived is in the log already. */
export function closingProblem({ log, problem }: Pick<RunReport, "log" | "problem">): Problem | undefined {
  const logged = log.some((line) => line.level === "error" && line.text === problem?.message);
  return logged ? undefined : problem;
}
