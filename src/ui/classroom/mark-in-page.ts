import type { Assignment } from "../../classroom/assignment.ts";
import type { Progress } from "../../classroom/check-all.ts";
import { readHandIns } from "../../classroom/hand-ins.ts";
import { type Markable, type Marks, markClass } from "../../classroom/mark.ts";
import { drawUpRegister } from "../../classroom/register.ts";
import type { Roster } from "../../classroom/roster.ts";
import { comparePaths, type GivenFile } from "../../classroom/unpack.ts";
import { checkAnswer } from "../../grading/check.ts";
import type { CheckSandbox } from "../../grading/check-sandbox.ts";
import { fetchExercise } from "../exercise-data.ts";
import { createCheckSandbox } from "../sandboxes.ts";

/** The sandboxes may all be in one process, and so share its memory. */
const MAX_LANES = 4;

export interface Batch {
  assignment: Assignment;
  files: GivenFile[];
  roster: Roster | undefined;
}

export async function markInPage(
  { assignment, files, roster }: Batch,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Marks> {
  const exercises = new Map(
    await Promise.all(
      assignment.exercises.map(async ({ id }): Promise<[string, Markable]> => {
        const [view, { bundle }] = await Promise.all([
          fetchExercise(id, "view"),
          fetchExercise(id, "checks"),
        ]);
        return [id, { ...view, checks: [bundle] }];
      }),
    ),
  );
  const pile = await readHandIns(
    assignment,
    files.toSorted((first, second) => comparePaths(first.path, second.path)),
    exercises,
  );
  const lanes = Math.min(navigator.hardwareConcurrency || 1, MAX_LANES);
  const sandboxes = Array.from({ length: lanes }, createCheckSandbox);
  const running = new Set<Promise<unknown>>();
  try {
    return await markClass(drawUpRegister(assignment, pile, roster), exercises, {
      check(answer, lane) {
        const report = checkAnswer(sandboxes[lane] as CheckSandbox, answer, signal);
        running.add(report);
        return report.finally(() => running.delete(report));
      },
      lanes,
      onProgress,
      signal,
    });
  } finally {
    // A sandbox gets its next worker ready after each job, which would bring back a frame closed too soon.
    await Promise.allSettled(running);
    setTimeout(() => {
      for (const sandbox of sandboxes) sandbox.close();
    });
  }
}
