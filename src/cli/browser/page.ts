/** Runs in the headless browser: does what the command asks, in the sandbox that the site uses. */
import { checkAnswer } from "../../grading/check.ts";
import { CheckSandbox } from "../../grading/check-sandbox.ts";
import { type RunSandbox, runProgram } from "../../sandbox/run.ts";
import { Sandbox } from "../../sandbox/sandbox.ts";
import { type TraceSandbox, traceProgram } from "../../tracer/trace-program.ts";

const loadWorker = async (name: string): Promise<string> => (await fetch(`${name}-worker.js`)).text();
const findHome = async (): Promise<Document> => document;

/** Does each job in an idle sandbox, making another when all are in use. */
function pooled<Box, Input, Result>(
  create: () => Box,
  work: (sandbox: Box, input: Input) => Promise<Result>,
): (input: Input) => Promise<Result> {
  const idle: Box[] = [];
  return async (input) => {
    const sandbox = idle.pop() ?? create();
    try {
      return await work(sandbox, input);
    } finally {
      idle.push(sandbox);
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

const socket = new WebSocket(location.href.replace("http", "ws"));
socket.onmessage = async ({ data }: MessageEvent<string>) => {
  const { id, method, input }: Request = JSON.parse(data);
  const reply: Reply = await methods[method](input as never).then(
    (result) => ({ id, result }),
    (error: unknown) => ({ id, error: String(error) }),
  );
  socket.send(JSON.stringify(reply));
};
