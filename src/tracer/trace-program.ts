import type { Census, Problem, Program } from "../sandbox/messages.ts";
import { outcomeOf, type RunReport } from "../sandbox/run.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { describePath, findLabel } from "./explain.ts";
import { censusStep, Replay } from "./replay.ts";
import { shortestPath } from "./retention.ts";
import type { Trace } from "./trace.ts";

/** The worker's one message. */
export interface Recording {
  trace: Trace;
  problem?: Problem | undefined;
}

export type TraceSandbox = Sandbox<Program, Recording>;

/** What the model says a run would report. Code that does not compile has a trace with no steps. */
export interface TraceReport extends RunReport {
  trace: Trace;
  /** For each label in `alive`, the hops from a root as of the last `gc()`. */
  paths: Record<string, string[]>;
}

export function emptyTrace(): Trace {
  return { steps: [], log: [], combinators: [] };
}

/** Runs a program on the model engine and records every step. */
export async function traceProgram(
  sandbox: TraceSandbox,
  program: Program,
  { signal }: { signal?: AbortSignal | undefined } = {},
): Promise<TraceReport> {
  let recording: Recording = { trace: emptyTrace() };
  const keep = (event: Recording): void => {
    recording = event;
  };
  const cutShort = await sandbox.execute(program, keep, { signal });
  return reportOf({ trace: recording.trace, problem: cutShort ?? recording.problem });
}

export function reportOf({ trace, problem }: Recording): TraceReport {
  const last = trace.steps.length > 0 ? new Replay(trace).at(censusStep(trace)) : undefined;
  const census: Census = last?.census ?? { alive: [], collected: [] };
  const hopsTo = (label: string): string[] => {
    const node = last && findLabel(last, label);
    const path = node && shortestPath(last, node.id);
    return path ? describePath(last, path).hops.map(({ text }) => text) : [];
  };
  const paths = Object.fromEntries(census.alive.map((label) => [label, hopsTo(label)]));
  return { outcome: outcomeOf(problem), log: trace.log, ...census, problem, trace, paths };
}

/** Where the model and the real engine disagree, in sentences. The real engine is the one to believe. */
export function differences(model: RunReport, real: RunReport): string[] {
  const found: string[] = [];
  for (const label of model.alive.filter((name) => real.collected.includes(name))) {
    found.push(`The model keeps “${label}” alive, but this browser's engine collected it.`);
  }
  for (const label of model.collected.filter((name) => real.alive.includes(name))) {
    found.push(`The model collects “${label}”, but this browser's engine kept it alive.`);
  }
  const lines = Math.max(model.log.length, real.log.length);
  for (let line = 0; line < lines; line++) {
    if (model.log[line]?.text === real.log[line]?.text) continue;
    found.push(`The model's output differs from this browser's from line ${line + 1} of the console.`);
    break;
  }
  return found;
}
