import { join } from "node:path";
import type { Command } from "commander";
import colors from "picocolors";
import { bundleChecks } from "../../course/bundle-checks.ts";
import { findExercises } from "../../course/read-course.ts";
import type { CheckReport } from "../../grading/messages.ts";
import { withBrowser } from "../browser/browser.ts";
import { readPrograms } from "../input.ts";
import { browserOption, type CommonOptions, contentOption, jsonOption } from "../options.ts";
import {
  heading,
  indent,
  plain,
  print,
  printJson,
  printLog,
  printProblem,
  raiseStatus,
} from "../terminal.ts";
import { UsageError } from "../usage-error.ts";

const MARKS = { pass: colors.green("✓"), fail: colors.red("✗"), skipped: colors.dim("–") };

function printCheck(file: string, { verdict, distinction, checks, log, problem }: CheckReport): void {
  print(heading(file, distinction ? "pass, with distinction" : verdict, verdict === "pass"));
  printLog(log);
  const hasStarted = checks.some(({ status }) => status !== "skipped");
  if (problem && !checks.some(({ message }) => message === problem.message)) printProblem(problem);
  if (problem && !hasStarted) return;
  for (const { name, tier, status, message } of checks) {
    print(`  ${MARKS[status]} ${name}${tier === "spec" ? colors.dim(" (spec)") : ""}`);
    if (message) print(indent(plain(message), 6));
  }
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("grade answers to an exercise")
    .argument("<exercise>", "an id from `list`")
    .argument("<file...>", "JavaScript or TypeScript modules")
    .addOption(jsonOption())
    .addOption(browserOption())
    .addOption(contentOption())
    .action(async (id: string, files: string[], options: CommonOptions) => {
      const exercise = findExercises(options.content).get(id)?.();
      if (!exercise)
        throw new UsageError(`There is no exercise "${id}". \`still-reachable list\` shows them all.`);
      const checks = [await bundleChecks(join(exercise.folder, "checks.ts"))];
      await withBrowser(options.browser, async (browser) => {
        for (const [file, input] of readPrograms(files)) {
          const report = await browser.check({ ...input, checks });
          if (report.verdict !== "pass") raiseStatus(1);
          if (options.json) printJson({ file, ...report, log: report.log.map(({ text }) => text) });
          else printCheck(file, report);
        }
      });
    });
}
