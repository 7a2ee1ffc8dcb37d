import type { Answer, CheckReport, CheckResult, Verdict } from "../grading/messages.ts";
import { describePosition, type Program } from "../sandbox/messages.ts";
import { maxScore, roundScore } from "./assignment.ts";
import { type Checking, checkAll, isUndecided } from "./check-all.ts";
import { describeStudent, type Notice } from "./notice.ts";
import type { Entry, Register } from "./register.ts";
import { isAttempt } from "./submission.ts";

/** What marking needs to know of an exercise. */
export interface Markable {
  starter: string;
  /** Its bundled checks, then the teacher's. */
  checks: string[];
}

/** What is kept of a report: enough to score it and to explain the score. */
interface Outcome {
  verdict: Verdict | "missing";
  distinction: boolean;
  /** Counts of core checks. */
  passed: number;
  total: number;
  /** The checks of either tier that ran and failed. */
  failed: Pick<CheckResult, "name" | "tier" | "message">[];
  /** What kept the checks from starting or finishing. */
  problem: string | undefined;
}

export interface ExerciseMark extends Outcome {
  id: string;
  /** Null when there is no verdict, which is not the same as nothing earned. */
  score: number | null;
  maxScore: number;
}

export interface StudentMark extends Entry {
  /** Null for a missing student, and when any exercise has no verdict. */
  score: number | null;
  exercises: ExerciseMark[];
}

export interface Marks extends Omit<Register, "entries"> {
  maxScore: number;
  students: StudentMark[];
}

const UNANSWERED: Outcome = {
  verdict: "missing",
  distinction: false,
  passed: 0,
  total: 0,
  failed: [],
  problem: undefined,
};

/** Regrades every answer from its source. `exercises` must hold each one that the assignment names. */
export async function markClass(
  { entries, ...register }: Register,
  exercises: Map<string, Markable>,
  checking: Checking,
): Promise<Marks> {
  const answers: Answer[] = [];
  const outcomes: Outcome[] = [];

  const columns = register.assignment.exercises.map(({ id, points }) => {
    const { starter, checks } = exercises.get(id) as Markable;
    const places = new Map<string, number>();
    /** Identical answers are checked once, and then beside no one's other work. */
    const queue = (answer: Program, author?: string): number => {
      const key = `${answer.language} ${answer.source}`;
      const place = places.get(key) ?? answers.length;
      answers[place] = { ...answer, checks, author: places.has(key) ? undefined : author };
      places.set(key, place);
      return place;
    };
    const cells = entries.map(({ handIn }, row) => {
      const answer = handIn?.answers.get(id);
      return answer && isAttempt(answer.source, starter) ? queue(answer, `${row}`) : -1;
    });
    return {
      id,
      points,
      cells,
      baseline: places.size > 0 ? queue({ source: starter }) : -1,
    };
  });

  await checkAll(answers, checking, (index, report) => {
    outcomes[index] = toOutcome(report);
  });

  const students = entries.map((entry, row): StudentMark => {
    const marks = columns.map(({ id, points, cells, baseline }) =>
      toMark(id, points, outcomes[cells[row] ?? -1] ?? UNANSWERED, outcomes[baseline] ?? UNANSWERED),
    );
    const isWhole = entry.handIn !== undefined && marks.every(({ score }) => score !== null);
    const sum = roundScore(marks.reduce((total, { score }) => total + (score ?? 0), 0));
    return { ...entry, score: isWhole ? sum : null, exercises: marks };
  });
  const notices = [...register.notices, ...students.flatMap(undecidedNotices)];
  return { ...register, notices, maxScore: maxScore(register.assignment), students };
}

function toOutcome(report: CheckReport): Outcome {
  const { checks, problem, distinction } = report;
  const core = checks.filter(({ tier }) => tier === "core");
  const skipped = isUndecided(report) ? core.find(({ status }) => status === "skipped") : undefined;
  return {
    verdict: isUndecided(report) ? "inconclusive" : report.verdict,
    distinction,
    passed: core.filter(({ status }) => status === "pass").length,
    total: core.length,
    failed: checks.flatMap(({ name, tier, message, status }) =>
      status === "fail" ? [{ name, tier, message }] : [],
    ),
    problem: problem ? problem.message + describePosition(problem.at) : skipped?.message,
  };
}

/** Credit is for the way from the starter to a pass: code to be fixed, and even a stub, passes some checks already. */
function toMark(id: string, points: number, outcome: Outcome, starter: Outcome): ExerciseMark {
  const { verdict, passed, total } = outcome;
  const mark = { id, ...outcome, maxScore: roundScore(points) };
  if (verdict === "pass") return { ...mark, score: mark.maxScore };
  if (verdict === "inconclusive") return { ...mark, score: null };
  if (passed > 0 && starter.verdict === "inconclusive") {
    const problem = "The starter code, which partial credit is measured from, got no verdict.";
    return { ...mark, verdict: "inconclusive", problem, score: null };
  }
  const share = passed > starter.passed ? (passed - starter.passed) / (total - starter.passed) : 0;
  return { ...mark, score: roundScore(points * share) };
}

function undecidedNotices({ student, exercises }: StudentMark): Notice[] {
  return exercises
    .filter(({ score }) => score === null)
    .map(({ id, problem = "" }) => ({
      kind: "inconclusive",
      subject: describeStudent(student),
      message:
        `${id} got no verdict when run again alone, so it and the total are left blank. ${problem}`.trim(),
    }));
}
