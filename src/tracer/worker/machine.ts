import {
  Agent,
  BasicJobQueue,
  FinishLoadingImportedModule,
  ManagedRealm,
  type PromiseObject,
  type SourceTextModuleRecord,
  setSurroundingAgent,
  ThrowCompletion,
  Value,
} from "@engine262/engine262";
import { type Compiled, compileProgram } from "../../sandbox/compile.ts";
import { limitOutput, type Output } from "../../sandbox/console.ts";
import { explainError, STUCK } from "../../sandbox/explain-error.ts";
import { LIMITS } from "../../sandbox/limits.ts";
import type { LogLine, Position, Problem, Program } from "../../sandbox/messages.ts";
import { ProblemError } from "../../sandbox/messages.ts";
import { TRACE_LIMITS } from "../limits.ts";
import type { Stop } from "../trace.ts";
import { emptyTrace, type Recording } from "../trace-program.ts";
import { Code, positionOf } from "./code.ts";
import { Collector } from "./collector.ts";
import { EventLoop } from "./event-loop.ts";
import { births, type Combination, isHeld } from "./facts.ts";
import { callStack, type Frame, frameOf } from "./frame.ts";
import { Halt } from "./halt.ts";
import { RealmRoots } from "./heap/roots.ts";
import { Survey } from "./heap/survey.ts";
import { fire } from "./host/events.ts";
import { installGlobals } from "./host/globals.ts";
import { call, completed, evaluated, newCapability, Thrown } from "./host/interop.ts";
import { mirror } from "./host/mirror.ts";
import { Probes } from "./probes.ts";
import { Recorder } from "./recorder.ts";
import { timelineOf } from "./timeline.ts";
import { Tracker } from "./tracker.ts";

const NEVER_IDLE: Problem = {
  kind: "too-long",
  message:
    `Your code still had timers to run after ${LIMITS.runMs / 1000} seconds, where a run is stopped. ` +
    "Look for an interval that is never cleared, or timers that keep setting each other.",
};

export interface Host {
  /** Real milliseconds. */
  now(): number;
  /** Tells whoever is waiting that the work is going on. */
  beat(): void;
}

/** One engine262 realm with the sandbox's globals. It traces one program; making it is the slow part. */
export class Machine {
  readonly log: LogLine[] = [];
  readonly output: Output = limitOutput((line) => this.log.push(line));
  readonly combinations: Combination[] = [];
  readonly loop = new EventLoop(this);
  readonly collector = new Collector(this);
  readonly recorder = new Recorder(this);
  readonly tracker = new Tracker();
  readonly realm: ManagedRealm;
  readonly stackGetter: Value | undefined;
  readonly #host: Host;
  readonly #agent: Agent;
  readonly #roots: RealmRoots;
  readonly #modules: SourceTextModuleRecord[] = [];
  #problem: Problem | undefined;
  /** None until there is a program. */
  #deadline: number | undefined;
  #isReportingError = false;

  constructor(host: Host) {
    this.#host = host;
    const probes = new Probes(this);
    const agent = new Agent({
      startEventLoop: false,
      jobQueue: Object.assign(new BasicJobQueue(), {
        enqueuePromiseJob: this.loop.queuePromiseJob.bind(this.loop),
      }),
      hostHooks: {
        HostPromiseRejectionTrackers: new Set([this.loop.trackRejection.bind(this.loop)]),
        HostLoadImportedModule: (referrer, request, _, payload) => {
          const [answer] = this.#modules;
          if (!answer || referrer === answer) throw Halt.unmodelled("`import()`");
          FinishLoadingImportedModule(referrer, request, payload, answer);
        },
      },
    });
    this.#agent = Object.assign(agent, { probes });
    setSurroundingAgent(agent);
    this.realm = new ManagedRealm();
    this.realm.pushTopContext();
    installGlobals(this);
    this.stackGetter = this.realm.Intrinsics["%Error.prototype%"].properties.get("stack")?.Get;
    this.#roots = new RealmRoots(this.realm, () => this.tracker.uncollected());
    // Whatever is made from here on is the program's.
    agent.debugger_markObjectCreated = (object) => probes.created(object);
    agent.debugger_tryTouchDuringPreview = (object) => void this.#roots.written(object);
  }

  trace(program: Program): Recording {
    setSurroundingAgent(this.#agent);
    this.#deadline = this.#host.now() + TRACE_LIMITS.timeMs;
    let stopped: Stop | undefined;
    try {
      this.#run(compileProgram(program));
    } catch (error) {
      if (error instanceof ProblemError) return { trace: emptyTrace(), problem: error.problem };
      stopped = stopFor(error);
      const kind = stopped.reason === "unmodelled" ? "sandbox" : "too-long";
      this.#problem = { kind, message: stopped.message, at: stopped.at };
    }
    this.#recordEnd(stopped);
    const combinators = this.combinations.map((each) =>
      timelineOf(each, (promise) => this.recorder.idOf(promise)),
    );
    return {
      trace: { steps: this.recorder.steps, log: this.log, combinators, stopped },
      problem: this.#problem,
    };
  }

  survey(): Survey {
    const running = callStack().filter((frame) => frame.context !== this.realm.topContext);
    const modules = this.#modules.flatMap(({ Context: context }): Frame[] =>
      context ? [frameOf(context)] : [],
    );
    const [globals, ...others] = this.#roots.all;
    const lasting = [...modules, ...(globals ? [globals] : []), ...this.loop.roots()];
    return new Survey([...lasting, ...running, ...this.collector.roots(), ...others], running);
  }

