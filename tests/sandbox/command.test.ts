import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { command, useFolders } from "./session.ts";

const folder = useFolders();

/** The files of the walk-through in the authoring guide, so that the guide is itself tested. */
const GUIDE = Object.fromEntries(
  [...readFileSync("docs/authoring.md", "utf8").matchAll(/^```\w+ (\S+\.\w+)\n([\s\S]*?)^```$/gm)].map(
    ([, name, text]) => [`once/${name}`, text],
  ),
);

test.each([
  [[], 2, /Usage/],
  [["--help"], 0, /serve.*list.*run.*check.*verify/s],
  [["check", "--help"], 0, /<exercise> <file\.\.\.>/],
  [["fly"], 2, /unknown command/],
  [["run"], 2, /missing required argument/],
  [["run", "nowhere.js"], 2, /Cannot read nowhere\.js: there is no such file/],
  [["run", "src"], 2, /it is a folder/],
  [["check", "nope", "a.js"], 2, /no exercise "nope"/],
  [["verify", "nope"], 2, /no chapter, lesson or exercise "nope"/],
  [["list", "--content", "nowhere"], 2, /no such folder/],
  [["serve", "--port", "many"], 2, /0 to 65535/],
])("%j exits with %i", async (args, status, text) => {
  const result = await command(args);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(text)]);
});

test("a browser setting that names no program is reported", async () => {
  const result = await command(["run", "tests/cases/heap/timers-leak.js"], {
    env: { STILL_REACHABLE_CHROMIUM: "no-such-browser" },
  });
  expect([result.status, result.stderr]).toEqual([
    2,
    expect.stringContaining('"no-such-browser", which is not a program'),
  ]);
});

test.skipIf(process.platform !== "linux")("the browser leaves nothing in the temporary folder", async () => {
  const TMPDIR = folder({});
  const { status } = await command(["run", "tests/cases/heap/timers-leak.js"], { env: { TMPDIR } });
  expect([status, readdirSync(TMPDIR)]).toEqual([0, []]);
});

test("list prints one object", async () => {
  const { json } = await command(["list", "--json"]);
  expect(json).toHaveLength(1);
  expect(json[0].lessons).toContainEqual(
    expect.objectContaining({ id: "combinators/all", url: "/learn/combinators/all/" }),
  );
  expect(json[0].exercises).toContainEqual(
    expect.objectContaining({ id: "promise-all", lesson: "combinators/all", memory: false }),
  );
  expect(json[0].exercises).toContainEqual(expect.objectContaining({ id: "sibling-leak", memory: true }));
});

test("run reads files as editors save them, and one bad file loses no other", async () => {
  const text = "const é = `ü\r\n日`;\r\nconsole.log(é);\r\n";
  const files = {
    "bom.js": `\uFEFF${text}`,
    "utf16le.js": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "latin1.js": Buffer.from("console.log('é')", "latin1"),
    "utf16be.js": Buffer.from(text, "utf16le").swap16(),
    "typed.ts": text.replace("é =", "é: string ="),
  };
  const { json, status, stderr } = await command(["run", "--json", ...Object.keys(files)], {
    cwd: folder(files),
  });
  const result = { outcome: "done", log: ["ü\n日"], alive: [], collected: [] };
  expect(json).toEqual(
    ["bom.js", "utf16le.js", "utf16be.js", "typed.ts"].map((file) => ({ file, ...result })),
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining("latin1.js: it is not UTF-8")]);
});

test("readable output cannot steer the terminal", async () => {
  const { stdout, status } = await command(["run", "a.js"], {
    cwd: folder({ "a.js": "console.log('\\x1b[2J');\nthrow new Error('no');" }),
  });
  expect([status, stdout]).toEqual([1, "a.js  error\n  \\x1b[2J\n  Uncaught Error: no (line 2)\n"]);
});

test("check prints a verdict for each file", async () => {
  const files = ["ok-for-of-counter.js", "bad-push-order.js"];
  const { json, status } = await command(["check", "promise-all", "--json", ...files], {
    cwd: "tests/cases/combinators/promise-all",
  });
  expect([status, json.map(({ file, verdict }) => [file, verdict])]).toEqual([
    1,
    [
      [files[0], "pass"],
      [files[1], "fail"],
    ],
  ]);
  expect(json[1].checks[0]).toMatchObject({
    name: "keeps the input's order",
    tier: "core",
    status: "fail",
    message: expect.stringContaining("['fast', 'slow']"),
  });
});

describe("verify", () => {
  const verify = (files) => command(["verify", "--json", "--content", folder(files)]);

  test("passes the exercise that the authoring guide builds", async () => {
    const { json, status } = await verify(GUIDE);
    expect([status, json]).toEqual([0, [{ id: "once", ok: true, problems: [] }]]);
  });

  test("finds each way in which an exercise can be unsound", async () => {
    const { json, status } = await verify({
      ...GUIDE,
      "once/starter.js": GUIDE["once/solution.js"],
      "once/solution.js": GUIDE["once/wrong/falsy.js"],
      "once/right/boxed.js": GUIDE["once/starter.js"],
      "once/wrong/falsy.js": GUIDE["once/wrong/falsy.js"].replace("||=", "??="),
      "once/wrong/forgets.js": GUIDE["once/wrong/forgets.js"].replace("every time", "always"),
      "once/scenario.js": "",
    });
    const starts = [
      "solution.js must pass",
      "right/boxed.js must pass",
      "starter.js must load and then fail",
      "wrong/falsy.js must fail",
      "wrong/forgets.js names a check",
      "wrong/ needs an answer that works but leaks",
      "wrong/ needs a frees-too-much.js",
      "scenario.js must track",
    ];
    expect([status, json[0].problems]).toEqual([1, starts.map((start) => expect.stringContaining(start))]);
  });

  test("finds a figure that the tracer cannot draw", async () => {
    const figure = '<TracedFigure id="a" caption="A">\n\n```js\nnew Intl.Collator();\n```\n\n</TracedFigure>';
    const { json, status } = await verify({ "page.mdx": `---\ntitle: A\nsummary: B\n---\n\n${figure}` });
    expect([status, json[0].problems]).toEqual([1, [expect.stringMatching(/figure "a".*Intl/s)]]);
  });

  test("finds a false output in an example and in a prediction", async () => {
    const fence = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\``;
    const lesson = [
      "---\ntitle: A\nsummary: B\n---",
      '<Example id="true">',
      fence("js", "null.a"),
      fence("output", "Uncaught TypeError: …"),
      "</Example>",
      '<Example id="false">',
      fence("js", "console.log(1)"),
      fence("output", "2"),
      "</Example>",
      '<Predict id="guess">',
      fence("js", "console.log(1)"),
      fence("choice", "1"),
      fence("choice correct", "2"),
      "Why.",
      "</Predict>",
    ];
    const { json, status } = await verify({
      "01-a/chapter.yml": "title: A\nsummary: B",
      "01-a/01-b/index.mdx": lesson.join("\n\n"),
    });
    expect([status, json[0].problems]).toEqual([
      1,
      [expect.stringContaining('example "false"'), expect.stringContaining('prediction "guess"')],
    ]);
  });
});
