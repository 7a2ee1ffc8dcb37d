import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js/lib/zip-core-native.js";
import type { Command } from "commander";
import type { Assignment } from "../../classroom/assignment.ts";
import { maxScore } from "../../classroom/assignment.ts";
import { ContentError } from "../../course/content-file.ts";
import { toJsonFile } from "../../files/json.ts";
import { withBrowser } from "../browser/browser.ts";
import { runAutograder, SETUP } from "../grade/autograder-scripts.ts";
import {
  type LoadedExercise,
  loadExercises,
  tryPrivateChecks,
  warnOfUnusedChecks,
} from "../grade/exercises.ts";
import { listFiles, reading, withSlashes } from "../grade/given-files.ts";
import { assignmentArgument, loadAssignment, privateOption } from "../grade/input.ts";
import { prepareOutput } from "../grade/output.ts";
import { contentOption } from "../options.ts";
import { PATHS } from "../paths.ts";
import { plain, print, printWarning } from "../terminal.ts";
import { UsageError } from "../usage-error.ts";

interface AutograderOptions {
  output: string;
  content: string;
  private?: string;
}

const SCRIPTS = ["setup.sh", "run_autograder"];

/** Lays out the zip. It carries this very grader and these checks, so its marks are the ones given here. */
function stage(root: string, assignment: Assignment, options: AutograderOptions): void {
  const copy = (from: string, to: string): void =>
    cpSync(from, join(root, to), {
      recursive: true,
      dereference: true,
      filter: (path) => path === from || !/^\.|^node_modules$|\.zip$/.test(basename(path)),
    });
  const { name, version, type, dependencies } = JSON.parse(readFileSync(PATHS.manifest, "utf8"));
  mkdirSync(join(root, "still-reachable"));
  const files = {
    "setup.sh": SETUP,
    run_autograder: runAutograder(options.private !== undefined),
    "assignment.json": toJsonFile(assignment),
    "still-reachable/package.json": toJsonFile({ name, version, type, private: true, dependencies }),
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text);
  copy(resolve(PATHS.browser, "../cli"), "still-reachable/dist/cli");
  copy(PATHS.browser, "still-reachable/dist/browser");
  copy(resolve(options.content), "still-reachable/content");
  if (options.private) copy(resolve(options.private), "private");
}

async function zipFolder(root: string): Promise<Uint8Array> {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const file of await reading("the folders to pack", () => listFiles([root]))) {
    const path = withSlashes(relative(root, file.path));
    await zip.add(path, new Uint8ArrayReader(await file.read()), { executable: SCRIPTS.includes(path) });
  }
  return zip.close();
}

/** On Gradescope nobody would see a warning about the teacher's checks. Writing the zip needs no browser, though. */
async function inspectPrivate(folder: string, exercises: Map<string, LoadedExercise>): Promise<void> {
  warnOfUnusedChecks(folder, exercises);
  try {
    await withBrowser("chromium", (browser) => tryPrivateChecks(browser, exercises));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printWarning(`Your checks were not tried on the solutions. ${error.message}`);
  }
}

async function writeAutograder(source: string, options: AutograderOptions): Promise<void> {
  const assignment = await loadAssignment(source);
  const exercises = await loadExercises(assignment, options.content, options.private);
  if (options.private) await inspectPrivate(options.private, exercises);
  const write = prepareOutput(options.output, [source]);
  const root = mkdtempSync(join(tmpdir(), "still-reachable-autograder-"));
  try {
    stage(root, assignment, options);
    const content = join(root, "still-reachable/content");
    await loadExercises(assignment, content, options.private && join(root, "private")).catch((error) => {
      if (!(error instanceof ContentError)) throw error;
      const cause = error.message.slice(error.message.indexOf(basename(root)) + basename(root).length + 1);
      throw new UsageError(
        `The checks import a file from outside their folder, which the zip lacks. ${cause}`,
      );
    });
    write(await zipFolder(root));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
  print(
    `Wrote ${plain(options.output)}. In Gradescope, set the autograder's points to ${maxScore(assignment)}.`,
  );
}

export function addAutograder(program: Command): void {
  program
    .command("autograder")
    .description("write a Gradescope autograder zip for an assignment")
    .addArgument(assignmentArgument())
    .option("-o, --output <file>", "where to write it", "autograder.zip")
    .addOption(privateOption())
    .addOption(contentOption())
    .action(writeAutograder);
}
