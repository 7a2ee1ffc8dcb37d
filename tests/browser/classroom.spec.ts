import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { violations } from "./accessible.ts";
import { button, code, content, openEditor, pasteCode, test, verdict } from "./learner.ts";

const ALL = content("07-combinators/01-all/promise-all/solution.js");
const PUSHES = content("07-combinators/01-all/promise-all/wrong/push.js");
const RACE = content("07-combinators/03-race/promise-race/solution.js");
const fixture = (name) => `tests/fixtures/classroom/${name}`;
const FRAGMENT = new URL(readFileSync(fixture("assignment-link-v1.txt"), "utf8")).hash;

const file = (name, data) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(data) });
const submission = (name, id, answers) => JSON.stringify({ version: 1, student: { name, id }, answers });
const bench = (page, name) => page.getByRole("region", { name: `Write Promise.${name}`, exact: true });
const marking = (page) => page.getByRole("status", { name: "Marking" });
const sandboxFrames = (page) => page.frames().filter((frame) => frame.url() === "about:srcdoc");

/** Opens a page and waits until its script has taken over. */
async function visit(page, url) {
  await page.goto(url);
  await expect(page.locator("astro-island[ssr]")).toHaveCount(0);
}

async function downloadWith(page, label) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  return file(download.suggestedFilename(), readFileSync(await download.path()));
}

async function signIn(page, name, id) {
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("Your student id").fill(id);
  await page.keyboard.press("Enter");
}

/** Holds the page as it stands to WCAG 2.2 AA in both themes, and to a phone's width. */
async function expectAccessible(page) {
  for (const [colorScheme, width] of [
    ["dark", 375],
    ["light", 1280],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await violations(page)).toEqual([]);
  }
}

