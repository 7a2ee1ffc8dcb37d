import { accountKey, readPath } from "./account.ts";
import type { Assignment } from "./assignment.ts";
import { describeMoment, toTime } from "./fields.ts";
import { groupBy } from "./group-by.ts";
import type { HandIn, Pile } from "./hand-ins.ts";
import { idOf, type Match, matcherFor, senderFinder } from "./match.ts";
import { fold, nameKey } from "./names.ts";
import { describeStudent, type Notice } from "./notice.ts";
import type { Enrolled, Roster } from "./roster.ts";
import type { Student } from "./submission.ts";
import { comparePaths } from "./unpack.ts";

/** One student, with the work of theirs that counts. */
export interface Entry {
  /** As on the roster, where they were found on one. */
  student: Student;
  enrolled: Enrolled | undefined;
  /** Absent for a student on the roster who handed in nothing that could be marked. */
  handIn: HandIn | undefined;
  isLate: boolean;
}

export interface Register {
  assignment: Assignment;
  roster: Roster | undefined;
  entries: Entry[];
  notices: Notice[];
}

/** Work is one student's only if id, name and account all agree, so nobody's mark is replaced by another's. */
const senderOf = ({ student, account, folder }: HandIn): string =>
  JSON.stringify([fold(student.id), nameKey(student.name), accountKey(account), folder]);

/** Decides whose each hand-in is and which one counts. The order is the roster's, then the files'. */
export function drawUpRegister(assignment: Assignment, pile: Pile, roster?: Roster): Register {
  const notices = [...pile.notices];
  const match = roster && matcherFor(roster.students);
  const claims = [...groupBy(pile.handIns, senderOf).values()].map((handIns) => ({
    handIns,
    match: match?.(handIns[0] as HandIn),
  }));
  const claimed = (found: Match | undefined): Enrolled | undefined =>
    found?.type === "none" ? undefined : found?.enrolled;
  const rivals = groupBy(claims, (claim) => claimed(claim.match));
  const stands = (found: Match | undefined): boolean =>
    found?.type === "sure" || (found?.type === "likely" && rivals.get(found.enrolled)?.length === 1);

  const entries: Entry[] = [];
  const enter = (
    handIns: HandIn[],
    enrolled?: Enrolled,
  ): ((kind: Notice["kind"], message: string) => void) => {
    const handIn = handIns.toSorted(oldestFirst).at(-1);
    const student = {
      name: enrolled?.name || (handIn?.student.name ?? ""),
      id: (enrolled && idOf(enrolled)) || (handIn?.student.id ?? ""),
    };
    const note = (kind: Notice["kind"], message: string): void =>
      void notices.push({ kind, subject: describeStudent(student), message });
    const lateness = handIn && describeLateness(assignment, handIn);
    entries.push({ student, enrolled, handIn, isLate: !!lateness });
    if (lateness) note("late", lateness);
    if (!handIn) note("missing", "No work of theirs could be marked.");
    else if (handIns.length > 1) {
      const others = handIns.filter((other) => other !== handIn).map(({ file }) => file);
      const why = handIns.every(({ savedAt }) => savedAt) ? "the last saved" : "taken as the latest";
      note("duplicate", `Marked ${handIn.file}, ${why}. Not marked: ${others.join(", ")}.`);
    }
    return note;
  };

  for (const enrolled of roster?.students ?? []) {
    const own = (rivals.get(enrolled) ?? []).filter((claim) => stands(claim.match));
    const note = enter(
      own.flatMap(({ handIns }) => handIns),
      enrolled,
    );
    for (const { match } of own) if (match && "doubt" in match && match.doubt) note("identity", match.doubt);
  }
  for (const { handIns, match } of claims.filter((claim) => !stands(claim.match))) {
    const note = enter(handIns);
    if (!match) continue;
    const reason = match.type === "none" ? match.reason : `Other work also fits ${match.enrolled.name}.`;
    note("unmatched", `${reason} The work was marked, but must be entered in the gradebook by hand.`);
  }
  notices.push(...sharedIds(entries), ...sharedFolderNames(entries), ...unreadFiles(entries, pile, roster));
  return { assignment, roster, entries, notices };
}

function oldestFirst(first: HandIn, second: HandIn): number {
  const time = ({ savedAt }: HandIn): number => (savedAt ? toTime(savedAt) : 0);
  return time(first) - time(second) || comparePaths(first.file, second.file);
}

function describeLateness({ due }: Assignment, { account, savedAt, file }: HandIn): string | undefined {
  if (account?.isLate) return `Canvas marked ${file} as late. No points were taken off.`;
  if (!due || !savedAt || toTime(savedAt) <= toTime(due)) return undefined;
  return `${file} was saved on ${describeMoment(savedAt)} and due on ${describeMoment(due)}. No points were taken off.`;
}

function sharedIds(entries: Entry[]): Notice[] {
  const present = entries.filter(({ student, handIn }) => student.id && handIn);
  return [...groupBy(present, ({ student }) => fold(student.id)).values()]
    .filter((group) => group.length > 1)
    .map((group) => ({
      kind: "duplicate",
      subject: group.map(({ student }) => describeStudent(student)).join(" and "),
      message: `The same id is in ${group.map(({ handIn }) => handIn?.file).join(" and ")}, under different names or accounts. Each was marked.`,
    }));
}

function sharedFolderNames(entries: Entry[]): Notice[] {
  const unsigned = entries.filter(({ handIn }) => handIn?.folder !== undefined);
  return [...groupBy(unsigned, ({ student }) => describeStudent(student))]
    .filter(([, group]) => group.length > 1)
    .map(([subject, group]) => ({
      kind: "identity",
      subject,
      message: `These folders have one name, and were marked as different students, in this order: ${group.map(({ handIn }) => handIn?.folder).join(", ")}.`,
    }));
}

/** Puts a file that could not be read against the student whose account sent it. */
function unreadFiles(entries: Entry[], { notices }: Pile, roster: Roster | undefined): Notice[] {
  const findSender = senderFinder(roster?.students ?? []);
  const byEnrolled = groupBy(entries, ({ enrolled }) => enrolled);
  const byAccount = groupBy(entries, ({ handIn }) => accountKey(handIn?.account));
  return notices.flatMap(({ kind, subject: path }): Notice[] => {
    const { account } = readPath(path);
    if (kind !== "unreadable" || !account) return [];
    const sender = findSender(account);
    const [entry] = (sender ? byEnrolled.get(sender) : byAccount.get(accountKey(account))) ?? [];
    const message = `${path} came from their account, and was not marked.`;
    return entry ? [{ kind, subject: describeStudent(entry.student), message }] : [];
  });
}
