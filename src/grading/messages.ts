import type { LogLine, Position, Problem, Program } from "../sandbox/messages.ts";

/** `core` checks decide the verdict. Passing every `spec` check as well earns a distinction. */
export type Tier = "core" | "spec";

/** What kind of fault made a check fail. */
export type Cause = "behaviour" | "leak" | "freed" | "timeout";

export interface CheckResult {
  name: string;
  tier: Tier;
  status: "pass" | "fail" | "skipped";
  /** Empty for a pass. Text between backticks is code. */
  message: string;
  cause?: Cause | undefined;
  /** The tracked label that a memory check failed over. */
  label?: string | undefined;
  at?: Position | undefined;
}

export type Verdict = "pass" | "fail" | "error" | "timeout" | "inconclusive";

export interface CheckReport {
  verdict: Verdict;
  /** Every check passed, and some were `spec` checks. */
  distinction: boolean;
  checks: CheckResult[];
  log: LogLine[];
  /** What kept the checks from starting or from finishing. */
  problem?: Problem | undefined;
  /** Something failed while memory was short, which code in another sandbox can bring about. */
  wasShortOfMemory?: true | undefined;
}

export interface Answer extends Omit<Program, "scenario"> {
  /** The exercise's `checks.ts`, bundled. Several bundles run one after another. */
  checks: string[];
  /**
   * For checking in bulk. One author's answers in a row may share a worker, and results come only at the
   * end, so a report that was cut short has no checks: check that answer again without this.
   */
  author?: string | undefined;
}

/** An answer as JavaScript that is ready to load, or why it cannot be. */
export type CompiledAnswer = { code: string; isStateless: boolean } | { problem: Problem };

export interface CheckJob {
  answer: CompiledAnswer;
  checks: Answer["checks"];
  /** Send the events together at the end, where each would otherwise go as it happens. */
  isBatched: boolean;
  /** For a second opinion: run only the checks at these places in the plan, and collect harder. */
  only?: number[];
}

export type CheckEvent =
  | { type: "plan"; checks: { name: string; tier: Tier }[] }
  | { type: "log"; line: LogLine }
  | { type: "problem"; problem: Problem }
  | { type: "short-of-memory" }
  | { type: "started"; index: number }
  /** `doubtful` marks a failure that an unlucky collection could explain. */
  | { type: "result"; index: number; result: CheckResult; doubtful: boolean };
