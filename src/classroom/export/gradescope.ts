import { toJsonFile } from "../../files/json.ts";
import type { ExerciseMark, Marks } from "../mark.ts";
import { describeStudent } from "../notice.ts";

const NO_VERDICT = "An exercise got no verdict, so there is no score. Submit again, or ask for a rerun.";

function explain({ verdict, passed, total, failed, problem }: ExerciseMark): string {
  if (verdict === "missing") return "No answer was handed in.";
  const lines = failed.map(
    ({ name, tier, message }) => `Failed${tier === "spec" ? ", for no points" : ""}: ${name}\n  ${message}`,
  );
  const isTold = failed.some(({ message }) => message === problem);
  return [
    `${passed} of ${total} core checks passed.`,
    ...(problem && !isTold ? [problem] : []),
    ...lines,
  ].join("\n");
}

/** Gradescope's `results.json`, which is about one student. Gradescope itself knows who, and what is late. */
export function gradescopeResults({ students, notices }: Marks): string {
  const present = students.filter(({ handIn }) => handIn);
  const notes = notices
    .filter(({ kind }) => kind !== "late" && (present.length === 1 || kind !== "duplicate"))
    .map(({ subject, message }) => `${subject}: ${message}`);
  const results = (lead: string[], rest: object): string =>
    toJsonFile({
      ...rest,
      output: [...lead, ...notes].join("\n"),
      output_format: "text",
      test_output_format: "text",
    });

  const [mark] = present;
  if (!mark || present.length > 1) {
    const files = present.map(
      ({ student, handIn }) => `${handIn?.file} is signed ${describeStudent(student)}`,
    );
    const cause = mark
      ? `This seems to hold the work of more than one student: ${files.join(", and ")}.`
      : "Nothing here could be marked.";
    return results([`${cause} Upload the one file that the assignment's page gave you.`], {
      score: 0,
      tests: [],
    });
  }
  // Gradescope adds up the tests when there is no total, which would count a missing verdict as zero.
  const isScored = mark.score !== null;
  const tests = mark.exercises.map((exercise) => ({
    name: exercise.id,
    ...(isScored && { score: exercise.score, max_score: exercise.maxScore }),
    ...(exercise.score !== null && { status: exercise.verdict === "pass" ? "passed" : "failed" }),
    output: explain(exercise),
    visibility: "visible",
  }));
  return isScored ? results([], { score: mark.score, tests }) : results([NO_VERDICT], { tests });
}
