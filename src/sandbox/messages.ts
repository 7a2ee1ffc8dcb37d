/** The plain data that crosses between a page and a sandbox worker. */

export type Language = "js" | "ts";

export interface Program {
  source: string;
  /** Without one, the source is read as JavaScript and, failing that, as TypeScript. */
  language?: Language | undefined;
  /** A second module, run after the first, which it may import as `./solution.js`. */
  scenario?: string | undefined;
}

/** How a scenario names the learner's module. */
export const ANSWER_SPECIFIER = "./solution.js";

export interface Position {
  file: "source" | "scenario";
  line: number;
  column: number;
}

export type ProblemKind =
  | "too-large"
  | "syntax"
  | "import"
  | "missing-export"
  | "thrown"
  | "unhandled-rejection"
  | "recursion"
  | "memory"
  | "blocked"
  | "too-long"
  | "stuck"
  | "stopped"
  | "sandbox";

/** Why code did not run to a clean end, in words meant for its author. */
export interface Problem {
  kind: ProblemKind;
  message: string;
  at?: Position | undefined;
}

/** Thrown when source cannot be run at all. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

export interface LogLine {
  /** A `notice` comes from the sandbox; the other levels are the program's. */
  level: "log" | "warn" | "error" | "notice";
  text: string;
  at?: Position | undefined;
}

/** Tracked labels, sorted, as of one collection. A label is alive while any object that bears it is. */
export interface Census {
  alive: string[];
  collected: string[];
}

export type RunEvent =
  { type: "log"; line: LogLine } | { type: "census"; census: Census } | { type: "problem"; problem: Problem };

/** The envelope on the private port. `Event` depends on the kind of worker. */
export type WorkerMessage<Event> =
  | { type: "beat" }
  | { type: "event"; event: Event }
  | { type: "finished" }
  /** A worker that has done a job before is not fit for this one, and has not begun it. */
  | { type: "declined" }
  | { type: "failed"; message: string };

const TIMEOUTS: readonly ProblemKind[] = ["blocked", "too-long", "stuck"];

export function isTimeout(problem: Problem): boolean {
  return TIMEOUTS.includes(problem.kind);
}

/** " (line 3)", or nothing when the place is unknown. */
export function describePosition(at: Position | undefined): string {
  if (!at) return "";
  return at.file === "scenario" ? ` (scenario, line ${at.line})` : ` (line ${at.line})`;
}
