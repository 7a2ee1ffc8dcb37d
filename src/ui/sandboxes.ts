import { CheckSandbox } from "../grading/check-sandbox.ts";
import type { RunSandbox } from "../sandbox/run.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import type { TraceSandbox } from "../tracer/trace-program.ts";
import { findSandboxHome } from "./sandbox-home.ts";

// `scripts/build-runtime.ts` bundles the workers. Each comes as text, and only when first needed.

const CHECK_WORKERS = {
  compile: () => import("../../dist/browser/compile-worker.js?raw"),
  check: () => import("../../dist/browser/check-worker.js?raw"),
};

export function createCheckSandbox(): CheckSandbox {
  return new CheckSandbox(async (name) => (await CHECK_WORKERS[name]()).default, findSandboxHome);
}

export const checkSandbox = createCheckSandbox();

export const runSandbox: RunSandbox = new Sandbox(
  async () => (await import("../../dist/browser/run-worker.js?raw")).default,
  findSandboxHome,
);

export const traceSandbox: TraceSandbox = new Sandbox(
  async () => (await import("../../dist/browser/trace-worker.js?raw")).default,
  findSandboxHome,
);
