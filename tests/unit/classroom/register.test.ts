import { describe, expect, test } from "vitest";
import { readHandIns } from "../../../src/classroom/hand-ins.ts";
import { assignment, bytes, exercises, fixture, given, kinds, register, submission, zip } from "./samples.ts";

const files = ({ entries }) => entries.map(({ student, handIn }) => `${student.name}: ${handIn?.file}`);
const [ann, ben] = [submission("Ann Lee", "001"), submission("Ben Roy", "002")];
const ROSTER = 'Name,ID\n"Lee, Ann",001\nBen Roy,002';

describe("files", () => {
  test("a zip may hold folders, zips and clutter, and every other file is named", async () => {
    const result = await register({
      "class.zip": zip({
        "a/b/work (1).json": ann,
        "__MACOSX/a/b/._work (1).json": "\0",
        "a/.DS_Store": "\0",
        "ben.zip": zip({ "work.json.txt": ben }),
        "essay.docx": zip({ "word.xml": "" }),
        "cut.json": '{"version": 1, "stud',
        "cut.zip": zip({ "x.json": ann }).subarray(0, 40),
      }),
    });
    expect(files(result)).toEqual([
      "Ann Lee: class.zip/a/b/work (1).json",
      "Ben Roy: class.zip/ben.zip/work.json.txt",
    ]);
    expect(kinds(result)).toEqual([
      "unreadable: class.zip/cut.json",
      "unreadable: class.zip/cut.zip",
      "ignored: class.zip/essay.docx",
    ]);
  });

  test("one student's oversized file or zip costs no one else", async () => {
    const many = Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`${index}.json`, ""]));
    const big = new Uint8Array(7 * 2 ** 20);
    const result = await register({
      "class.zip": zip({
        "ann.json": ann,
        "big.json": new Uint8Array(8 * 2 ** 20 + 1),
        "bomb.zip": zip({ a: big, b: big, c: big, d: big, e: big }),
        "deep.zip": zip({ "2.zip": zip({ "3.zip": zip({ "x.json": ben }) }) }),
        "many.zip": zip(many),
      }),
    });
    expect(files(result)).toEqual(["Ann Lee: class.zip/ann.json"]);
    expect(result.notices.map(({ message }) => message)).toEqual([
      "Not marked: it is larger than 8 MB.",
      "Not marked: it unpacks to more than 32 MB.",
      "Not marked: it is a zip inside 3 other zips.",
      "Not marked: it holds more than 500 files.",
    ]);
  });

  test("a batch beyond the limits is refused before any file is read", async () => {
    const read = () => expect.unreachable();
    const batch = (length, size) =>
      Array.from({ length }, (_, index) => ({ path: `${index}.json`, size, read }));
    await expect(readHandIns(assignment, batch(20_001, 1))).rejects.toThrow("more than 20,000 files");
    await expect(readHandIns(assignment, batch(100, 2 ** 23))).rejects.toThrow("more than 512 MB");
  });

  test("a zip that would take the batch over its limit is refused by itself", async () => {
    const others = Array.from({ length: 19_997 }, (_, index) => ({ path: `${index}.pdf`, size: 1 }));
    const batch = [...given({ "b.zip": zip({ 1: ben, 2: ben }), "a.json": ann }), ...others];
    const { handIns, notices } = await readHandIns(assignment, batch);
    expect(handIns.map(({ file }) => file)).toEqual(["a.json"]);
    expect(notices[0]).toMatchObject({ subject: "b.zip", message: expect.stringContaining("20,000 files") });
  });

  test("a file that is larger than its zip says is refused", async () => {
    const archive = Buffer.from(zip({ "a.json": `${JSON.stringify(ann)}${" ".repeat(2 ** 22)}` }));
    archive.writeUInt32LE(200, 22);
    archive.writeUInt32LE(200, archive.lastIndexOf("PK\x01\x02") + 24);
    expect(kinds(await register({ "c.zip": archive }))).toEqual(["unreadable: c.zip/a.json"]);
  });

  test("source files go to their folder's or their account's student", async () => {
    const { handIns, notices } = await readHandIns(
      assignment,
      given({
        "ann/work.json": ann,
        "ann/mend (1).js": Buffer.from("\uFEFFé\r\n", "utf16le"),
        "ann/notes.js": "",
        "Cy Poe/write.ts": "c",
        "all/roybn_7_9_write-1.js": "b",
      }),
      exercises,
    );
    expect(handIns.map(({ student, answers }) => [student.name, Object.fromEntries(answers)])).toEqual([
      ["Ann Lee", { write: { source: "pppp" }, mend: { source: "é\n" } }],
      ["Cy Poe", { write: { source: "c", language: "ts" } }],
      ["roybn", { write: { source: "b" } }],
    ]);
    expect(kinds({ notices })).toEqual(["ignored: ann/notes.js"]);
  });

  const answers = ({ entries }) =>
    entries.map(({ student, handIn }) => [
      student.name,
      ...[...handIn.answers.values()].map(({ source }) => source),
    ]);

  test("a folder inside a student's own is not taken for a student", async () => {
    const result = await register({
      "in/ann/src/write.js": "a",
      "in/ann/mend/mend.js.txt": "aa",
      "in/bo/src/write.js": "b",
      "in/cy/work.json": submission("Cy Poe", "3", {}),
      "in/cy/src/write.js": "c",
    });
    expect(answers(result).sort()).toEqual([
      ["Cy Poe", "c"],
      ["ann", "a", "aa"],
      ["bo", "b"],
    ]);
    expect(result.notices).toEqual([]);
  });

  test("two folders of one name are two students", async () => {
    const result = await register({ "lab-1/Ann Lee/write.js": "a", "lab-2/Ann Lee/write.js": "b" });
    expect(answers(result)).toEqual([
      ["Ann Lee", "a"],
      ["Ann Lee", "b"],
    ]);
    expect(result.notices).toMatchObject([
      { kind: "identity", message: expect.stringContaining("lab-1/Ann Lee, lab-2/Ann Lee") },
    ]);
  });

  test.each([
    ["ffff\n", "pppp", "ignored: ann/write.js"],
    ["", "pppp", "ignored: ann/write.js"],
    ["ppf", "ppf", "duplicate: Ann Lee (001)"],
  ])("a source file of %j beside a submission leaves %j to be marked", async (source, marked, notice) => {
    const result = await register({ "ann/work.json": ann, "ann/write.js": source });
    expect([answers(result), kinds(result)]).toEqual([[["Ann Lee", marked]], [notice]]);
  });
});

