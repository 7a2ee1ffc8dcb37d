import { expect, test } from "vitest";
import { findExercises, readCourse } from "../../src/course/read-course.ts";
import { matchesStated } from "../../src/course/stated-output.ts";
import { diffRows } from "../../src/ui/workbench/diff-rows.ts";
import { useFolders } from "../sandbox/session.ts";

const folder = useFolders();
const HEAD = "---\ntitle: A\nsummary: B\n---\n\n";
const JS = "```js\n1\n```";
const TASK =
  "---\ntitle: T\nlevel: easy\nminutes: 1\nkind: fix\nhints: [a, b, c]\nexplanation: E\n---\nDo it.";
const exercise = (path) => ({
  [`${path}/task.md`]: TASK,
  [`${path}/checks.ts`]: "",
  [`${path}/starter.js`]: "",
  [`${path}/solution.js`]: "",
});
const lesson = (...parts) => ({
  "01-a/chapter.yml": "title: A\nsummary: B",
  "01-a/01-b/index.mdx": HEAD + parts.join("\n\n"),
});

test.each([
  [{ ...lesson(), "01-a/01-b/index.mdx": "Hello" }, /index\.mdx: it must start with front matter/],
  [{ ...lesson(), "01-a/chapter.yml": "title: A" }, /chapter\.yml: summary/],
  [{ ...lesson(), "01-a/lesson/index.mdx": HEAD }, /lesson: name this folder/],
  [lesson("<Exmaple />"), /index\.mdx:6: there is no component called <Exmaple>/],
  [lesson("An object such as {a} is…"), /index\.mdx:6: MDX would run/],
  [lesson("```output\n1\n```"), /index\.mdx:6: .*nothing would check it/],
  [lesson("<Example>", JS, "</Example>"), /index\.mdx:6: <Example> needs an id/],
  [lesson('<Example id="a">', JS, "</Example>", '<Example id="a">', JS, "</Example>"), /"a" is used twice/],
  [
    lesson('<Example id="a">', JS, "```output chromium\n1\n```", "</Example>"),
    /name each of chromium, firefox, webkit/,
  ],
  [
    lesson('<Predict id="a">', JS, "```choice\n1\n```", "```choice\n2\n```", "Why", "</Predict>"),
    /exactly one ```choice correct/,
  ],
  [lesson('<Exercise id="x" />'), /<Exercise id="x" \/> has no folder/],
  [{ ...lesson(), ...exercise("01-a/01-b/x") }, /needs <Exercise id="x" \/>/],
  [
    { ...lesson('<Exercise id="x" />'), ...exercise("01-a/01-b/x"), ...exercise("x") },
    /the id "x" is also used by/,
  ],
  [{ ...exercise("x"), "x/task.md": TASK.replace("easy", "tiny") }, /task\.md: level/],
  [{ ...exercise("x"), "x/task.md": TASK.replace("T\n", "`a`: b\n") }, /task\.md: invalid YAML.*line 2/],
  [{ ...exercise("x"), "x/wrong/a.js": "export {}" }, /a\.js:1: it must start with `\/\/ fails:/],
  [{ "x/task.md": TASK, "x/checks.ts": "" }, /starter\.js: this file is missing/],
])("a mistake is told by file and cause: %#", (files, message) => {
  expect(() => readCourse(folder(files))).toThrow(message);
});

test("content saved on Windows reads the same", () => {
  const windows = { ...exercise("x"), "x/task.md": `\uFEFF${TASK.replaceAll("\n", "\r\n")}` };
  expect(readCourse(folder(windows)).exercises).toMatchObject([{ id: "x", title: "T", task: "Do it." }]);
});

test("in stated output only … is special, and only within a line", () => {
  expect(matchesStated("TypeError: …\nend", "TypeError: a (b)\nend")).toBe(true);
  expect(matchesStated("a…", "a\nb")).toBe(false);
  expect(matchesStated("[1.5]", "[1x5]")).toBe(false);
});

test("a diff pairs changed lines, and ignores indentation", () => {
  const rows = diffRows(["a", "  b", "x", "y", "c"], ["a", "b", "z", "c", "d"]);
  expect(rows.map(({ left, right, isSame }) => `${left ?? "-"}${isSame ? "=" : "|"}${right ?? "-"}`)).toEqual(
    ["0=0", "1=1", "2|2", "3|-", "4=3", "-|4"],
  );
});

test("exercises are found by id without the lessons, and read the same", () => {
  const byId = (first, second) => first.id.localeCompare(second.id);
  const found = [...findExercises("content").values()].map((read) => read());
  expect(found.sort(byId)).toEqual(readCourse("content").exercises.toSorted(byId));
});
