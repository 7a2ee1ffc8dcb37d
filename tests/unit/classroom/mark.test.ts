import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { commonFailures } from "../../../src/classroom/common-failures.ts";
import { FORMATS } from "../../../src/classroom/export/formats.ts";
import { gradescopeResults } from "../../../src/classroom/export/gradescope.ts";
import { fixture, kinds, mark, report, submission } from "./samples.ts";

const classOf = (...answers) =>
  Object.fromEntries(
    answers.map((given, index) => [`${index}.json`, submission(`S${index}`, `s${index}`, given)]),
  );
const scores = ({ students }) =>
  students.map(({ score, exercises }) => [...exercises.map((mark) => mark.score), score]);

describe("marking", () => {
  test("core checks earn their share, but not those that the starter passed already", async () => {
    const marks = await mark(
      classOf(
        { write: "pppp", mend: "pppp" },
        { write: "ppf", mend: "pppf" },
        { write: "fpff", mend: "fppf" },
        { write: "ffff\n", mend: " " },
      ),
    );
    expect(scores(marks)).toEqual([
      [10, 6, 16],
      [6.67, 3, 9.67],
      [2.5, 0, 2.5],
      [0, 0, 0],
    ]);
    expect(marks.students[3].exercises.map(({ verdict }) => verdict)).toEqual(["missing", "missing"]);
    expect(commonFailures(marks)[0]).toEqual({
      exercise: "write",
      check: "check 2",
      failed: 2,
      attempted: 3,
    });
  });

  test("identical answers are checked once", async () => {
    const seen = [];
    const check = async ({ source }) => seen.push(source) && report(source);
    const marks = await mark(classOf({ write: "pf" }, { write: "pf" }, { write: "fp" }), undefined, {
      check,
    });
    expect(seen).toEqual(["pf", "fp", "ffff"]);
    expect(marks.students.map(({ score }) => score)).toEqual([5, 5, 5]);
  });

  test("a student's answers go in a row to one lane, and an answer that two gave goes with no one's", async () => {
    const seen = [];
    const check = async ({ source, author }, lane) => seen.push({ source, author, lane }) && report(source);
    const students = classOf(
      { write: "pf", mend: "pppf" },
      { write: "fp", mend: "pfpf" },
      { write: "pf" },
      { write: "pp", mend: "pppp" },
    );
    await mark(students, undefined, { check });
    const of = (source) => seen.find((job) => job.source === source);
    expect(of("pf").author).toBeUndefined();
    expect(new Set(["pppf", "fp", "pp"].map((source) => of(source).author ?? "none")).size).toBe(3);
    expect(of("fp").author).toBeDefined();
    expect({ ...of("pfpf"), source: "fp" }).toEqual(of("fp"));
  });

  test("an answer that was cut short is checked again with no author, so in a new worker", async () => {
    const check = async ({ source, author }) =>
      author ? { ...report("", { kind: "blocked", message: "" }), verdict: "timeout" } : report(source);
    expect(scores(await mark(classOf({ write: "pf" }), undefined, { check }))).toEqual([[5, 0, 5]]);
  });

  test.each([
    ["blocked", "timeout"],
    ["memory", "error"],
    ["sandbox", "inconclusive"],
  ])("a %s problem that a neighbour caused does not count", async (kind, verdict) => {
    let running = 0;
    const check = async ({ source }) => {
      running++;
      await setImmediate();
      const isCrowded = running > 1;
      await setImmediate();
      running--;
      return isCrowded ? { ...report("ss", { kind, message: "" }), verdict } : report(source);
    };
    const marks = await mark(classOf({ write: "pp" }, { write: "ppp" }, { write: "pf" }), undefined, {
      check,
    });
    expect(marks.students.map(({ score }) => score)).toEqual([10, 10, 5]);
  });

  test.each(["pps", "pfs"])(
    "a check with no result (%s) is retried, flagged and never scored",
    async (source) => {
      let tries = 0;
      const check = async (answer) => {
        if (answer.source === source) tries++;
        return report(answer.source);
      };
      const marks = await mark(classOf({ write: source, mend: "pppp" }), undefined, { check });
      expect(tries).toBe(3);
      expect(scores(marks)).toEqual([[null, 6, null]]);
      expect(kinds(marks)).toEqual(["inconclusive: S0 (s0)"]);
      expect(FORMATS.csv.write(marks)).toContain("S0,s0,,6,,16,inconclusive\r\n");
      expect(FORMATS.canvas.write(marks)).toContain("S0,,s0,,,\r\n");
      expect(FORMATS.moodle.write(marks)).toContain("S0,s0,,\r\n");
      expect(gradescopeResults(marks)).not.toContain('"score"');
    },
  );

  test("cancelling starts nothing more and gives no marks", async () => {
    const controller = new AbortController();
    let started = 0;
    const check = async ({ source }) => ++started && report(source);
    const onProgress = ({ done }) => done === 1 && controller.abort();
    const files = classOf(...["p", "pp", "ppp", "pppp", "ppppp"].map((write) => ({ write })));
    await expect(mark(files, undefined, { check, onProgress, signal: controller.signal })).rejects.toThrow(
      "abort",
    );
    expect(started).toBe(2);
  });
});