describe("without a roster", () => {
  test("of duplicates the last saved counts, and else the last download", async () => {
    const at = (savedAt) => ({ ...ann, savedAt });
    const result = await register({
      "a.json": at("2027-02-02T00:00Z"),
      "b.json": at("2027-02-01T00:00Z"),
      "ben (10).json": ben,
      "ben (9).json": ben,
      "ben.json": ben,
    });
    expect(files(result)).toEqual(["Ann Lee: a.json", "Ben Roy: ben (10).json"]);
    expect(kinds(result)).toEqual(["duplicate: Ann Lee (001)", "duplicate: Ben Roy (002)"]);
    expect(result.notices[1].message).toContain("Not marked: ben (9).json, ben.json.");
  });

  test("two students who give one id are both kept", async () => {
    const result = await register({ "a.json": ann, "b.json": submission("Ben Roy", "001") });
    expect(files(result)).toEqual(["Ann Lee: a.json", "Ben Roy: b.json"]);
    expect(kinds(result)).toEqual(["duplicate: Ann Lee (001) and Ben Roy (001)"]);
  });

  test("work is late by its own date or by Canvas's word", async () => {
    const { entries } = await register({
      "leeann_LATE_1_2_w.json": ann,
      "b.json": { ...ben, savedAt: "2027-03-01T18:00:01+0100" },
      "c.json": submission("Cy", "3", undefined, { savedAt: "2027-03-01T18:00:00+01:00" }),
    });
    expect(entries.map(({ isLate }) => isLate)).toEqual([true, true, false]);
  });

  test("work for another assignment is listed, and marked only if just the title differs", async () => {
    const result = await register({
      "a.json": { ...ann, assignment: "Week 2" },
      "b.json": { ...ben, answers: { other: "x" } },
      "c.json": submission("Cy", "3", undefined, { assignment: { ...assignment, title: "Weke 3" } }),
    });
    expect(files(result)).toEqual(["Cy: c.json"]);
    expect(kinds(result)).toEqual(
      ["Ann Lee (001)", "Ben Roy (002)", "Cy (3)"].map((name) => `other-assignment: ${name}`),
    );
  });
});

