import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { FORMATS } from "../../classroom/export/formats.ts";
import { gradescopeResults } from "../../classroom/export/gradescope.ts";
import { studentJson } from "../../classroom/export/json.ts";
import { readHandIns } from "../../classroom/hand-ins.ts";
import { type Marks, markClass } from "../../classroom/mark.ts";
import { drawUpRegister } from "../../classroom/register.ts";
import { readRoster } from "../../classroom/roster.ts";
import { withBrowser } from "../browser/browser.ts";
import { loadExercises, tryPrivateChecks, warnOfUnusedChecks } from "../grade/exercises.ts";
import { listFiles, readFileWith, reading, withSlashes } from "../grade/given-files.ts";
import { assignmentArgument, loadAssignment, privateOption } from "../grade/input.ts";
import { prepareOutput } from "../grade/output.ts";
import { describeMarks, describeNotices, showProgress } from "../grade/report.ts";
import { browserOption, type CommonOptions, contentOption, jsonOption } from "../options.ts";
import { printError, printWarning, raiseStatus } from "../terminal.ts";
import { UsageError } from "../usage-error.ts";

const MAX_JOBS = 32;
const DEFAULT_JOBS = Math.min(availableParallelism(), 8);

interface GradeOptions extends CommonOptions {
  format: "table" | "gradescope" | keyof typeof FORMATS;
  output?: string;
  roster?: string;
  private?: string;
  jobs: number;
}

function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_JOBS) return Number(text);
  throw new InvalidArgumentError(`Give a number from 1 to ${MAX_JOBS}.`);
}

function render(marks: Marks, { json, format, output }: GradeOptions): string {
  if (json)
    return marks.students.map((mark) => `${JSON.stringify(studentJson(mark, marks.maxScore))}\n`).join("");
  if (format === "table") return describeMarks(marks, !output);
  if (format === "gradescope") return gradescopeResults(marks);
  const warning = FORMATS[format].warn?.(marks);
  if (warning) printWarning(warning);
  return FORMATS[format].write(marks);
}

async function grade(source: string, paths: string[], options: GradeOptions): Promise<void> {
  const assignment = await loadAssignment(source);
  const roster = options.roster ? await readFileWith(options.roster, readRoster) : undefined;
  if (roster?.warning) printWarning(roster.warning);
  const exercises = await loadExercises(assignment, options.content, options.private);
  if (options.private) warnOfUnusedChecks(options.private, exercises);
  const absent = paths.filter((path) => !existsSync(path));
  for (const path of absent) printError(`Cannot read ${path}: there is no such file or folder.`);

  const teachers = [source, options.roster ?? []].flat();
  const present = paths.filter((path) => !absent.includes(path));
  const pile = await reading("the submissions", () =>
    readHandIns(assignment, listFiles(present, teachers), exercises),
  );
  const register = drawUpRegister(assignment, pile, roster);
  const inputs = [...teachers, ...paths, ...pile.handIns.map(({ file }) => file)];
  const write = options.output
    ? prepareOutput(options.output, inputs)
    : (text: string) => process.stdout.write(text);

  // What a student handed in is a result. What the teacher named and cannot be read is an error.
  const named = new Set(paths.map(withSlashes));
  const isRefused = pile.notices.some(({ kind, subject }) => kind === "unreadable" && named.has(subject));
  if (absent.length > 0 || isRefused) raiseStatus(2);
  const hasWork = pile.handIns.length > 0 || pile.notices.some(({ kind }) => kind === "other-assignment");
  if (!hasWork && options.format !== "gradescope") {
    const causes = pile.notices.map(({ subject, message }) => `${subject}: ${message}`);
    throw new UsageError(["There is no submission to mark.", ...causes].join(causes.length > 1 ? "\n" : " "));
  }

  const marks = await withBrowser(options.browser, async (browser) => {
    await tryPrivateChecks(browser, exercises);
    return markClass(register, exercises, {
      check: (answer) => browser.check(answer),
      lanes: options.jobs,
      onProgress: showProgress,
    });
  });
  write(render(marks, options));
  if (options.json || options.format !== "table" || options.output) {
    process.stderr.write(describeNotices(marks.notices));
  }
}

export function addGrade(program: Command): void {
  program
    .command("grade")
    .description("mark a class's submissions for an assignment")
    .addArgument(assignmentArgument())
    .argument("<path...>", "submission files, folders, or zips from Canvas or Moodle")
    .addOption(
      new Option("--format <format>", "what to write")
        .choices(["table", ...Object.keys(FORMATS), "gradescope"])
        .default("table")
        .conflicts("json"),
    )
    .option("-o, --output <file>", "write to this file instead of printing")
    .option("--roster <file>", "a class list or gradebook export (CSV) to match students to")
    .addOption(privateOption())
    .option("--jobs <number>", "how many answers to check at once", parseJobs, DEFAULT_JOBS)
    .addOption(jsonOption())
    .addOption(browserOption())
    .addOption(contentOption())
    .action(grade);
}
