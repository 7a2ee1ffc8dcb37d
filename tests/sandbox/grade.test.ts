import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { findExercises } from "../../src/course/read-course.ts";
import { bytes, submission, zip } from "../unit/classroom/samples.ts";

const root = mkdtempSync(join(tmpdir(), "grade-test-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(files) {
  for (const [path, value] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytes(value));
  }
}
const read = (path) => readFileSync(join(root, path), "utf8");
const command = (...args) =>
  spawnSync(process.execPath, [resolve("dist/cli/main.js"), ...args], { cwd: root, encoding: "utf8" });
const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const exercise = (id) => findExercises("content").get(id)();
const [all, leak] = [exercise("promise-all"), exercise("sibling-leak")];
const pushes = all.wrong.find(({ name }) => name === "wrong/push.js");
const right = { "promise-all": all.solution, "sibling-leak": leak.solution };
const assignment = (points) => ({
  version: 1,
  title: "Week 3",
  exercises: Object.entries(points).map(([id, value]) => ({ id, points: value })),
});

const checksFile = (name, body) => `import { defineChecks, expect } from "still-reachable/checks";
export default defineChecks({ exports: ["${name}"] }, ({ core }) => core("the teacher's", (answer) => ${body}));`;

write({
  "week.json": assignment({ "promise-all": 10, "sibling-leak": 5 }),
  "ann.json": submission("Ann", "001", right),
  "exam.json": assignment({ "promise-all": 10, double: 4 }),
  "secret/promise-all.checks.ts": checksFile(
    "promiseAll",
    'expect(answer.promiseAll.length, "length").toBe(1)',
  ),
  "secret/double/task.md":
    "---\n{title: Double, level: easy, minutes: 1, kind: implement, hints: [a, b, c], explanation: d}\n---\nDouble it.",
  "secret/double/starter.js": "export const double = () => {};",
  "secret/double/solution.js": "export const double = (n) => 2 * n;",
  "secret/double/checks.ts": checksFile("double", 'expect(answer.double(4), "double(4)").toBe(8)'),
  "sat/work.json": submission("Ann", "001", {
    "promise-all": all.solution.replace("(inputs)", "(inputs, spare)"),
  }),
  "sat/double.js": "export const double = (n) => n + n;",
});