test("a teacher and three students go from a link to a CSV", async ({ page, browser }) => {
  test.setTimeout(300_000);
  await visit(page, "/classroom/set/");
  await page.getByLabel("Title").fill("Week 3 <i>");
  await page.getByLabel("Due date").fill("2099-03-01T17:00");
  await page.getByLabel("Show hints").uncheck();
  await expect(page.getByText("Choose at least one exercise.")).toBeVisible();
  await page.locator("summary", { hasText: "Combinators" }).click();
  await page.getByRole("checkbox", { name: /^Write Promise\.all medium/ }).check();
  await page.getByRole("checkbox", { name: /^Write Promise\.race/ }).check();
  await page.getByLabel("Points for Write Promise.race").fill("2.5");
  const link = await page.getByLabel("Link for students").inputValue();
  const assignment = await downloadWith(page, "Download the file");
  await expectAccessible(page);

  async function asStudent(work) {
    const student = await browser.newPage();
    const result = await work(student);
    await student.close();
    return result;
  }
  const start = async (student, name, id) => {
    await visit(student, link);
    await signIn(student, name, id);
    await expect(student.getByRole("heading", { name: "2 exercises left" })).toBeVisible();
  };
  const handIn = (student) => downloadWith(student, "Download my submission");

  const halfDone = await asStudent(async (student) => {
    await start(student, "Zoë Šimić", "00123");
    await pasteCode(bench(student, "all"), ALL);
    await button(bench(student, "all"), "Check").click();
    await expect(verdict(bench(student, "all"))).toContainText("Passed");
    await expect(student.getByRole("heading", { name: "1 exercise left" })).toBeVisible();
    await expect(student.getByRole("button", { name: /hint|solution/ })).toHaveCount(0);
    const saved = await handIn(student);
    await student.goto(new URL("/learn/combinators/all/", link).href);
    await openEditor(bench(student, "all"));
    await expect(code(bench(student, "all"))).not.toContainText("waiting");
    return saved;
  });
  const zoe = await asStudent(async (student) => {
    await visit(student, link.split("#")[0]);
    await student.getByLabel("Open a file").setInputFiles(halfDone);
    await expect(student.getByText("Working as Zoë Šimić (00123)")).toBeVisible();
    await openEditor(bench(student, "all"));
    await expect(code(bench(student, "all"))).toContainText("waiting");
    await pasteCode(bench(student, "race"), RACE);
    return handIn(student);
  });
  // These two share a computer.
  const [formula, looper] = await asStudent(async (student) => {
    await start(student, "=1+1", "7");
    await pasteCode(bench(student, "all"), PUSHES);
    const first = await handIn(student);
    await button(student, "Switch student").click();
    await signIn(student, "<b>Cy</b>", "8");
    await expect(student.getByText("It holds 0 of 2 answers")).toBeVisible();
    await pasteCode(bench(student, "all"), "for (;;);");
    await pasteCode(bench(student, "race"), RACE);
    return [first, await handIn(student)];
  });

  await visit(page, "/classroom/mark/");
  await page.getByLabel("Or open its file").setInputFiles(assignment);
  const zip = zipSync({
    "a/first.json": halfDone.buffer,
    [`a/${zoe.name}`]: zoe.buffer,
    [`b/${formula.name}`]: Buffer.from(JSON.stringify({ ...JSON.parse(formula.buffer), score: 12.5 })),
    "b/broken.json": Buffer.from("{"),
  });
  await page.getByLabel("Choose files").setInputFiles([file("class.zip", zip), looper]);
  const roster = "Name;ID\nZoë Šimić;00123\n=1+1;7\n<b>Cy</b>;8\nDee Absent;9";
  await page.getByLabel("Choose a roster").setInputFiles(file("roster.csv", roster));
  await expect(page.getByText("4 students.")).toBeVisible();
  await button(page, "Mark").click();
  await expect(marking(page)).toHaveText("Marked 3 students.", { timeout: 90_000 });
  await expect.poll(() => sandboxFrames(page)).toHaveLength(0);

  const notices = page.getByRole("region", { name: "To look at" });
  await expect(notices.getByRole("listitem")).toHaveText([
    /^class\.zip\/b\/broken\.json: Not marked/,
    /^Zoë Šimić \(00123\): .*Not marked: class\.zip\/a\/first\.json/,
    /^Dee Absent \(9\)/,
  ]);
  await expect(page.getByRole("row", { name: "<b>Cy</b>" })).toContainText("0 timed out");
  await expect(page.getByRole("region", { name: "What the class failed most" })).toContainText(
    "keeps the input's order",
  );
  await expectAccessible(page);

  await button(page, "=1+1").press("Enter");
  const dialog = page.getByRole("dialog", { name: "=1+1 (7)" });
  await expect(dialog).toContainText("keeps the input's order");
  await expect(dialog.locator("pre")).toContainText(".push(");
  const [passed, total] = /(\d+) of (\d+) core/.exec(await dialog.textContent()).slice(1);
  const part = Math.round((1000 * passed) / total) / 100;
  expect(part).toBeGreaterThan(0);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "=1+1")).toBeFocused();

  expect(String((await downloadWith(page, "Export Spreadsheet CSV")).buffer).split("\r\n")).toEqual([
    "\uFEFFName,ID,promise-all,promise-race,Total,Out of,Notes",
    'Zoë Šimić,"=""00123""",10,2.5,12.5,12.5,duplicate',
    `'=1+1,7,${part},0,${part},12.5,`,
    "<b>Cy</b>,8,0,2.5,2.5,12.5,",
    "Dee Absent,9,,,,12.5,missing",
    "",
  ]);
});

