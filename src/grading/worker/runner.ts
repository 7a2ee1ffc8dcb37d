import { STUCK } from "../../sandbox/explain-error.ts";
import { missingExport } from "../../sandbox/exports.ts";
import { describePosition, type Problem } from "../../sandbox/messages.ts";
import type { Environment } from "../../sandbox/worker/environment.ts";
import type { Exports } from "../../sandbox/worker/modules.ts";
import type { Check } from "../api/define.ts";
import type { CheckResult } from "../messages.ts";
import { beginTrial, Trial } from "./trial.ts";
import { VirtualTime } from "./virtual-time.ts";

export type Loaded = { type: "loaded"; exports: Exports } | { type: "problem"; problem: Problem };

const NEVER_SETTLES = "The check was left waiting for a promise that never settles.";

/** Loads the learner's module and runs checks against it, one at a time. */
export class Runner {
  /** Whether any work was given up on before its end, and so might yet carry on. */
  hasAbandonedWork = false;
  readonly #environment: Environment;
  readonly #time: VirtualTime;

  constructor(environment: Environment) {
    this.#environment = environment;
    this.#time = new VirtualTime(environment);
  }

  /** Evaluates the module anew, so that no check sees what another left in it. */
  async load(code: string, names: string[]): Promise<Loaded> {
    const environment = this.#environment;
    let exports: Exports = {};
    let uncaught: Problem | undefined;
    environment.timers.clearAll();
    environment.onUncaught = (problem) => {
      uncaught ??= problem;
    };
    const ending = await this.#supervise("Uncaught", async () => {
      ({ exports } = await environment.modules.load(code, "source"));
    });
    const defined = Object.keys(exports ?? {}).filter((name) => exports[name] !== undefined);
    const problem = (ending === "stuck" ? STUCK : ending) ?? uncaught ?? missingExport(defined, names);
    return problem ? { type: "problem", problem } : { type: "loaded", exports };
  }

  async run(check: Check, exports: Exports): Promise<{ result: CheckResult; doubtful: boolean }> {
    const environment = this.#environment;
    const trial = new Trial(environment, this.#time);
    for (const { id } of environment.timers.queue.pending()) trial.ownTimers.add(id);
    environment.onUncaught = (problem) => trial.uncaught.push(problem);
    beginTrial(trial);
    const ending = await this.#supervise("Your code threw", () => check.run(exports));
    const result = { name: check.name, tier: check.tier, ...judge(trial, ending) };
    return { result, doubtful: trial.hasCollected && result.status !== "pass" && result.cause !== "freed" };
  }

  /** Runs `work` to its end on the virtual clock, and says what went wrong if anything did. */
  async #supervise(prefix: string, work: () => unknown): Promise<Problem | "stuck" | undefined> {
    let isDone = false;
    let thrown: Problem | undefined;
    void (async () => {
      try {
        await work();
      } catch (error) {
        thrown = this.#environment.explain(error, prefix);
      }
      isDone = true;
    })();
    if (await this.#time.supervise(() => isDone)) return thrown;
    this.hasAbandonedWork = true;
    return "stuck";
  }
}

function judge(trial: Trial, ending: Problem | "stuck" | undefined): Omit<CheckResult, "name" | "tier"> {
  if (trial.isUnconfirmed) {
    return {
      status: "skipped",
      message: "This browser did not confirm a garbage collection, so there is no result.",
    };
  }
  const [stray] = trial.uncaught;
  // An error that escaped is often why an assertion failed, so both are told.
  const also = stray ? ` Nothing handled this: ${located(stray)}` : "";
  if (trial.failure)
    return {
      status: "fail",
      ...trial.failure,
      message: trial.failure.message + also,
      at: trial.failure.at ?? stray?.at,
    };
  const failed = { status: "fail", cause: "behaviour" } as const;
  if (ending === "stuck") return { ...failed, message: NEVER_SETTLES + also, at: stray?.at };
  if (ending) return { ...failed, message: located(ending), at: ending.at };
  if (!stray) return { status: "pass", message: "" };
  const lead = stray.kind === "unhandled-rejection" ? "A rejection was left unhandled" : "An error escaped";
  return { ...failed, message: `${lead}: ${located(stray)}`, at: stray.at };
}

function located({ message, at }: Problem): string {
  return message + describePosition(at);
}
