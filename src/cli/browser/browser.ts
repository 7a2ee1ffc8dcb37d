import type { Engine } from "../../course/schemas.ts";
import type { CheckReport } from "../../grading/messages.ts";
import { LIMITS } from "../../sandbox/limits.ts";
import type { Problem } from "../../sandbox/messages.ts";
import type { RunReport } from "../../sandbox/run.ts";
import { emptyTrace, reportOf, type TraceReport } from "../../tracer/trace-program.ts";
import { type Connection, connect } from "./connection.ts";
import type { Methods, Reply, Request } from "./page.ts";

type Input<Method extends keyof Methods> = Parameters<Methods[Method]>[0];
type Result<Method extends keyof Methods> = Awaited<ReturnType<Methods[Method]>>;

/** Far beyond what the page's own watchdog allows, so only a page that has frozen takes this long. */
const REPLY_MS = 10 * LIMITS.runMs;

const CRASHED: Problem = {
  kind: "memory",
  message: "The browser crashed while this code ran. Look for a loop that never stops allocating.",
};

/** The sandbox, in a headless browser that starts on first use and again after a crash. Calls may overlap. */
export class Browser {
  readonly engine: Engine;
  #connection: Promise<Connection> | undefined;
  readonly #waiting = new Map<number, (reply: Reply | undefined) => void>();
  #lastId = 0;

  constructor(engine: Engine = "chromium") {
    this.engine = engine;
  }

  async run(program: Input<"run">): Promise<RunReport> {
    return (
      (await this.#call("run", program)) ?? {
        outcome: "error",
        log: [],
        alive: [],
        collected: [],
        problem: CRASHED,
      }
    );
  }

  async trace(program: Input<"trace">): Promise<TraceReport> {
    return (await this.#call("trace", program)) ?? reportOf({ trace: emptyTrace(), problem: CRASHED });
  }

  async check(answer: Input<"check">): Promise<CheckReport> {
    return (
      (await this.#call("check", answer)) ?? {
        verdict: "error",
        distinction: false,
        checks: [],
        log: [],
        problem: CRASHED,
      }
    );
  }

  async close(): Promise<void> {
    const connection = this.#connection;
    this.#connection = undefined;
    (await connection?.catch(() => undefined))?.close();
  }

  /** Undefined if the browser died twice: once might have been the doing of an earlier job. */
  async #call<Method extends keyof Methods>(
    method: Method,
    input: Input<Method>,
  ): Promise<Result<Method> | undefined> {
    const reply = (await this.#send(method, input)) ?? (await this.#send(method, input));
    if (reply && "error" in reply) throw new Error(reply.error);
    return reply?.result as Result<Method> | undefined;
  }

  async #send(method: keyof Methods, input: unknown): Promise<Reply | undefined> {
    this.#connection ??= this.#open();
    const { socket, encode } = await this.#connection;
    const request: Request = { id: ++this.#lastId, method, input };
    const timer = setTimeout(() => socket.terminate(), REPLY_MS);
    const reply = await new Promise<Reply | undefined>((resolve) => {
      this.#waiting.set(request.id, resolve);
      socket.send(encode(request), (error) => error && resolve(undefined));
    });
    clearTimeout(timer);
    this.#waiting.delete(request.id);
    return reply;
  }

  async #open(): Promise<Connection> {
    const connection = await connect(this.engine);
    const opened = this.#connection;
    connection.socket.on("error", () => {}); // "close" follows.
    connection.socket.on("message", (data) => {
      const reply: Reply = JSON.parse(String(data));
      this.#waiting.get(reply.id)?.(reply);
    });
    connection.socket.on("close", () => {
      if (this.#connection !== opened) return;
      void this.close();
      for (const resolve of this.#waiting.values()) resolve(undefined);
    });
    return connection;
  }
}

export async function withBrowser<T>(engine: Engine, work: (browser: Browser) => Promise<T>): Promise<T> {
  const browser = new Browser(engine);
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
