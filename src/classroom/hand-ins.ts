import { decodeText, InputError } from "../files/decode-text.ts";
import type { Program } from "../sandbox/messages.ts";
import { type Account, readPath } from "./account.ts";
import { type Assignment, assignmentKey } from "./assignment.ts";
import { describeStudent, type Notice } from "./notice.ts";
import { addSources, exerciseOf, SOURCE_EXTENSION, type SourceFile } from "./source-files.ts";
import { answersOf, readSubmission, type Student, type Submission } from "./submission.ts";
import { type GivenFile, unpack } from "./unpack.ts";

/** One piece of work for this assignment: a submission file, source files, or both. */
export interface HandIn {
  file: string;
  student: Student;
  account: Account | undefined;
  /** For source files that nothing else identifies: their folder, since two folders may have one name. */
  folder?: string;
  savedAt: string | undefined;
  /** By exercise id. */
  answers: Map<string, Program>;
}

export interface Pile {
  handIns: HandIn[];
  notices: Notice[];
}

/** Reads everything that was handed in. Each file becomes part of a hand-in or the subject of a notice. */
export async function readHandIns(
  assignment: Assignment,
  files: GivenFile[],
  exercises: Map<string, { starter: string }>,
): Promise<Pile> {
  const pile: Pile = { handIns: [], notices: [] };
  const note = (kind: Notice["kind"], subject: string, message: string): void =>
    void pile.notices.push({ kind, subject, message });
  const sources: SourceFile[] = [];

  for await (const file of unpack(files)) {
    const { path } = file;
    try {
      if (file.type === "unreadable") throw new InputError(file.cause);
      if (file.type === "other") note("ignored", path, "Not marked: it is not a submission or source code.");
      else if (!SOURCE_EXTENSION.test(path))
        addSubmission(pile, assignment, path, readSubmission(file.bytes));
      else {
        const exercise = exerciseOf(assignment, path);
        const starter = exercises.get(exercise ?? "")?.starter ?? "";
        if (exercise) sources.push({ path, exercise, starter, source: decodeText(file.bytes) });
        else note("ignored", path, "Not marked: its name is not the id of an exercise in this assignment.");
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      note("unreadable", path, `Not marked: ${error.message}.`);
    }
  }
  addSources(pile, assignment, sources);
  return pile;
}

function addSubmission(pile: Pile, assignment: Assignment, file: string, submission: Submission): void {
  const { student, savedAt, assignment: named } = submission;
  const note = (message: string): void =>
    void pile.notices.push({ kind: "other-assignment", subject: describeStudent(student), message });
  const ids = assignment.exercises.map(({ id }) => id);
  const given = [...answersOf(submission)];
  const answers = new Map(given.filter(([id]) => ids.includes(id)));
  const strays = given.flatMap(([id]) => (ids.includes(id) ? [] : [id])).join(", ");

  if (named && assignmentKey(named) !== assignmentKey(assignment)) {
    const theirs = "exercises" in named ? named.exercises.map(({ id }) => id) : [];
    const isRenamed = theirs.length === ids.length && theirs.every((id) => ids.includes(id));
    const outcome = isRenamed ? "It has the same exercises, so it was marked." : "It was not marked.";
    note(`${file} is for "${named.title}". ${outcome}`);
    if (!isRenamed) return;
  } else if (strays && answers.size === 0) {
    note(`${file} answers only exercises that were not set: ${strays}. It was not marked.`);
    return;
  } else if (strays) note(`${file} also answers exercises that were not set, which earn nothing: ${strays}.`);
  pile.handIns.push({ file, student, account: readPath(file).account, savedAt, answers });
}
