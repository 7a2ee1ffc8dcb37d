/** Answers that are handed in as files of their own, such as `promise-all.js`. */
import { accountKey, readPath } from "./account.ts";
import type { Assignment } from "./assignment.ts";
import { groupBy } from "./group-by.ts";
import type { Pile } from "./hand-ins.ts";
import { tidy } from "./names.ts";
import { describeStudent } from "./notice.ts";
import { isAttempt } from "./submission.ts";

export interface SourceFile {
  path: string;
  exercise: string;
  source: string;
  starter: string;
}

/** Notepad adds the `.txt`. */
export const SOURCE_EXTENSION = /\.[cm]?([jt]s)(\.txt)?$/i;

/** Folders that a student makes inside their own. */
const INNER_FOLDER = /^(src|source|lib|code|exercises?|answers?|solutions?)$/i;

/** A browser adds " (1)" to a second download, and Canvas "-1" to a second upload. */
export function exerciseOf({ exercises }: Assignment, path: string): string | undefined {
  const stem = readPath(path).name.replace(SOURCE_EXTENSION, "").toLowerCase();
  return [stem, stem.replace(/( ?\(\d+\)|-\d+)$/, "")].find((name) =>
    exercises.some(({ id }) => id === name),
  );
}

/** The innermost folder on a path that could be a student's own. */
function folderOf({ exercises }: Assignment, path: string): string {
  const folders = path.split("/").slice(0, -1);
  const isOwn = (name: string): boolean =>
    !INNER_FOLDER.test(name) && !exercises.some(({ id }) => id === name);
  return folders.slice(0, Math.max(folders.findLastIndex(isOwn), 0) + 1).join("/");
}

/** Source files belong to the account that sent them, or else to their folder. */
export function addSources({ handIns, notices }: Pile, assignment: Assignment, sources: SourceFile[]): void {
  const placeOf = (path: string): string => accountKey(readPath(path).account) || folderOf(assignment, path);
  const owners = groupBy(handIns, ({ file }) => placeOf(file));

  for (const { path, exercise, source, starter } of sources) {
    const { account } = readPath(path);
    let found = owners.get(placeOf(path));
    if (!found) {
      const folder = folderOf(assignment, path);
      const name = tidy(folder.split("/").at(-1) ?? "").replace(/\.zip$/i, "");
      const student = { name: account?.name || name || path, id: "" };
      const handIn = { file: path, student, account, savedAt: undefined, answers: new Map() };
      found = [account ? handIn : { ...handIn, folder }];
      owners.set(placeOf(path), found);
      handIns.push(...found);
    }
    if (new Set(found.map(({ student }) => student.id)).size > 1) {
      const message = "Not marked: several students' work is beside it. Give each student a folder.";
      notices.push({ kind: "unreadable", subject: path, message });
      continue;
    }
    const earlier = found.find(({ answers }) => {
      const other = answers.get(exercise)?.source ?? source;
      return other !== source && isAttempt(other, starter);
    });
    if (earlier && !isAttempt(source, starter)) {
      const message = "Not marked: it is blank or the untouched starter, and there is another answer.";
      notices.push({ kind: "ignored", subject: path, message });
      continue;
    }
    if (earlier) {
      const message = `${path} was marked for ${exercise}, in place of another answer to it.`;
      notices.push({ kind: "duplicate", subject: describeStudent(earlier.student), message });
    }
    const language = SOURCE_EXTENSION.exec(path)?.[1]?.toLowerCase() === "ts" ? "ts" : undefined;
    for (const { answers } of found) answers.set(exercise, { source, language });
  }
}
