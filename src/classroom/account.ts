import { tidy, words } from "./names.ts";

/** Who handed a file in, as the school's system wrote it into the file's path. A student cannot choose it. */
export interface Account {
  system: "canvas" | "moodle";
  /** Canvas runs the name together, surname first. */
  name: string;
  /** Canvas's id for the user, or Moodle's for the participant in this one assignment. */
  number: string;
  isLate: boolean;
}

const CANVAS = /^([^_\s]*)(_LATE|_late)?_([1-9]\d*)_\d+_(.+)$/;
/** A date, or a date and a time, where Canvas would have its two numbers: `ann_2026_11_30.json`. */
const DATED =
  /^[^_]*_(20\d\d_\d\d?_\d\d?|\d\d?_\d\d?_(20)?\d\d|20\d\d[01]\d[0-3]\d_[0-2]\d[0-5]\d([0-5]\d)?)([_.]|$)/;
const MOODLE = /^(.+?)_(\d+)_assignsubmission_[a-z]+_?(.*)$/;

/** The account in a path, if there is one, and the file's name as the student gave it. */
export function readPath(path: string): { account: Account | undefined; name: string } {
  const parts = path.split("/");
  const last = parts.at(-1) ?? "";
  // The outermost wins: what is inside a student's own zip is theirs to name.
  for (const [index, part] of parts.entries()) {
    const isLast = index === parts.length - 1;
    const [, fullName = "", participant, rest = ""] = MOODLE.exec(part) ?? [];
    if (participant) {
      const account = { system: "moodle", name: tidy(fullName), number: participant, isLate: false } as const;
      return { account, name: isLast ? rest : last };
    }
    const [, name = "", late, number, given = ""] = CANVAS.exec(part) ?? [];
    if (number && !DATED.test(part) && (isLast || /\.zip$/i.test(part))) {
      return { account: { system: "canvas", name, number, isLate: !!late }, name: isLast ? given : last };
    }
  }
  return { account: undefined, name: last };
}

export function accountKey(account: Account | undefined): string {
  return account ? `${account.system} ${account.number} ${account.name}` : "";
}

/** For each word of a name, whether the account's name has it. */
function matchWords(account: Account, name: string): boolean[] {
  const written = words(account.name).join("");
  return name
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => {
      // Canvas may leave out the letters that are not ASCII.
      const forms = [...words(word), word.toLowerCase().replace(/\W/g, "")];
      return forms.some((form) => form !== "" && written.includes(form));
    });
}

/** Guards against a name such as `week_3_1_ann.json`, which only looks like one of Canvas's. */
export function couldBelongTo(account: Account, name: string): boolean {
  return words(account.name).length === 0 || matchWords(account, name).includes(true);
}

/** Stricter, for when no gradebook confirms the account's number: `ann_3_1_work.json` is not Ann Lee's account. */
export function spellsName(account: Account, name: string): boolean {
  return words(account.name).length === 0 || !matchWords(account, name).includes(false);
}
