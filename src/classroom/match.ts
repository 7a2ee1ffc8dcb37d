import { type Account, couldBelongTo } from "./account.ts";
import type { HandIn } from "./hand-ins.ts";
import { areAlike, fold, nameKey } from "./names.ts";
import { describeStudent } from "./notice.ts";
import type { Enrolled } from "./roster.ts";

export type Match =
  /** `doubt` is for the teacher to check, and does not weaken the match. */
  | { type: "sure"; enrolled: Enrolled; doubt?: string }
  /** Stands only if nobody else claims the same student. */
  | { type: "likely"; enrolled: Enrolled; doubt: string }
  | { type: "none"; reason: string };

/** A spreadsheet may have taken the zeros from the roster, or a student left them out. */
const withoutZeros = (id: string): string => fold(id).replace(/^0+(?=\d+$)/, "");

/** The id to show for a student, whichever columns the roster has. */
export function idOf({ id, login, email, canvasId }: Enrolled): string {
  return id || login || email || canvasId;
}

const describe = (enrolled: Enrolled): string => describeStudent({ name: enrolled.name, id: idOf(enrolled) });

function indexBy(students: Enrolled[], keysOf: (student: Enrolled) => string[]): (key: string) => Enrolled[] {
  const index = new Map<string, Enrolled[]>();
  for (const student of students) {
    for (const key of new Set(keysOf(student)))
      if (key && !index.get(key)?.push(student)) index.set(key, [student]);
  }
  return (key) => index.get(key) ?? [];
}

const only = <T>(list: T[]): T | undefined => (list.length === 1 ? list[0] : undefined);

/** Finds the one student whose account it is. */
export function senderFinder(students: Enrolled[]): (account: Account) => Enrolled | undefined {
  const byName = indexBy(students, ({ name }) => [nameKey(name)]);
  const byCanvasId = indexBy(students, ({ canvasId }) => [canvasId]);
  const byParticipant = indexBy(students, ({ participant }) => [participant]);
  return (account) =>
    account.system === "moodle"
      ? (only(byParticipant(account.number)) ?? only(byName(nameKey(account.name))))
      : only(byCanvasId(account.number).filter(({ name }) => couldBelongTo(account, name)));
}

/** Trusts the hand-in system's account first, then the id in the file, then the name. It never picks one of two. */
export function matcherFor(students: Enrolled[]): (handIn: HandIn) => Match {
  const ids = ({ id, login, email, canvasId }: Enrolled): string[] => [id, login, email, canvasId];
  const byId = indexBy(students, (student) => ids(student).map(fold));
  const byLooseId = indexBy(students, (student) => ids(student).map(withoutZeros));
  const byName = indexBy(students, ({ name }) => [nameKey(name)]);
  const findSender = senderFinder(students);

  return (handIn) => {
    const { student, file } = handIn;
    const exact = byId(fold(student.id));
    const sameId = exact.length > 0 ? exact : byLooseId(withoutZeros(student.id));
    const sameName = byName(nameKey(student.name));
    const says = `${file} is signed ${describeStudent(student)}`;

    const sender = handIn.account && findSender(handIn.account);
    if (sender) {
      const isOwn =
        !student.id || sameId.includes(sender) || (!sameId.length && areAlike(student.name, sender.name));
      const doubt = `${says}, but came from this student's account, so it was marked as theirs.`;
      return isOwn ? { type: "sure", enrolled: sender } : { type: "sure", enrolled: sender, doubt };
    }

    const { account } = handIn;
    const senders = account?.system === "moodle" ? byName(nameKey(account.name)) : [];
    if (senders.length > 1) {
      const enrolled = only(senders.filter((candidate) => sameId.includes(candidate)));
      if (enrolled) return { type: "sure", enrolled };
      return { type: "none", reason: `It came from ${senders.map(describe).join(" or ")}.` };
    }

    const agreed = only(sameId.filter((enrolled) => sameName.includes(enrolled)));
    if (agreed) return { type: "sure", enrolled: agreed };
    const [holder, namesake] = [only(sameId), only(sameName)];
    if (sameId.length > 0 && sameName.length > 0) {
      const [first, second] = [sameId, sameName].map((list) => list.map(describe).join(" or "));
      return { type: "none", reason: `The id fits ${first} and the name fits ${second}.` };
    }
    const alike = only(sameId.filter(({ name }) => !name || areAlike(name, student.name)));
    if (alike) return { type: "sure", enrolled: alike };
    if (holder) return { type: "likely", enrolled: holder, doubt: `${says}. It was matched by id alone.` };
    if (namesake) {
      const doubt = student.id && idOf(namesake) ? `${says}. It was matched by name alone.` : "";
      return { type: "likely", enrolled: namesake, doubt };
    }
    const candidates = [...sameId, ...sameName].map(describe).join(" or ");
    return {
      type: "none",
      reason: candidates ? `It could be ${candidates}.` : "Nobody has this id or name.",
    };
  };
}
