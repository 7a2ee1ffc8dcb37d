import type { Answer, CheckReport } from "../grading/messages.ts";
import { isAnswersFault } from "../grading/verdict.ts";
import { isTimeout } from "../sandbox/messages.ts";
import { groupBy } from "./group-by.ts";

export interface Progress {
  done: number;
  total: number;
  /** Whether the doubtful results are now being run again, one at a time. */
  isRetrying: boolean;
}

export interface Checking {
  /** Calls overlap, but never two with the same lane. */
  check(answer: Answer, lane: number): Promise<CheckReport>;
  lanes: number;
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

/** Whether a core check went without a result for a reason that is not the answer's fault. */
export function isUndecided({ verdict, checks, problem }: CheckReport): boolean {
  if (verdict === "inconclusive") return true;
  if (problem && isAnswersFault(problem)) return false;
  return checks.some(({ tier, status }) => tier === "core" && status === "skipped");
}

const isUnsettled = (report: CheckReport): boolean =>
  report.problem?.kind === "memory" || report.wasShortOfMemory || isUndecided(report);

/**
 * Checks answers side by side. Sandboxes can share a process and do share the processor, so a timeout, a
 * crash, a failure while memory was short or an undecided result may be a neighbour's doing: each is run
 * again alone, in a new worker, before it counts.
 * Rejects with the signal's reason when it is aborted.
 */
export async function checkAll(
  answers: Answer[],
  { check, lanes, onProgress, signal }: Checking,
  onReport: (index: number, report: CheckReport) => void,
): Promise<void> {
  const doubtful: number[] = [];
  const progress: Progress = { done: 0, total: answers.length, isRetrying: false };
  const run = async (answer: Answer, lane: number): Promise<CheckReport> => {
    signal?.throwIfAborted();
    const report = await check(answer, lane);
    signal?.throwIfAborted();
    return report;
  };
  const accept = (index: number, report: CheckReport): void => {
    onReport(index, report);
    progress.done++;
    onProgress?.({ ...progress });
  };

  onProgress?.({ ...progress });
  // One lane checks an author's answers in a row, so that they can share a worker.
  const queue = groupBy(answers.keys(), (index) => answers[index]?.author ?? index).values();
  await Promise.all(
    Array.from({ length: lanes }, async (_, lane) => {
      for (const group of queue) {
        for (const index of group) {
          const report = await run(answers[index] as Answer, lane);
          if (isUnsettled(report) || (report.problem && isTimeout(report.problem))) doubtful.push(index);
          else accept(index, report);
        }
      }
    }),
  );

  progress.isRetrying = true;
  for (const index of doubtful) {
    onProgress?.({ ...progress });
    const alone = { ...(answers[index] as Answer), author: undefined };
    const report = await run(alone, 0);
    // The answer before this one, though stopped, can still take the process down.
    accept(index, isUnsettled(report) ? await run(alone, 0) : report);
  }
}
