/** The worker behind Check. */
import { Environment } from "../../sandbox/worker/environment.ts";
import { serve } from "../../sandbox/worker/serve.ts";
import type { CheckEvent, CheckJob } from "../messages.ts";
import { lockDown } from "./lockdown.ts";
import { prepareReactionCounts } from "./reactions.ts";
import { type Loaded, Runner } from "./runner.ts";
import { loadSuite } from "./suite.ts";

const environment = new Environment("virtual");
const runner = new Runner(environment);
prepareReactionCounts();
lockDown();

serve<CheckJob, CheckEvent>(async ({ answer, checks, only }, emit) => {
  const suite = loadSuite(checks);
  emit({ type: "plan", checks: suite.checks.map(({ name, tier }) => ({ name, tier })) });
  environment.collector.isThorough = only !== undefined;
  if ("problem" in answer) return emit({ type: "problem", problem: answer.problem });

  const relayLogs = (): void => {
    environment.onLog = (line) => emit({ type: "log", line });
  };
  relayLogs();
  let loaded: Loaded | undefined;
  for (const [index, check] of suite.checks.entries()) {
    if (only && !only.includes(index)) continue;
    if (!loaded || !answer.isStateless) loaded = await runner.load(answer.code, suite.exports);
    else environment.timers.clearAll();
    if (loaded.type === "problem") return emit({ type: "problem", problem: loaded.problem });
    relayLogs();
    emit({ type: "started", index });
    emit({ type: "result", index, ...(await runner.run(check, loaded.exports)) });
    // What the module prints as it loads has been shown once.
    environment.onLog = () => {};
  }
});
