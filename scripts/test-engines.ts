/**
 * `npm run test:engines`: in each real engine, verifies all content and runs the cases, the tests of the grader and a lesson page.
 * `verify` holds every engine to the same stated verdicts, so passing in all three means that they agree.
 */
import { spawnSync } from "node:child_process";
import { ENGINES } from "../src/course/schemas.ts";

const failed = ENGINES.filter((engine) => {
  const commands = [
    `node bin/still-reachable.js verify --browser ${engine}`,
    "vitest run tests/sandbox/cases.test.ts tests/sandbox/grader.test.ts tests/sandbox/shared-worker.test.ts",
    "vitest run --project engines",
  ];
  const env = { ...process.env, TEST_ENGINE: engine };
  return commands
    .map((command) => spawnSync(command, { shell: true, stdio: "inherit", env }).status)
    .some((status) => status !== 0);
});

console.log(failed.length > 0 ? `Failed in ${failed.join(", ")}.` : `The same in ${ENGINES.join(", ")}.`);
if (failed.length > 0) process.exitCode = 1;
