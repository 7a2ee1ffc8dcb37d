import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { checkAll } from "../../src/classroom/check-all.ts";
import { bundleChecks } from "../../src/course/bundle-checks.ts";
import { findExercises } from "../../src/course/read-course.ts";
import { useBrowser } from "./session.ts";

const browser = useBrowser();
let authors = 0;

/** Grades `f` with one check, which fails so as to tell what `f` gave. */
async function ask(author, body, withhold = []) {
  const bundle = `const { defineChecks, fail } = require("still-reachable/checks");
    module.exports.default = defineChecks({ exports: ["f"], withhold: ${JSON.stringify(withhold)} }, ({ core }) => {
      core("tells", async ({ f }) => fail(JSON.stringify(await f()) + "."));
    });`;
  const report = await browser.check({ source: `export function f() { ${body} }`, checks: [bundle], author });
  return report.checks[0].message.slice(0, -1);
}

/** A worker numbers the modules that it loads, and the number shows in a stack. */
const IS_NEW =
  "return /sandbox-source-1\\.js/.test(new Error().stack.split('\\n').find((line) => /sandbox-source/.test(line)));";
const getsNewWorker = async (author, withhold) => JSON.parse(await ask(author, IS_NEW, withhold));

/** Whether an author's next answer shares the worker. A busy machine or a worn frame can end one early. */
async function isSharedAfter(body, withhold) {
  for (let attempt = 0; attempt < 3; attempt++) {
    const author = `${++authors}`;
    await ask(author, body);
    if (!(await getsNewWorker(author, withhold))) return true;
  }
  return false;
}

describe("one author's answers", () => {
  test("share a worker, which no one else's does", async () => {
    expect(await isSharedAfter("return [1].map(String);")).toBe(true);
    for (const other of ["someone else", undefined]) {
      await ask("first", "");
      expect(await getsNewWorker(other)).toBe(true);
    }
    expect(await getsNewWorker(undefined)).toBe(true);
  });

  test("do not keep it running when no more come", async () => {
    await ask("idle", "");
    await setTimeout(1_500);
    expect(await getsNewWorker("idle")).toBe(true);
  });

  test.each([
    "globalThis.cache = 1",
    "Function('return this')()[Symbol()] = 1",
    "Promise.myAll = () => {}",
    "Object.setPrototypeOf(Promise, Map)",
    "Object.preventExtensions(Promise)",
    "onunhandledrejection = () => {}",
    "Object.defineProperty(self, 'onerror', { get() { for (;;); } })",
    "addEventListener('error', () => {})",
    "new FinalizationRegistry(() => {})",
    "Atomics",
    "crypto",
    "console.count()",
    "track({}, 'mine')",
    "f.kept = new Array(1e5).fill(0)",
    "return new Promise(() => {})",
  ])("do not share one after %s", async (body) => {
    expect(await isSharedAfter(body)).toBe(false);
  });

  test("cannot pass a withheld built-in from one to the next", async () => {
    expect(await isSharedAfter("Promise.race", ["Promise.all"])).toBe(true);
    expect(await isSharedAfter("Promise.all", ["Promise.all"])).toBe(false);
  });

  test("each start with the clock at zero, no timer set and nothing withheld", async () => {
    const LOOK = `const start = [performance.now(), setTimeout(() => {}), typeof Promise.all];
      return new Promise((resolve) => setTimeout(resolve, 900, start));`;
    const LEAVE = `setInterval(() => { if (performance.now() > 600) throw new Error("left behind"); }, 70);
      return new Promise((resolve) => setTimeout(resolve, 500));`;
    await ask("clock", LEAVE, ["Promise.all"]);
    expect(await ask("clock", LOOK)).toBe('[0,1,"function"]');
  });
});

test("every sample answer gets its stated result after answers to other exercises", async () => {
  const columns = [];
  for (const read of findExercises("content").values()) {
    const { id, folder, solution, right, wrong } = read();
    const checks = [await bundleChecks(join(folder, "checks.ts"))];
    const samples = [{ name: "solution.js", source: solution }, ...right, ...wrong];
    columns.push(samples.map((sample, row) => ({ ...sample, id, checks, author: `row ${row}` })));
  }
  const answers = columns.flat();
  const mistakes = [];
  let reports = 0;
  await checkAll(answers, { check: (answer) => browser.check(answer), lanes: 2 }, (index, report) => {
    const { id, name, fails } = answers[index];
    const isRight = fails
      ? report.checks.some((check) => check.name === fails && check.status === "fail")
      : report.verdict === "pass";
    if (!isRight) mistakes.push(`${id} ${name}: ${report.verdict}`);
    reports++;
  });
  expect([reports, mistakes]).toEqual([answers.length, []]);
  expect(reports).toBeGreaterThan(300);
}, 600_000);
