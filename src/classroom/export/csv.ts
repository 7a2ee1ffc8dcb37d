import Papa from "papaparse";
import { spellsName } from "../account.ts";
import type { Marks, StudentMark } from "../mark.ts";
import { fold } from "../names.ts";
import { describeStudent } from "../notice.ts";

type Cell = string | number | null;

/** A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. */
const FORMULA = /^[=+\-@＝＋－＠]/;
/** What Excel would turn into a number or a date and so change: 007, 1E5, 3-4, MAR1, sixteen digits. */
const CHANGED_BY_EXCEL =
  /^(?![1-9]\d{0,10}$)(\d[\d.,:/ e+-]*|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ -]?\d+)$/i;

const asText = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
const asExcelId = (id: string): string => (CHANGED_BY_EXCEL.test(id) ? `="${id}"` : asText(id));

function toCsv(rows: Cell[][]): string {
  // Where the list separator is a semicolon, an unquoted one would start a new cell, and so a formula.
  return `${Papa.unparse(rows, { newline: "\r\n", quotes: (cell) => /[;\t]/.test(String(cell)) })}\r\n`;
}

/** For a spreadsheet. The byte-order mark is how Excel knows UTF-8. */
export function plainCsv({ assignment, students, notices, maxScore }: Marks): string {
  const kinds = new Map<string, Set<string>>();
  for (const { subject, kind } of notices) kinds.set(subject, (kinds.get(subject) ?? new Set()).add(kind));
  const header = ["Name", "ID", ...assignment.exercises.map(({ id }) => id), "Total", "Out of", "Notes"];
  const rows = students.map(({ student, handIn, exercises, score }) => [
    asText(student.name),
    asExcelId(student.id),
    ...exercises.map((mark) => (handIn ? mark.score : null)),
    score,
    maxScore,
    [...(kinds.get(describeStudent(student)) ?? [])].join(", "),
  ]);
  return `\uFEFF${toCsv([header.map(asText), ...rows])}`;
}

/** Canvas calls an existing column "Title (123)", and fills that one if it gets the same heading back. */
function canvasHeading({ assignment: { title }, roster }: Marks): string {
  const existing = roster?.headings.filter(
    (heading) => fold(heading).replace(/ ?\(\d+\)$/, "") === fold(title),
  );
  return existing?.length === 1 ? (existing[0] as string) : title;
}

export function canvasCsv(marks: Marks): string {
  const identify = ({ student, enrolled, handIn }: StudentMark): string[] => {
    const account = handIn?.account;
    const sender = account?.system === "canvas" && spellsName(account, student.name) ? account.number : "";
    if (enrolled) {
      const { canvasId, id, login, email, section } = enrolled;
      return [student.name, canvasId || sender, id, login || email, section];
    }
    // With an id or a name that the roster did not confirm, Canvas could give the mark to someone else.
    return marks.roster
      ? [`${describeStudent(student)}, not on the roster`, "", "", "", ""]
      : [student.name, sender, student.id, "", ""];
  };
  return toCsv([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", asText(canvasHeading(marks))],
    ["Points Possible", "", "", "", "", marks.maxScore],
    ...marks.students.map((mark) => [...identify(mark).map(asText), mark.score]),
  ]);
}

/** Moodle refuses a whole file over one user that it does not know, so whoever cannot be named is left out. */
function moodleIds({ student, enrolled }: StudentMark, { roster }: Marks): string[] | undefined {
  if (roster && !enrolled) return undefined;
  const typed = student.id.includes("@") ? { id: "", email: student.id } : { id: student.id, email: "" };
  const ids = [enrolled?.id || typed.id, enrolled?.email || typed.email];
  return ids.some(Boolean) ? ids : undefined;
}

export function moodleCsv(marks: Marks): string {
  const rows = marks.students.flatMap((mark) => {
    const ids = moodleIds(mark, marks);
    return ids ? [[...[mark.student.name, ...ids].map(asText), mark.score]] : [];
  });
  return toCsv([["Full name", "ID number", "Email address", asText(marks.assignment.title)], ...rows]);
}

export function moodleWarning(marks: Marks): string | undefined {
  const marked = marks.students.filter(({ handIn }) => handIn);
  const list = (lead: string, isListed: (mark: StudentMark) => unknown): string[] => {
    const names = marked.filter(isListed).map(({ student }) => describeStudent(student));
    return names.length > 0 ? [`${lead}: ${names.join("; ")}.`] : [];
  };
  const sentences = [
    ...list("The Moodle CSV leaves out those whom Moodle could not match", (mark) => !moodleIds(mark, marks)),
    ...list(
      "The roster has no ID number or email for these, so check the ids that the Moodle CSV gives them",
      (mark) => mark.enrolled && !mark.enrolled.id && !mark.enrolled.email && moodleIds(mark, marks),
    ),
  ];
  return sentences.join(" ") || undefined;
}