  /**
   * V8 lets go of a finished module's variables unless they are exported or a function names them. The model
   * waits for a collection to do so, or the last picture of every program would be all but empty.
   */
  releaseModules(): void {
    for (const { Context: context, Status: status } of this.#modules) {
      if (context && status === "evaluated") frameOf(context).isReleased = true;
    }
  }

  checkTime(): void {
    if (this.#deadline === undefined) return;
    this.#host.beat();
    if (this.#host.now() > this.#deadline) throw Halt.atLimit("timeMs");
  }

  /** Runs the program's code. What it throws is logged, and the program carries on, as it would in a page. */
  guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      this.uncaught(error.value);
    }
  }

  uncaught(error: Value): void {
    const problem = this.#explain(error, "Uncaught");
    this.#logUncaught(problem);
    if (this.#isReportingError) return;
    this.#isReportingError = true;
    fire(this, this.realm.GlobalObject, "error", { error, message: Value(problem.message) });
    this.#isReportingError = false;
  }

  unhandledRejection(promise: PromiseObject): void {
    const reason = promise.PromiseResult as Value;
    const problem = this.#explain(reason, "Uncaught (in promise)");
    this.#logUncaught(problem.kind === "thrown" ? { ...problem, kind: "unhandled-rejection" } : problem);
    fire(this, this.realm.GlobalObject, "unhandledrejection", { promise, reason });
  }

  #run(files: [Compiled, Position["file"]][]): void {
    const { loop, collector } = this;
    const { timers } = loop;
    let evaluation: PromiseObject | undefined;
    for (;;) {
      if (evaluation?.PromiseState === "rejected") {
        this.#problem = this.#explain(evaluation.PromiseResult as Value, "Uncaught");
        for (const { id } of timers.pending()) timers.clear(id);
        files.length = 0;
      }
      if (evaluation?.PromiseState !== "pending") evaluation = undefined;
      const file = evaluation ? undefined : files.shift();
      if (file) {
        loop.turn(() => {
          evaluation = this.#evaluate(...file);
        });
      } else if (collector.isRequested) collector.collect();
      else if (!timers.next || timers.next.due - timers.now >= LIMITS.runMs) break;
      else if (timers.next.due < LIMITS.runMs) loop.fireNextTimer();
      else {
        this.#problem = NEVER_IDLE;
        return;
      }
    }
    if (evaluation) this.#problem = STUCK;
  }

  #evaluate(compiled: Compiled, file: Position["file"]): PromiseObject {
    const parsed = this.realm.compileModule(compiled.code, { specifier: file });
    if (parsed instanceof ThrowCompletion) throw Halt.unmodelled("some of this syntax");
    const module = completed(parsed);
    new Code(compiled, file, module.ECMAScriptCode);
    module.LoadRequestedModules();
    const linked = module.Link();
    const isLinked = !(linked instanceof ThrowCompletion);
    if (isLinked) this.#modules.push(module);
    const evaluation = isLinked ? evaluated(module.Evaluate()) : rejectedWith(linked.Value);
    // The loop reports its failure, which must not count as an unhandled rejection too.
    evaluation.PromiseIsHandled = true;
    return evaluation;
  }

  #recordEnd(stopped: Stop | undefined): void {
    const end = { kind: "end", text: stopped?.message ?? "The program has ended.", at: stopped?.at } as const;
    this.#deadline = Number.POSITIVE_INFINITY;
    try {
      this.recorder.record(end);
    } catch {
      this.recorder.recordUnchanged(end);
    }
  }

  #explain(error: Value, prefix: string): Problem {
    const birth = isHeld(error) && "ErrorData" in error ? births.get(error) : undefined;
    // The sandbox reads the stack to find the line, which lets go of its frames.
    if (birth) birth.stack = undefined;
    return { ...explainError(mirror([error])[0], prefix), at: birth?.node && positionOf(birth.node) };
  }

  #logUncaught(problem: Problem): void {
    this.output.print({ level: "error", text: problem.message, at: problem.at });
    this.#problem ??= problem;
  }
}

function rejectedWith(reason: Value): PromiseObject {
  const capability = newCapability();
  call(capability.Reject, undefined, [reason]);
  return capability.Promise;
}

function stopFor(error: unknown): Stop {
  if (error instanceof Halt) return error.stop;
  const text = error instanceof Error ? error.message : String(error);
  if (/call stack|recursion/i.test(text)) {
    return new Halt("size", "The tracer stopped because calls were nested more deeply than it can follow.")
      .stop;
  }
  return new Halt("unmodelled", `The tracer stopped because its engine could not run this code (${text}).`)
    .stop;
}
