import type { LogLine, Problem, Program } from "../sandbox/messages.ts";
import type { JobOptions } from "../sandbox/sandbox.ts";
import type { CheckSandbox } from "./check-sandbox.ts";
import type { Answer, CheckEvent, CheckJob, CheckReport, CheckResult, CompiledAnswer } from "./messages.ts";
import { decideVerdict, isAnswersFault } from "./verdict.ts";

interface Attempt extends Omit<CheckReport, "verdict" | "distinction"> {
  doubtful: number[];
}

/**
 * Grades an answer. "Collected" is proof but "alive" is not, so a failure that rests on a collection
 * stands only if it happens again in a fresh worker.
 */
export async function checkAnswer(
  sandbox: CheckSandbox,
  { checks: bundles, author, ...program }: Answer,
  signal?: AbortSignal,
): Promise<CheckReport> {
  const answer = await compile(sandbox, program, signal);
  const job = { answer, checks: bundles, isBatched: author !== undefined };
  const first = await attempt(sandbox, job, { signal, owner: author });
  const { checks, doubtful, log } = first;
  let { problem, wasShortOfMemory } = first;
  if (doubtful.length > 0) {
    const second = await attempt(sandbox, { ...job, only: doubtful }, { signal });
    for (const index of doubtful) {
      const { name, tier } = checks[index] as CheckResult;
      checks[index] = second.checks[index] ?? notRun({ name, tier }, second.problem);
    }
    problem ??= second.problem;
    wasShortOfMemory ??= second.wasShortOfMemory;
  }
  const verdict = decideVerdict(checks, problem);
  const distinction =
    checks.some(({ tier }) => tier === "spec") && checks.every(({ status }) => status === "pass");
  return { verdict, distinction, checks, log, problem, wasShortOfMemory };
}

async function compile(
  { compiler, checker }: CheckSandbox,
  program: Program,
  signal: AbortSignal | undefined,
): Promise<CompiledAnswer> {
  checker.warm();
  let compiled: CompiledAnswer = {
    problem: { kind: "sandbox", message: "The sandbox did not read the code." },
  };
  const cutShort = await compiler.execute(
    program,
    (event) => {
      compiled = event;
    },
    { signal, owner: "anyone", isTrusted: true },
  );
  return cutShort ? { problem: cutShort } : compiled;
}

async function attempt(sandbox: CheckSandbox, job: CheckJob, options: JobOptions): Promise<Attempt> {
  let plan: Pick<CheckResult, "name" | "tier">[] = [];
  const results = new Map<number, CheckResult>();
  const doubtful: number[] = [];
  const log: LogLine[] = [];
  let running: number | undefined;
  let reported: Problem | undefined;
  let wasShortOfMemory: true | undefined;

  const note = (event: CheckEvent): void => {
    if (event.type === "plan") plan = event.checks;
    else if (event.type === "log") log.push(event.line);
    else if (event.type === "problem") reported = event.problem;
    else if (event.type === "short-of-memory") wasShortOfMemory = true;
    else if (event.type === "started") running = event.index;
    else {
      results.set(event.index, event.result);
      if (event.doubtful) doubtful.push(event.index);
    }
  };
  const cutShort = await sandbox.checker.execute(job, (events) => events.forEach(note), options);

  const problem = cutShort ?? reported;
  const checks = plan.map((check, index): CheckResult => {
    const result = results.get(index);
    if (result) return result;
    if (index !== running || !problem || !isAnswersFault(problem))
      return notRun(check, running === undefined ? problem : undefined);
    return { ...check, status: "fail", cause: "timeout", message: problem.message };
  });
  return { checks, doubtful, log, problem, wasShortOfMemory };
}

function notRun(check: Pick<CheckResult, "name" | "tier">, problem: Problem | undefined): CheckResult {
  return { ...check, status: "skipped", message: problem ? `Not run. ${problem.message}` : "Not run." };
}
