import { expect, test } from "vitest";
import { checkAnswer } from "../../src/grading/check.ts";

const PASS = { status: "pass", message: "" };
const LEAK = { status: "fail", cause: "leak", message: "alive" };
const FREED = { status: "fail", cause: "freed", message: "gone" };
const UNCONFIRMED = { status: "skipped", message: "no collection" };

/** Grades with a sandbox whose workers give these results in turn, or end with a problem. */
async function grade(...workers) {
  const jobs = [];
  const compiler = { execute: async (_, emit) => emit({ code: "", isStateless: true }) };
  const checker = {
    warm() {},
    async execute(job, send) {
      const emit = (event) => send([event]);
      const results = workers[jobs.push(job) - 1];
      if (results.kind) return results;
      emit({ type: "plan", checks: results.map((_, index) => ({ name: `${index}`, tier: "core" })) });
      for (const [index, result] of results.entries()) {
        if (job.only?.includes(index) === false) continue;
        const doubtful = result === LEAK || result === UNCONFIRMED;
        emit({ type: "result", index, result: { name: `${index}`, tier: "core", ...result }, doubtful });
      }
    },
  };
  const { verdict } = await checkAnswer({ compiler, checker }, { source: "", checks: [] });
  return [verdict, jobs.map(({ only }) => only)];
}

test("a leak counts only if a fresh worker finds it too", async () => {
  expect(await grade([PASS, LEAK], [PASS, LEAK])).toEqual(["fail", [undefined, [1]]]);
  expect(await grade([PASS, LEAK], [PASS, PASS])).toEqual(["pass", [undefined, [1]]]);
});

test("an object that was collected too soon needs no second look", async () => {
  expect(await grade([FREED])).toEqual(["fail", [undefined]]);
});

test("without a confirmed collection there is no verdict, unless another check failed", async () => {
  expect((await grade([PASS, UNCONFIRMED], [PASS, UNCONFIRMED]))[0]).toBe("inconclusive");
  expect((await grade([PASS, LEAK], [PASS, UNCONFIRMED]))[0]).toBe("inconclusive");
  expect((await grade([PASS, LEAK], { kind: "sandbox", message: "did not start" }))[0]).toBe("inconclusive");
  expect((await grade([FREED, UNCONFIRMED], [FREED, UNCONFIRMED]))[0]).toBe("fail");
});
