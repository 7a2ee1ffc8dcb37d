import { join } from "node:path";
import type { Assignment } from "../../classroom/assignment.ts";
import type { Markable } from "../../classroom/mark.ts";
import { bundleChecks } from "../../course/bundle-checks.ts";
import { ContentError, listFolder } from "../../course/content-file.ts";
import { findExercises, readCourse } from "../../course/read-course.ts";
import type { Browser } from "../browser/browser.ts";
import { printWarning } from "../terminal.ts";
import { UsageError } from "../usage-error.ts";

const EXTRA_CHECKS = /^(.+)\.checks\.[jt]s$/;

export interface LoadedExercise extends Markable {
  solution: string;
  /** The teacher's own checks file, if it has one. */
  privateChecks: string | undefined;
}

/** A private folder holds whole exercises, each in its folder, and `<id>.checks.ts` to add to any exercise. */
export async function loadExercises(
  assignment: Assignment,
  content: string,
  privateFolder: string | undefined,
): Promise<Map<string, LoadedExercise>> {
  const own = privateFolder ? readCourse(privateFolder).exercises : [];
  const known = findExercises(content);
  for (const exercise of own) known.set(exercise.id, () => exercise);
  const extras = new Map<string, string>();
  for (const name of privateFolder ? listFolder(privateFolder, "files") : []) {
    const id = EXTRA_CHECKS.exec(name)?.[1];
    const file = join(privateFolder ?? "", name);
    if (id && !known.has(id))
      throw new ContentError(file, `there is no exercise "${id}" to add these checks to`);
    if (id) extras.set(id, file);
  }

  const loaded = new Map<string, LoadedExercise>();
  for (const { id } of assignment.exercises) {
    const exercise = known.get(id)?.();
    if (!exercise) {
      throw new UsageError(
        `The assignment names the exercise "${id}", which does not exist. \`still-reachable list\` shows the course's, and --private adds your own.`,
      );
    }
    const [main, extra] = [join(exercise.folder, "checks.ts"), extras.get(id)];
    const checks = await Promise.all((extra ? [main, extra] : [main]).map(bundleChecks));
    loaded.set(id, {
      ...exercise,
      checks,
      privateChecks: extra ?? (own.includes(exercise) ? main : undefined),
    });
  }
  return loaded;
}

/** Private checks that are passed over would change every mark, and nothing else would show it. */
export function warnOfUnusedChecks(folder: string, exercises: Map<string, LoadedExercise>): void {
  for (const name of listFolder(folder, "files")) {
    const id = name.toLowerCase().replace(/([-_](checks?|tests?))?\..*$/, "");
    if (exercises.has(id) && !exercises.get(id)?.privateChecks)
      printWarning(`${join(folder, name)} is not used. To add checks, name it ${id}.checks.ts.`);
  }
  if ([...exercises.values()].every(({ privateChecks }) => !privateChecks))
    printWarning(`${folder} has no checks or exercises for this assignment.`);
}

/** A mistake in a teacher's checks would cost the whole class marks, so they meet the solution first. */
export async function tryPrivateChecks(
  browser: Browser,
  exercises: Map<string, LoadedExercise>,
): Promise<void> {
  for (const [id, { privateChecks, solution, checks }] of exercises) {
    if (!privateChecks) continue;
    const report = await browser.check({ source: solution, checks });
    if (report.problem?.kind === "sandbox") throw new ContentError(privateChecks, report.problem.message);
    if (report.verdict === "pass") continue;
    const failed = report.checks.find(({ status }) => status === "fail");
    const cause = failed
      ? `"${failed.name}": ${failed.message}`
      : (report.problem?.message ?? report.verdict);
    printWarning(`The solution to ${id} does not pass with ${privateChecks}. ${cause}`);
  }
}