describe("with a roster", () => {
  test("ids match without their zeros, and the missing and the unknown are listed", async () => {
    const result = await register(
      { "a.json": submission("ann lee", 1), "c.json": submission("Cy", "9") },
      ROSTER,
    );
    expect(files(result)).toEqual(["Lee, Ann: a.json", "Ben Roy: undefined", "Cy: c.json"]);
    expect(kinds(result)).toEqual(["missing: Ben Roy (002)", "unmatched: Cy (9)"]);
  });

  test("a match by name or by id alone is made and flagged", async () => {
    const result = await register(
      { "a.json": submission("Ánn Lee", "77"), "b.json": submission("X", "002") },
      ROSTER,
    );
    expect(files(result)).toEqual(["Lee, Ann: a.json", "Ben Roy: b.json"]);
    expect(kinds(result)).toEqual(["identity: Lee, Ann (001)", "identity: Ben Roy (002)"]);
  });

  test.each(["Ben Roy", "Stranger"])("%s cannot displace the student whose id they give", async (name) => {
    const later = submission(name, "001", undefined, { savedAt: "2027-01-01" });
    const result = await register({ "a.json": ann, "z.json": later }, ROSTER);
    expect(files(result)).toEqual(["Lee, Ann: a.json", "Ben Roy: undefined", `${name}: z.json`]);
  });

  test("namesakes are told apart by id, and never guessed", async () => {
    const roster = "Name,ID\nAnn Lee,001\nAnn Lee,003";
    const result = await register({ "a.json": ann, "b.json": submission("Ann Lee", "?") }, roster);
    expect(result.entries.map(({ handIn }) => handIn?.file)).toEqual(["a.json", undefined, "b.json"]);
    expect(result.notices.at(-1).message).toContain("It could be Ann Lee (001) or Ann Lee (003).");
  });

  test.each([
    ["canvas-gradebook.csv", "oneilben_4102_77_work.json"],
    ["moodle-gradebook.csv", "Ben O’Neil_31_assignsubmission_file/work.json"],
    ["moodle-gradebook.csv", "Ben O'Neil_31_assignsubmission_file_work.json"],
  ])("with %s, %s is the sender's whoever it names", async (roster, path) => {
    const result = await register(
      { "all.zip": zip({ [path]: submission("Zoë Šimić", "00123") }) },
      fixture(roster),
    );
    expect(result.entries.map(({ handIn }) => handIn?.file)).toEqual([undefined, `all.zip/${path}`]);
    expect(result.notices.map(({ kind }) => kind)).toEqual(["missing", "identity"]);
  });

  test("a Moodle account that fits two namesakes cannot be signed over to a third student", async () => {
    const files = {
      "Ann Lee_5_assignsubmission_file/w.json": ben,
      "Ann Lee_6_assignsubmission_file/w.json": ann,
    };
    const { entries } = await register(files, `${ROSTER}\nAnn Lee,003`);
    expect(entries.map(({ handIn }) => handIn?.account.number)).toEqual(["6", undefined, undefined, "5"]);
  });

  test.each([
    [fixture("canvas-gradebook.csv"), "oneilben_4102_77_work.json", /^O.Neil, Ben/],
    [fixture("moodle-gradebook.csv"), "Ben O’Neil_31_assignsubmission_file/work.json", /^Ben O.Neil/],
    [undefined, "leeann_7_9_write.js", /^Ann Lee/],
  ])("an unreadable file is put against the account that sent it: %#", async (roster, path, student) => {
    const { notices } = await register({ [path]: Buffer.of(0xff, 0x41), "leeann_7_8_w.json": ann }, roster);
    expect(notices.filter(({ kind }) => kind === "unreadable")).toMatchObject([
      { subject: path },
      { subject: expect.stringMatching(student), message: expect.stringContaining(path) },
    ]);
  });

  test("a name that only looks like Canvas's is no account", async () => {
    const work = bytes(submission("Zoë Šimić", "00123"));
    const { entries } = await register({ "week_4102_1_zoe.json": work }, fixture("canvas-gradebook.csv"));
    expect(entries.map(({ handIn }) => !!handIn)).toEqual([true, false]);
  });
});