test("a dropped folder is marked, and marking can be cancelled", async ({ page }, info) => {
  for (const [name, source] of Object.entries({ Ann: RACE, Ben: "for (;;);" })) {
    const path = info.outputPath("class", name, "work.json");
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, submission(name, name, { "promise-race": source }));
  }
  await visit(page, `/classroom/mark/${FRAGMENT}`);
  await expect(marking(page)).toHaveText("Add the students' files first.");
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [info.outputPath("class")], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 500, data });
  await expect(page.getByText("Added 2 files.")).toBeVisible();
  await button(page, "Remove all").click();
  await page.getByLabel("Choose a folder").setInputFiles(info.outputPath("class"));
  await expect(page.getByText("Added 2 files.")).toBeVisible();

  await button(page, "Mark").click();
  // The starter is checked too, to count partial credit from.
  await expect(page.getByRole("progressbar", { name: "2 of 3 answers" })).toBeVisible();
  expect(sandboxFrames(page)).not.toHaveLength(0);
  await button(page, "Cancel").click();
  await expect(marking(page)).toHaveText("Cancelled. Nothing was marked.");
  await expect.poll(() => sandboxFrames(page)).toHaveLength(0);
  await expect(page.getByRole("table")).toHaveCount(0);
});

test("the Moodle export says whom it leaves out", async ({ page }, info) => {
  const path = info.outputPath("class", "Cy Poe", "src", "promise-race.js");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, RACE);
  writeFileSync(info.outputPath("class", "ann.json"), submission("Ann", "7", { "promise-race": RACE }));
  await visit(page, `/classroom/mark/${FRAGMENT}`);
  await page.getByLabel("Choose a folder").setInputFiles(info.outputPath("class"));
  await button(page, "Mark").click();
  const csv = String((await downloadWith(page, "Export Moodle CSV")).buffer);
  expect(csv.trim().split("\r\n").slice(1)).toEqual([expect.stringMatching(/^Ann,7,,[\d.]+$/)]);
  await expect(page.getByText("leaves out those whom Moodle could not match: Cy Poe.")).toBeVisible();
  await expectAccessible(page);
});

test("a student's work survives a reload, a corrected id, a bad file and an older file", async ({ page }) => {
  await visit(page, `/classroom/do/${FRAGMENT}`);
  await expectAccessible(page);
  await signIn(page, "Zoë Šimić", "0123");
  await pasteCode(bench(page, "race"), "// newer");
  await button(page, "Correct my details").click();
  await signIn(page, "Zoë Šimić", "00123");
  await page.getByRole("link", { name: "Skip to the content" }).press("Enter");
  await expect.poll(() => new URL(page.url()).hash).toBe(FRAGMENT);
  await page.reload();

  const restore = page.getByLabel("Restore from a submission file");
  await restore.setInputFiles(file("next.json", '{"version": 2}'));
  await expect(page.getByText("Cannot read next.json: it was made by a newer Still Reachable")).toBeVisible();
  await restore.setInputFiles(fixture("submission-v1.json"));
  await expect(page.getByText("This browser has different code for promise-race.")).toBeVisible();
  await openEditor(bench(page, "race"));
  await expect(code(bench(page, "race"))).toHaveText("// newer");
  await expectAccessible(page);
  await button(page, "Use the file's code").click();
  await expect(code(bench(page, "race"))).toContainText("Zoë’s answer");

  await page.goto(`/classroom/do/${FRAGMENT.slice(0, -30)}`);
  await expect(page.getByText("Cannot read this link: it is damaged or cut short")).toBeVisible();
  await page.getByRole("link", { name: "Week 3: Promesas" }).click();
  await expect(page.getByText("Working as Zoë Šimić (00123)")).toBeVisible();
});

test("a ready-made assignment opens for changing, and then for a student", async ({ page }) => {
  await page.goto("/classroom/");
  await expectAccessible(page);
  await page.getByRole("link", { name: /Start from this.*Find the leak/ }).click();
  await expect(page.getByRole("checkbox", { name: /graded on memory/, checked: true })).toHaveCount(5);
  await page.getByLabel("Show solutions").check();
  await page.getByRole("link", { name: "Try it as a student" }).click();
  await signIn(page, "Ann", "1");
  await expect(button(page, "Compare with the solution")).toHaveCount(5);
  await expect(button(page, "Show hint 1 of 3")).toHaveCount(5);
});
