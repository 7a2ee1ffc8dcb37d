/** The worker that reads answers for the check worker. It runs none of their code, so one serves them all. */
import { compile } from "../../sandbox/compile.ts";
import { explainError } from "../../sandbox/explain-error.ts";
import { ProblemError, type Program } from "../../sandbox/messages.ts";
import { serve } from "../../sandbox/worker/serve.ts";
import { hasSpareMemory, waitForMemory } from "../../sandbox/worker/spare-memory.ts";
import type { CompiledAnswer } from "../messages.ts";
import { spellOutShorthand } from "./shorthand.ts";
import { isStateless } from "./stateless.ts";

serve<Program, CompiledAnswer>(async ({ source, language }, emit) => {
  await waitForMemory();
  try {
    const compiled = compile(source, language, "source");
    emit({ code: spellOutShorthand(compiled), isStateless: isStateless(compiled.tree) });
  } catch (error) {
    const problem = error instanceof ProblemError ? error.problem : explainError(error, "Uncaught");
    // Source can be malformed, or nested too deeply to walk. Anything else is the sandbox's failure.
    const isSourcesFault = error instanceof ProblemError || problem.kind === "recursion";
    if (!isSourcesFault || !hasSpareMemory()) throw error;
    emit({ problem });
  }
});
