import { isTimeout, type Problem } from "../sandbox/messages.ts";
import type { CheckResult, Verdict } from "./messages.ts";

export function isAnswersFault({ kind }: Problem): boolean {
  return kind !== "sandbox" && kind !== "stopped";
}

/** `problem` is whatever ended the run early. It counts only if it kept a core check from passing. */
export function decideVerdict(checks: CheckResult[], problem: Problem | undefined): Verdict {
  const core = checks.filter((check) => check.tier === "core");
  if (core.length > 0 && core.every((check) => check.status === "pass")) return "pass";
  const failed = core.some((check) => check.status === "fail");
  if (problem && isAnswersFault(problem)) {
    return isTimeout(problem) ? "timeout" : "error";
  }
  return failed ? "fail" : "inconclusive";
}
