/**
 * Marks a class through the command, at a tenth of its size and in full, and compares the time per
 * answer with starting one Vitest process for each: `npm run bench:grade [-- --students 300]`.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ensure } from "../scripts/checkout.js";
import type { Exercise } from "../src/course/model.ts";
import { findExercises } from "../src/course/read-course.ts";

const IDS = ["promise-all", "promise-all-settled", "promise-race", "promise-any", "sibling-leak"];
const VITEST_ANSWERS = 20;
const TARGETS = { speedUp: 10, timePerAnswerGrowth: 1.25, memoryGrowth: 1.25 };

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { values } = parseArgs({ options: { students: { type: "string", default: "300" } } });
const size = Number(values.students);
if (!Number.isInteger(size) || size < 10) throw new Error("--students takes a whole number from 10 up.");
const jobs = Math.min(availableParallelism(), 8);
const course = findExercises(inProject("content"));
const exercises = IDS.map((id) => course.get(id)?.() as Exercise);
const root = mkdtempSync(join(tmpdir(), "grade-bench-"));

/** Two in three are right. No two are the same program, so no result can be shared. */
function answerOf(student: number, column: number): { source: string; fails?: string } {
  const { solution, right, wrong } = exercises[column] as Exercise;
  const turn = student + column;
  const pool = turn % 3 === 0 ? wrong : [{ source: solution }, ...right];
  const sample = pool[Math.floor(turn / 3) % pool.length] as { source: string };
  return {
    ...sample,
    source: `${sample.source}\nexport function student${student}() { return ${student}; }\n`,
  };
}

/** Megabytes that a process and its descendants have allocated. Mapped files are left out: any other browser shares them. */
function treeMemory(pid: string): number {
  try {
    const own = Number(
      /^Pss_Anon:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1] ?? 0,
    );
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [])
      .reduce((sum, child) => sum + treeMemory(child), own / 1024);
  } catch {
    return 0; // It ended while it was being read.
  }
}

async function runNode(args: string[], cwd: string, onTick?: (pid: string) => void): Promise<void> {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  const timer = onTick && setInterval(onTick, 1_000, String(child.pid));
  const [status] = await once(child, "exit");
  clearInterval(timer);
  if (status !== 0) throw new Error(`${args.join(" ")} exited with ${status}.`);
}

async function markClass(students: number): Promise<{ msPerAnswer: number; peak: number }> {
  const folder = join(root, `class-${students}`);
  mkdirSync(folder);
  for (let student = 0; student < students; student++) {
    const answers = Object.fromEntries(IDS.map((id, column) => [id, answerOf(student, column).source]));
    const submission = { version: 1, student: { name: `Student ${student}`, id: `s${student}` }, answers };
    writeFileSync(join(folder, `${student}.json`), JSON.stringify(submission));
  }
  const args = [
    "grade",
    "assignment.json",
    folder,
    "--jobs",
    `${jobs}`,
    "--format",
    "json",
    "-o",
    "marks.json",
  ];
  let peak = 0;
  const start = performance.now();
  await runNode([inProject("dist/cli/main.js"), ...args], root, (pid) => {
    peak = Math.max(peak, treeMemory(pid));
  });
  const ms = performance.now() - start;

  const marks = JSON.parse(readFileSync(join(root, "marks.json"), "utf8")).students;
  for (let student = 0; student < students; student++) {
    for (const column of IDS.keys()) {
      const { verdict, failed } = marks[student].exercises[column];
      const { fails } = answerOf(student, column);
      const isRight = fails
        ? failed.some(({ name }: { name: string }) => name === fails)
        : verdict === "pass";
      if (!isRight)
        throw new Error(`Student ${student} got the wrong result for ${IDS[column]}: ${verdict}.`);
    }
  }
  const msPerAnswer = ms / (students * IDS.length);
  const memory = peak ? `, ${peak.toFixed(0)} MB at most` : "";
  console.log(
    `${students} students: ${(ms / 1000).toFixed(1)} s, ${msPerAnswer.toFixed(1)} ms an answer${memory}`,
  );
  return { msPerAnswer, peak };
}

/** The least that Vitest could take: each process only imports its answer. */
async function timeVitest(atOnce: number): Promise<number> {
  const folders = Array.from({ length: VITEST_ANSWERS }, (_, student) => {
    const folder = join(root, `vitest-${atOnce}-${student}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "answer.js"), answerOf(student, student % IDS.length).source);
    const test = `import * as answer from "./answer.js";
      test("loads", () => expect(answer.student${student}()).toBe(${student}));`;
    writeFileSync(join(folder, "answer.test.js"), test);
    return folder;
  }).values();
  const vitest = [inProject("node_modules/vitest/vitest.mjs"), "run", "--globals"];
  const start = performance.now();
  await Promise.all(
    Array.from({ length: atOnce }, async () => {
      for (const folder of folders) await runNode(vitest, folder);
    }),
  );
  const msPerAnswer = (performance.now() - start) / VITEST_ANSWERS;
  console.log(`Vitest, ${atOnce} at once: ${msPerAnswer.toFixed(1)} ms an answer`);
  return msPerAnswer;
}

function judge(what: string, ratio: number, target: string, isMet: boolean): void {
  console.log(`${what}: ${ratio.toFixed(2)}× (${isMet ? "meets" : "MISSES"} the target of ${target})`);
  if (!isMet) process.exitCode = 1;
}

try {
  ensure("runtime");
  const load = (): string => (loadavg()[0] ?? 0).toFixed(1);
  console.log(`${cpus()[0]?.model}, ${jobs} at once, Node ${process.versions.node}, load ${load()}`);
  const assignment = { version: 1, title: "Benchmark", exercises: IDS.map((id) => ({ id, points: 10 })) };
  writeFileSync(join(root, "assignment.json"), JSON.stringify(assignment));
  const small = await markClass(Math.round(size / 10));
  const large = await markClass(size);
  const speedUp = (await timeVitest(jobs)) / large.msPerAnswer;
  const overSerial = (await timeVitest(1)) / large.msPerAnswer;
  console.log(`Faster than Vitest, one process after another: ${overSerial.toFixed(2)}×`);
  const [time, memory] = [large.msPerAnswer / small.msPerAnswer, large.peak / small.peak];
  const { timePerAnswerGrowth, memoryGrowth } = TARGETS;
  judge(
    "Faster than Vitest, as many at once",
    speedUp,
    `${TARGETS.speedUp}× or more`,
    speedUp >= TARGETS.speedUp,
  );
  judge(
    "Time per answer, large to small",
    time,
    `${timePerAnswerGrowth}× or less`,
    time <= timePerAnswerGrowth,
  );
  if (existsSync("/proc/self/smaps_rollup")) {
    judge("Memory, large to small", memory, `${memoryGrowth}× or less`, memory <= memoryGrowth);
  } else console.log("Memory is measured only on Linux.");
  console.log(`Load at the end: ${load()}`);
} finally {
  rmSync(root, { recursive: true });
}