describe("exports", () => {
  const lines = (text) => text.trimEnd().split("\r\n");
  const work = {
    "z.json": submission("Zoë Šimić", "00123"),
    "x.json": submission("=1+1", "@x", { write: "pf" }),
  };

  test("the plain CSV keeps zeros and text in Excel", async () => {
    const more = { "a.json": submission("<b>;=2", "1E5"), "b.json": submission('A "B", C', "42") };
    expect(lines(FORMATS.csv.write(await mark({ ...work, ...more })))).toEqual([
      "\uFEFFName,ID,write,mend,Total,Out of,Notes",
      'Zoë Šimić,"=""00123""",10,0,10,16,',
      "'=1+1,'@x,5,0,5,16,",
      '"<b>;=2","=""1E5""",10,0,10,16,',
      '"A ""B"", C",42,10,0,10,16,',
    ]);
  });

  test("the Canvas CSV fills the gradebook's own column and rows", async () => {
    const gradebook = String(fixture("canvas-gradebook.csv")).replace(": Promesas", "");
    expect(lines(FORMATS.canvas.write(await mark(work, gradebook)))).toEqual([
      "Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (881)",
      "Points Possible,,,,,16",
      '"Šimić, Zoë",4101,00123,zsimic,Lab A,10',
      '"O’Neil, Ben",4102,00456,boneil,Lab B,',
      '"\'=1+1 (@x), not on the roster",,,,,5',
    ]);
  });

  test("without a roster, Canvas's id comes from the file's name", async () => {
    const marks = await mark({ "simiczoe_4101_9_w.json": work["z.json"] });
    expect(lines(FORMATS.canvas.write(marks))[2]).toBe("Zoë Šimić,4101,00123,,,10");
  });

  test.each([
    "simiczoe_2026_11_30.json",
    "simiczoe_30_11_2026_final.json",
    "simiczoe_20261130_1405_w.json",
    "simiczoe_00123_1_w.json",
    "zoe_3_1_work.json",
  ])("no Canvas id is made out of %s", async (name) => {
    expect(lines(FORMATS.canvas.write(await mark({ [name]: work["z.json"] })))[2]).toBe(
      "Zoë Šimić,,00123,,,10",
    );
  });

  test("the Moodle CSV has no row without an id, and says whom it leaves out or cannot confirm", async () => {
    const files = { "a.json": submission("Ann", "a1"), "Cy/write.js": "pppp" };
    const marks = await mark(files, "Name\nAnn\nBen\nCy");
    expect(lines(FORMATS.moodle.write(marks)).slice(1)).toEqual(["Ann,a1,,10"]);
    expect(FORMATS.moodle.warn(marks)).toMatch(/could not match: Cy\. .*check the ids.*: Ann \(a1\)\.$/);
    expect(FORMATS.moodle.warn(await mark(files, "Name,ID\nAnn,a1\nCy,c3"))).toBeUndefined();
  });

  test("Gradescope is told which files disagree about the student, and not that they were marked", async () => {
    const marks = await mark({ "a.json": submission("An", "1"), "b.json": submission("Ann", "1") });
    const { score, output } = JSON.parse(gradescopeResults(marks));
    expect([score, output]).toEqual([
      0,
      expect.stringContaining("a.json is signed An (1), and b.json is signed Ann (1)"),
    ]);
    expect(output).not.toContain("marked");
  });

  test("the Moodle CSV holds only users that Moodle knows", async () => {
    expect(lines(FORMATS.moodle.write(await mark(work, fixture("moodle-gradebook.csv"))))).toEqual([
      "Full name,ID number,Email address,Week 3",
      "Zoë Šimić,00123,zoe@example.org,10",
      "Ben O’Neil,,ben@example.org,",
    ]);
  });

  test("the JSON holds every student and notice, with names as they were typed", async () => {
    const { students, notices } = JSON.parse(FORMATS.json.write(await mark(work, fixture("roster.csv"))));
    expect(students.map(({ student, score }) => [student.name, score])).toEqual([
      ["Zoë Šimić", 10],
      ["O’Neil, Ben", null],
      ["=1+1", 5],
    ]);
    expect(notices.map(({ kind }) => kind)).toEqual(["missing", "unmatched"]);
  });

  test("Gradescope is told why there is nothing to mark", async () => {
    expect(JSON.parse(gradescopeResults(await mark({ "a.json": "{" })))).toMatchObject({
      score: 0,
      output: expect.stringContaining("a.json: Not marked: it is not valid JSON"),
    });
    expect(JSON.parse(gradescopeResults(await mark(work))).output).toContain("more than one student");
  });
});
