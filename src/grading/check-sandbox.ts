import type { Program } from "../sandbox/messages.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import type { CheckEvent, CheckJob, CompiledAnswer } from "./messages.ts";

/**
 * What grades one answer at a time. Answers run in new workers, which start cold, so the parsers
 * live in another that is kept.
 */
export class CheckSandbox {
  readonly compiler: Sandbox<Program, CompiledAnswer>;
  readonly checker: Sandbox<CheckJob, CheckEvent[]>;

  constructor(loadWorker: (name: "compile" | "check") => Promise<string>, findHome: () => Promise<Document>) {
    this.compiler = new Sandbox(() => loadWorker("compile"), findHome);
    this.checker = new Sandbox(() => loadWorker("check"), findHome);
  }

  warm(): void {
    this.compiler.warm();
    this.checker.warm();
  }

  close(): void {
    this.compiler.close();
    this.checker.close();
  }
}