describe("grade", () => {
  test("regrades a class, in which no one's loop, crash or claim touches another's mark", () => {
    write({
      "class.zip": zip({
        "0.json": submission("Greedy", "5", {
          "promise-all": "const a = []; for (;;) a.push(new Array(1e6).fill(1.5));",
        }),
        "1.json": submission("Ann", "001", right),
        "2.json": submission("Loop", "2", {
          ...right,
          "promise-all": "export function promiseAll() { for (;;); }",
        }),
        "3.json": submission("Part", "3", {
          "promise-all": pushes.source,
          "sibling-leak": `${leak.starter}// tried`,
        }),
        "4.json": submission("Claim", "4", { "promise-all": "}{" }, { score: 15 }),
        "5.json": "not JSON",
      }),
    });
    const { stdout, stderr, status } = command("grade", "week.json", "class.zip", "--json", "--jobs", "3");
    const [greedy, ann, loop, part, claim] = jsonLines(stdout);
    expect(status).toBe(0);
    expect(stderr).toContain("class.zip/5.json: Not marked: it is not valid JSON");
    expect(ann).toMatchObject({
      student: { name: "Ann", id: "001" },
      score: 15,
      maxScore: 15,
      exercises: [
        { id: "promise-all", verdict: "pass", score: 10 },
        { id: "sibling-leak", verdict: "pass", score: 5 },
      ],
    });
    expect(greedy.score).toBe(0);
    expect(loop).toMatchObject({ score: 5, exercises: [{ verdict: "timeout" }, { verdict: "pass" }] });
    expect(claim).toMatchObject({ score: 0, exercises: [{ verdict: "error" }, { verdict: "missing" }] });
    const [{ score, passed, total, failed }, untouched] = part.exercises;
    expect(failed.map(({ name }) => name)).toContain(pushes.fails);
    expect(passed).toBeGreaterThan(0);
    expect(score).toBeCloseTo((10 * passed) / total, 2);
    expect(untouched).toMatchObject({ verdict: "fail", score: 0 });
  });

  // Chromium's workers draw their buffers from one pool.
  const HOARD = `const held = [];
    for (let size = 2 ** 30; size >= 1024; size /= 2) try { for (;;) held.push(new ArrayBuffer(size)); } catch {}
    export { held };`;

  test.each([
    ["runs away", "const held = []; for (;;) held.push(new Uint8Array(2 ** 20));"],
    ["hoards", HOARD],
    ["hoards and spins", `${HOARD} for (;;);`],
  ])(
    "an answer that %s with buffers costs no other answer a mark",
    (name, greed) => {
      const needs = [
        "new Uint8Array(2 ** 24)",
        "try { new Uint8Array(2 ** 20); } catch { throw new Error('no'); }",
      ];
      const other = (student) => ({
        "promise-all": `${all.solution};${needs[student % 2]} // ${student}`,
        "sibling-leak": `${leak.solution};let typed: number = ${student};`,
      });
      const students = Array.from({ length: 8 }, (_, index) => submission("S", `${index + 1}`, other(index)));
      const greedy = submission("Greedy", "0", { ...other(8), "promise-all": `${all.solution};${greed}` });
      write(Object.fromEntries([greedy, ...students].map((work, index) => [`${name}/${index}.json`, work])));
      const marks = jsonLines(command("grade", "week.json", name, "--json", "--jobs", "2").stdout);
      expect(marks[0].exercises[1].score).toBe(5);
      expect(marks.slice(1).map(({ score }) => score)).toEqual(students.map(() => 15));
    },
    120_000,
  );

  test("writes an export matched to a roster, and passes over the teacher's files in the folder", () => {
    write({
      "in/ann.json": read("ann.json"),
      "in/week.json": read("week.json"),
      "in/r.csv": "ID;Name\n1;Ann\n2;Ben",
    });
    const args = ["in/week.json", "in", "--roster", "in/r.csv", "--format", "moodle", "-o", "out/m.csv"];
    const { stderr, status } = command("grade", ...args);
    expect(status).toBe(0);
    expect(read("out/m.csv")).toBe("Full name,ID number,Email address,Week 3\r\nAnn,1,,15\r\nBen,2,,\r\n");
    expect(stderr.trim()).toBe("Missing students (1)\n  Ben (2): No work of theirs could be marked.");
  });

  test("takes extra checks and exercises from a private folder", () => {
    const [{ exercises }] = jsonLines(
      command("grade", "exam.json", "sat", "--private", "secret", "--json").stdout,
    );
    expect(exercises).toMatchObject([
      { verdict: "fail", failed: [{ name: "the teacher's" }] },
      { verdict: "pass", score: 4 },
    ]);
  });

  test("marks the rest when a file that was named cannot be read, and exits 2", () => {
    write({ "newer.json": { version: 2 } });
    const { stdout, status } = command("grade", "week.json", "newer.json", "ann.json");
    expect(stdout).toMatch(/10 +5 +15 {2}Ann \(001\)/);
    expect(stdout).toContain("newer.json: Not marked: it was made by a newer Still Reachable");
    expect(status).toBe(2);
    expect(read("newer.json")).toBe('{"version":2}');
  });

  test.each([
    [["exam.json", "ann.json"], 'the exercise "double", which does not exist'],
    [["ann.json", "week.json"], "it is a submission, not an assignment"],
    [["week.json", "exam.json"], "to mark. exam.json: Not marked: it is an assignment"],
    [["week.json", "nowhere"], "there is no such file or folder"],
    [["week.json", "ann.json", "-o", "ann.json"], "it is one of the files to read"],
    [["week.json", "ann.json", "--jobs", "0"], "from 1 to 32"],
  ])("refuses %j", (args, cause) => {
    expect(command("grade", ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("warns of private checks that are not used", () => {
    write({ "misnamed/promise-all.check.ts": "", "misnamed/helpers.ts": "" });
    const { stderr, status } = command("grade", "week.json", "ann.json", "--private", "misnamed");
    expect([status, stderr.trim().split("\n")]).toEqual([
      0,
      [
        expect.stringMatching(/promise-all\.check\.ts is not used.*promise-all\.checks\.ts/),
        expect.stringContaining("misnamed has no checks or exercises for this assignment"),
      ],
    ]);
  });

  test("stops at a mistake in the teacher's checks", () => {
    write({ "faulty/promise-all.checks.ts": "export default 1;" });
    expect(command("grade", "week.json", "ann.json", "--private", "faulty")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/faulty.promise-all\.checks\.ts: .*defineChecks/),
    });
  });
});

describe("autograder", () => {
  test("its zip marks a submission in Gradescope's folder layout", () => {
    expect(command("autograder", "exam.json", "--private", "secret").stdout).toContain("points to 14");
    const files = unzipSync(readFileSync(join(root, "autograder.zip")));
    write(
      Object.fromEntries(Object.entries(files).map(([path, data]) => [`autograder/source/${path}`, data])),
    );
    const at = (path) => join(root, "autograder", path);
    cpSync(at("source/run_autograder"), at("run_autograder"));
    cpSync(join(root, "sat"), at("submission"), { recursive: true });
    expect(spawnSync("bash", ["-n", at("source/setup.sh")]).status).toBe(0);

    // In place of setup.sh, which needs the network: only the packages that it would install.
    const { dependencies } = JSON.parse(read("autograder/source/still-reachable/package.json"));
    for (const name of Object.keys(dependencies)) {
      const link = at(`source/still-reachable/node_modules/${name}`);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(resolve("node_modules", name), link);
    }

    expect(spawnSync("bash", [at("run_autograder")], { encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
    });
    const { score, tests } = JSON.parse(read("autograder/results/results.json"));
    expect(tests).toMatchObject([
      {
        name: "promise-all",
        max_score: 10,
        status: "failed",
        output: expect.stringContaining("the teacher's"),
      },
      { name: "double", score: 4, max_score: 4, status: "passed", visibility: "visible" },
    ]);
    expect(score).toBeCloseTo(tests[0].score + 4);
  });

  test("warns of private checks that the solution fails", () => {
    write({ "harsh/promise-all.checks.ts": checksFile("promiseAll", 'expect(1, "one").toBe(2)') });
    expect(command("autograder", "week.json", "--private", "harsh", "-o", "harsh.zip")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("The solution to promise-all does not pass"),
    });
  });

  test("refuses checks that would not work from the zip", () => {
    write({ "outside.ts": read("secret/promise-all.checks.ts") });
    write({ "leaky/promise-all.checks.ts": 'export { default } from "../outside.ts";' });
    expect(command("autograder", "week.json", "--private", "leaky", "-o", "no.zip")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("outside their folder"),
    });
  });
});
