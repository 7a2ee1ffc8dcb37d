/** `npm run bench:tracer`: the time, memory and download of a trace. Exits with 1 if a target is missed. */
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { withBrowser } from "../src/cli/browser/browser.ts";
import { Replay } from "../src/tracer/replay.ts";
import { median } from "./site/figure.ts";

const ROUNDS = 9;
/** Long enough for the sandbox to have started its next worker, as it has between two clicks. */
const PAUSE_MS = 2_500;

const THIRTY_LINES = `const bus = new EventTarget();
const cache = new WeakMap();
const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
class Widget {
  #rows;
  constructor(name) {
    this.name = name;
    this.#rows = track(new Array(1e6).fill(0), name + "-rows");
    bus.addEventListener("refresh", () => this.draw());
  }
  draw() {
    console.log(this.name, this.#rows.length);
  }
}
async function load(name) {
  const widget = track(new Widget(name), name);
  cache.set(widget, track({ loaded: Date.now() }, name + "-meta"));
  const reply = await Promise.race([sleep(10, "ok"), sleep(50, "late")]);
  return reply;
}
function poll() {
  const history = track([], "history");
  const id = setInterval(() => history.push("tick"), 20);
  return () => clearInterval(id);
}
const stop = poll();
console.log(await Promise.all(["a", "b", "c"].map(load)));
bus.dispatchEvent(new Event("refresh"));
stop();
await gc();`;

/** Each line is a step of its own, and makes the heap and the microtask queue longer. */
const growing = (lines: number): string =>
  `const all = [];\n${'all.push(track({}, "item")), queueMicrotask(Object);\n'.repeat(lines)}`;

let isMissed = false;
function report(name: string, figure: number, limit: number, unit: string, detail: string): void {
  isMissed ||= figure > limit;
  console.log(`${name}: ${figure.toFixed(2)} ${unit} (at most ${limit}); ${detail}`);
}

async function medianTime(work: () => Promise<{ outcome: string }>): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    await pause(PAUSE_MS);
    const start = performance.now();
    const { outcome } = await work();
    if (outcome !== "done") throw new Error(`A round ended in ${outcome}.`);
    // The first round loads the worker.
    if (round > 0) times.push(performance.now() - start);
  }
  return median(times);
}

await withBrowser("chromium", async (browser) => {
  const empty = await medianTime(() => browser.run({ source: "" }));
  const traced = await medianTime(() => browser.trace({ source: THIRTY_LINES }));
  report(
    "Time",
    traced / empty,
    15,
    "times an empty run",
    `${traced.toFixed(0)} ms against ${empty.toFixed(1)} ms`,
  );

  const sizes: { steps: number; bytes: number }[] = [];
  for (const lines of [40, 160]) {
    const { trace } = await browser.trace({ source: growing(lines) });
    if (new Replay(trace).at(lines).nodes.length < lines) throw new Error("The heap did not grow.");
    if (trace.steps.some(({ skipped }) => skipped)) throw new Error("Some steps were not recorded.");
    sizes.push({ steps: trace.steps.length, bytes: JSON.stringify(trace).length });
  }
  const [small = 0, large = 0] = sizes.map(({ steps, bytes }) => bytes / steps);
  const detail = sizes.map(({ steps, bytes }) => `${bytes} bytes for ${steps} steps`).join(", ");
  // Ids and line numbers gain a digit, which is all that the margin is for.
  report("Memory", large / small, 1.05, "times the bytes a step", detail);
});

const worker = readFileSync(new URL("../dist/browser/trace-worker.js", import.meta.url));
report("Download", gzipSync(worker).length / 1000, 600, "KB gzipped", `${worker.length} bytes plain`);
process.exitCode = isMissed ? 1 : 0;
