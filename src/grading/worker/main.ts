/** The worker behind Check. */
import { Environment } from "../../sandbox/worker/environment.ts";
import { Declined, serve } from "../../sandbox/worker/serve.ts";
import { hasSpareMemory, waitForMemory } from "../../sandbox/worker/spare-memory.ts";
import type { Suite } from "../api/define.ts";
import type { CheckEvent, CheckJob } from "../messages.ts";
import { watchForLeftovers } from "./leftovers.ts";
import { lockDown, resetGuards, wasRead, withhold } from "./lockdown.ts";
import { prepareReactionCounts } from "./reactions.ts";
import { type Loaded, Runner } from "./runner.ts";
import { loadSuite } from "./suite.ts";

const environment = new Environment("virtual");
const runner = new Runner(environment);
prepareReactionCounts();
lockDown();
const hasLeftovers = watchForLeftovers(environment);
let isUsed = false;

serve<CheckJob, CheckEvent[]>(async (job, send) => {
  const held: CheckEvent[] = [];
  await grade(job, (event) => (job.isBatched ? held.push(event) : send([event])));
  if (job.isBatched) send(held);
});

function isFitFor(suite: Suite): boolean {
  if (runner.hasAbandonedWork || hasLeftovers() || !hasSpareMemory()) return false;
  // An earlier answer could have put aside the very built-in that this one must do without.
  return !suite.withhold.some(wasRead);
}

async function grade({ answer, checks, only }: CheckJob, emit: (event: CheckEvent) => void): Promise<void> {
  resetGuards();
  const suite = loadSuite(checks);
  if (isUsed && !isFitFor(suite)) throw new Declined();
  if (!isUsed) await waitForMemory();
  isUsed = true;
  for (const name of suite.withhold) withhold(name);
  environment.timers.queue.reset();
  environment.collector.isThorough = only !== undefined;

  emit({ type: "plan", checks: suite.checks.map(({ name, tier }) => ({ name, tier })) });
  if ("problem" in answer) return emit({ type: "problem", problem: answer.problem });

  const relayLogs = (): void => {
    environment.onLog = (line) => emit({ type: "log", line });
  };
  const noteShortage = (): void => {
    if (environment.hasRunOutOfMemory || !hasSpareMemory()) emit({ type: "short-of-memory" });
  };
  relayLogs();
  let loaded: Loaded | undefined;
  for (const [index, check] of suite.checks.entries()) {
    if (only && !only.includes(index)) continue;
    if (!loaded || !answer.isStateless) loaded = await runner.load(answer.code, suite.exports);
    else environment.timers.clearAll();
    if (loaded.type === "problem") {
      noteShortage();
      return emit({ type: "problem", problem: loaded.problem });
    }
    relayLogs();
    emit({ type: "started", index });
    const { result, doubtful } = await runner.run(check, loaded.exports);
    if (result.status === "fail") noteShortage();
    emit({ type: "result", index, result, doubtful });
    // What the module prints as it loads has been shown once.
    environment.onLog = () => {};
  }
}
