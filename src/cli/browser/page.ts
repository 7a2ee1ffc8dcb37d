/** Runs in the headless browser: does what the command asks, in the sandbox that the site uses. */
import { checkAnswer } from "../../grading/check.ts";
import { CheckSandbox } from "../../grading/check-sandbox.ts";
import type { Answer } from "../../grading/messages.ts";
import type { Program } from "../../sandbox/messages.ts";
import { type RunSandbox, runProgram } from "../../sandbox/run.ts";
import { Sandbox } from "../../sandbox/sandbox.ts";
import { type TraceSandbox, traceProgram } from "../../tracer/trace-program.ts";
import { createDecoder } from "./wire.ts";

const loadWorker = async (name: string): Promise<string> => (await fetch(`${name}-worker.js`)).text();
const findHome = async (): Promise<Document> => document;

/** Does each job in an idle sandbox, for choice the one that its author last used, or else in a new one. */
function pooled<Box, Input extends Program & Pick<Answer, "author">, Result>(
  create: () => Box,
  work: (sandbox: Box, input: Input) => Promise<Result>,
): (input: Input) => Promise<Result> {
  const idle: { sandbox: Box; author: string | undefined }[] = [];
  return async (input) => {
    const { author } = input;
    const [found] = idle.splice(
      idle.findLastIndex((entry) => entry.author === author),
      1,
    );
    const sandbox = found?.sandbox ?? create();
    try {
      return await work(sandbox, input);
    } finally {
      idle.push({ sandbox, author });
    }
  };
}

const methods = {
  run: pooled((): RunSandbox => new Sandbox(() => loadWorker("run"), findHome), runProgram),
  trace: pooled((): TraceSandbox => new Sandbox(() => loadWorker("trace"), findHome), traceProgram),
  check: pooled(() => new CheckSandbox(loadWorker, findHome), checkAnswer),
};

export type Methods = typeof methods;

export interface Request {
  id: number;
  method: keyof Methods;
  input: unknown;
}

export type Reply = { id: number; result: unknown } | { id: number; error: string };

/**
 * Chromium frees a message only in a full collection, and lets 40 MB of them gather before it runs one.
 * A large buffer that is never touched costs nothing and brings that forward.
 */
const BALLAST = { everyJobs: 50, bytes: 64 * 1024 * 1024 };
const ballast: ArrayBuffer[] = [];

const decode = createDecoder();
const socket = new WebSocket(location.href.replace("http", "ws"));
socket.onmessage = async ({ data }: MessageEvent<string>) => {
  const { id, method, input } = decode(data) as Request;
  const reply: Reply = await methods[method](input as never).then(
    (result) => ({ id, result }),
    (error: unknown) => ({ id, error: String(error) }),
  );
  socket.send(JSON.stringify(reply));
  // Last, since it throws if learner code has drained the pool.
  if (id % BALLAST.everyJobs === 0) ballast[0] = new ArrayBuffer(BALLAST.bytes);
};
