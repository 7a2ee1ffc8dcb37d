/** The worker behind Run. */
import { compileProgram } from "../compile.ts";
import { STUCK } from "../explain-error.ts";
import type { Problem, Program, RunEvent } from "../messages.ts";
import { Environment } from "./environment.ts";
import { RealTime } from "./real-time.ts";
import { serve } from "./serve.ts";

const environment = new Environment("real");
const time = new RealTime(environment);

serve<Program, RunEvent>(async (program, emit) => {
  let hasProblem = false;
  const report = (problem: Problem): void => {
    hasProblem = true;
    emit({ type: "problem", problem });
  };
  environment.onLog = (line) => emit({ type: "log", line });
  environment.onCensus = (census) => {
    emit({ type: "census", census });
    time.resume();
  };
  environment.onUncaught = (problem) => {
    environment.output.print({ level: "error", text: problem.message, at: problem.at });
    if (!hasProblem) report(problem);
  };

  let isFinished = false;
  void (async () => {
    try {
      const { modules } = environment;
      for (const [compiled, file] of compileProgram(program))
        await modules.load(modules.link(compiled), file);
    } catch (error) {
      report(environment.explain(error));
      // As in Node, an error at the top level ends the program.
      environment.timers.clearAll();
    }
    isFinished = true;
    time.resume();
  })();

  if (!(await time.runUntilIdle(() => isFinished))) report(STUCK);
});
