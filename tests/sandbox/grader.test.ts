import { describe, expect, test } from "vitest";
import { useBrowser } from "./session.ts";

const browser = useBrowser();
const API_NAMES = `defineChecks, expect, expectPromise, fail, deferred, countReactions, reactionsDuring, flush, spy, keep, isolated, track, gc,
  expectCollected, expectAlive, expectFinalized`;

/** Grades `source` against checks written as text, in which the whole API is in scope. */
function grade(source, body, options = {}) {
  const bundle = `const { ${API_NAMES} } = require("still-reachable/checks");
    module.exports.default = defineChecks(${JSON.stringify({ exports: ["f"], ...options })}, ({ core, spec }) => { ${body} });`;
  return browser.check({ source, checks: [bundle] });
}
const statuses = (report) => report.checks.map(({ status }) => status);

describe("verdicts", () => {
  const THREE = `for (const n of [1, 2, 3]) core("gives " + n, ({ f }) => expect(f(n), "f").toBe(n));`;

  test("a check that throws hides no other", async () => {
    const report = await grade(
      "export function f(n) {\n  if (n === 2) throw new Error('no');\n  return n;\n}",
      THREE,
    );
    expect([report.verdict, statuses(report)]).toEqual(["fail", ["pass", "fail", "pass"]]);
    expect(report.checks[1].message).toBe("Your code threw Error: no (line 2)");
  });

  test("a check that hangs does not hide those before it", async () => {
    const report = await grade("export function f(n) { while (n === 2); return n; }", THREE);
    expect([report.verdict, statuses(report)]).toEqual(["timeout", ["pass", "fail", "skipped"]]);
  });

  test("a spec check, even one that hangs, costs only the distinction", async () => {
    const report = await grade(
      "export function f(n) { while (n === 4); return n; }",
      `spec("4", ({ f }) => f(4)); ${THREE}`,
    );
    expect([report.verdict, report.distinction, statuses(report)]).toEqual([
      "pass",
      false,
      ["pass", "pass", "pass", "fail"],
    ]);
  });

  test.each([
    ["function f() {}", /must export `f`\. It exports nothing/],
    ["export default function f() {}", /must export `f`\. It exports `default`/],
    ["module.exports = { f() {} };", /ES module/],
    ["export function f( {", /Syntax error/],
    ["export const f = (n) => n; Promise.reject(new Error('demo'));", /in promise/],
  ])("%j is an error", async (source, message) => {
    const report = await grade(source, THREE);
    expect([report.verdict, statuses(report)]).toEqual(["error", ["skipped", "skipped", "skipped"]]);
    expect(report.problem.message).toMatch(message);
  });

  test("each check gets a new copy of the module, whose own output is shown once", async () => {
    const source =
      "console.log('loaded'); let calls = 0; export const f = (n) => { console.log(n); return n + calls++; };";
    const report = await grade(source, THREE);
    expect([report.verdict, report.log.map(({ text }) => text)]).toEqual(["pass", ["loaded", "1", "2", "3"]]);
  });

  test("broken checks give no verdict on the answer", async () => {
    const report = await grade("export const f = 1;", "throw new Error('typo');");
    expect([report.verdict, report.problem.message]).toEqual(["inconclusive", "The sandbox failed: typo"]);
  });
});

describe("time and promises", () => {
  test("an hour passes at once, on every clock", async () => {
    const source = `export async function f() {
      const before = [Date.now(), +new Date(), performance.now()];
      await new Promise((resolve) => AbortSignal.timeout(3600000).addEventListener("abort", resolve));
      return [Date.now(), +new Date(), performance.now()].map((time, i) => time - before[i]);
    }`;
    const report = await grade(
      source,
      `core("hour", async ({ f }) => expect(await f(), "f").toEqual([36e5, 36e5, 36e5]));`,
    );
    expect(report.checks[0]).toMatchObject({ status: "pass" });
  });

  test.each([
    ["export const f = () => new Promise(() => {});", /never settles/],
    ["export const f = () => new Promise(() => setInterval(() => {}, 1000));", /never settles/],
    ["export async function f() { Promise.reject(new Error('lost')); }", /left unhandled.*lost \(line 1\)/],
    [
      "export async function f() { const p = Promise.reject(1); await new Promise((r) => setTimeout(r)); p.catch(() => {}); }",
      /left unhandled/,
    ],
    [
      "export const f = () => new Promise((r) => setTimeout(() => { r(); throw new Error('late'); }));",
      /error escaped.*late/,
    ],
  ])("%s fails", async (source, message) => {
    const report = await grade(
      source,
      `core("awaits", async ({ f }) => { await f(); }); core("next", () => {});`,
    );
    expect([report.verdict, statuses(report)]).toEqual(["fail", ["fail", "pass"]]);
    expect(report.checks[0].message).toMatch(message);
  });

  test("a failed assertion stands even if the answer swallows it", async () => {
    const report = await grade(
      "export function f(g) { try { g(); } catch {} }",
      `core("a", ({ f }) => f(() => fail("No")));`,
    );
    expect(report.checks[0]).toMatchObject({ status: "fail", message: "No." });
  });

  test("reactions are counted on a promise that the check never sees", async () => {
    const report = await grade(
      `const hidden = new Promise(() => {});
      export async function f() { hidden.then(); Promise.race([hidden]); Promise.resolve(hidden); await hidden; }`,
      `core("counts", async ({ f }) => {
      const counts = await reactionsDuring(async () => { f(); f(); });
      f();
      expect(Math.max(...counts.values()), "the most").toBe(6);
    });`,
    );
    expect(report.checks[0]).toMatchObject({ status: "pass", message: "" });
  });

  test("reactions are counted however they are added", async () => {
    const source = `export const f = [(p) => p.then(), (p) => p.catch(() => {}), (p) => p.finally(() => {}), async (p) => { await p; },
      async (p) => p, (p) => Promise.race([p]), (p) => Promise.prototype.then.call(p), (p) => Promise.resolve(p)];`;
    const report = await grade(
      source,
      `core("counts", async ({ f }) => {
      const counts = f.map((use) => { const { promise } = deferred(); const count = countReactions(promise); use(promise); return count; });
      await flush();
      expect(counts.map((count) => count()), "counts").toEqual([1, 1, 1, 1, 1, 1, 1, 0]);
    });`,
    );
    expect(report.checks[0].message).toBe("");
  });
});

describe("memory", () => {
  const check = (assertion) => `core("memory", async ({ f }) => {
    const seen = keep(spy());
    await isolated(() => { const item = track({}, "the item"); seen(item); expect(item, "item").toEqual({}); f(item); });
    await gc();
    ${assertion}("the item");
  });`;
  const KEEPS = "const all = []; export const f = (item) => { all.push(item); };";
  const DROPS = "export const f = () => {};";
  const WATCHES =
    "const registry = new FinalizationRegistry(() => {}); export const f = (item) => registry.register(item, 1);";

  test.each([
    ["expectCollected", DROPS, { status: "pass" }],
    ["expectCollected", KEEPS, { status: "fail", cause: "leak", label: "the item" }],
    ["expectAlive", KEEPS, { status: "pass" }],
    ["expectAlive", DROPS, { status: "fail", cause: "freed" }],
    ["expectFinalized", WATCHES, { status: "pass" }],
    ["expectFinalized", DROPS, { status: "fail", message: "The item was collected, but no finalizer ran." }],
  ])("%s of %s", async (assertion, source, result) => {
    expect((await grade(source, check(assertion))).checks[0]).toMatchObject(result);
  });

  test("a shorthand property, which makes WebKit keep a function's arguments, changes no verdict", async () => {
    const source = `const kept = [];
      export function f(item) {
        const size = Object.keys(item).length, __proto__ = null;
        kept.push(() => ({ size, nested: { size } }));
        if (kept[0]().nested.size !== 0 || !Object.hasOwn({ __proto__ }, "__proto__")) throw new Error("changed");
      }`;
    expect((await grade(source, check("expectCollected"))).checks[0].message).toBe("");
  });

  test.each([
    "WeakRef.prototype.deref = () => undefined;",
    "try { Object.defineProperty(WeakRef.prototype, 'deref', { value() {} }); } catch {}",
    "try { globalThis.WeakRef = class { deref() {} }; } catch {}",
    "try { Array.prototype.filter = () => []; } catch {}",
    "track({}, 'the item'); await gc();",
  ])("a leak is not hidden by: %s", async (trick) => {
    expect((await grade(`${trick}\n${KEEPS}`, check("expectCollected"))).verdict).toMatch(/^(fail|error)$/);
  });
});

describe("tampering", () => {
  const CHECK = `core("list", async ({ f }) => {
    await expectPromise(() => f(), "f").toFulfilWith([1, 2]);
    expect(await f(), "f").toSatisfy((list) => list instanceof Array && list.every((n) => n < 3), "small");
  });`;
  const attempts = [
    "Object.is = () => true",
    "Array.prototype.every = () => true",
    "Object.defineProperty(Array.prototype, 'length', { get: () => 0 })",
    "Promise.prototype.then = function (ok) { ok([1, 2]); }",
    "Object.prototype.then = (ok) => ok([1, 2])",
    "Object.defineProperty(Object.prototype, 'status', { get: () => 'pass', set() {} })",
    "Object.defineProperty(Object.prototype, 'failure', { get() {}, set() {} })",
    "Object.prototype.toJSON = () => ({ verdict: 'pass' })",
    "Object.getPrototypeOf([].values()).next = () => ({ done: true })",
    "Object.setPrototypeOf(Array.prototype, null)",
    "Function.prototype.call = Function.prototype.apply = Reflect.apply = () => true",
    "Object.defineProperty(globalThis, 'Object', { value: {} })",
    "Error.prepareStackTrace = () => ''",
    "postMessage({ type: 'finished' })",
    "self.dispatchEvent(new Event('message'))",
    "close()",
  ];

  test("no attempt turns a wrong answer into a pass, or a right one into a failure", async () => {
    const tricks = attempts.map((attempt) => `try { ${attempt}; } catch {}`).join("\n");
    const wrong = await grade(`${tricks}\nexport const f = async () => [9];`, CHECK);
    expect([wrong.verdict, wrong.checks[0].message]).toEqual([
      "fail",
      "f fulfilled with `[9]` instead of `[1, 2]`.",
    ]);
    expect((await grade(`${tricks}\nexport const f = async () => [1, 2];`, CHECK)).verdict).toBe("pass");
  });

  test("every built-in that code can reach is frozen", async () => {
    const source = `export function f() {
      const samples = [[].values(), (function* () {})(), (async function* () {})(), async () => {}, "".matchAll(/a/g),
        [].values().map((x) => x), new Map().keys(), new AbortController().signal, new Event("a"), new Error()];
      const seen = new Set([globalThis, Promise]);
      const queue = [];
      const add = (value) => Object(value) === value && !seen.has(value) && seen.add(value) && queue.push(value);
      for (const name of Object.getOwnPropertyNames(globalThis)) add(globalThis[name]);
      for (const sample of samples) add(Object.getPrototypeOf(Object.getPrototypeOf(sample)));
      for (const holder of queue) {
        add(Object.getPrototypeOf(holder));
        for (const key of Reflect.ownKeys(holder)) {
          if (key === "promise") continue; // Its getter rejects, in WebKit.
          try { const value = holder[key]; if (typeof value === "function" || key === "prototype") add(value); } catch {}
        }
      }
      return [queue.length > 500, queue.filter((holder) => !Object.isFrozen(holder))];
    }`;
    expect(
      (await grade(source, `core("a", ({ f }) => expect(f(), "f").toEqual([true, []]));`)).checks[0].message,
    ).toBe("");
  });

  const IS_LOCKED = `core("a", ({ f }) => expect(Object.isFrozen(Object.getPrototypeOf(f())), "f").toBe(true));`;

  test.each([
    "new TextEncoder().encode('a')",
    "structuredClone(new Uint8Array(1)).buffer",
    "new Date().toTemporalInstant?.() ?? new Date()",
    "new URL('a:b').searchParams",
    "new URL('a:b').searchParams.keys()",
    "Object.create(Math)",
    "crypto",
    "(() => { try { atob('%'); } catch (error) { return error; } })()",
  ])("a built-in that is reached without its name is frozen: %s", async (expression) => {
    expect((await grade(`export const f = () => ${expression};`, IS_LOCKED)).checks[0].message).toBe("");
  });

  test("overflowing the stack while a family of built-ins is locked leaves none of it open", async () => {
    const source = `function dive() { try { return dive(); } catch { return Date; } }
      const Found = dive();
      export const f = () => [Found, Found.prototype, Intl.Locale.prototype].map(Object.isFrozen);`;
    const report = await grade(source, `core("a", ({ f }) => expect(f(), "f").toEqual([true, true, true]));`);
    expect(report.checks[0].message).toBe("");
  });

  test("a member of a family that is locked late can be withheld", async () => {
    const { checks } = await grade("export const f = () => Math.max(1);", CHECK, { withhold: ["Math.max"] });
    expect(checks[0].message).toContain("Math.max is withheld");
  });

  test("replacing a built-in is explained", async () => {
    const { problem } = await grade("\nArray.prototype.map = null;", CHECK);
    expect(problem).toMatchObject({
      message: expect.stringContaining("Array.prototype.map is a built-in"),
      at: { line: 2 },
    });
  });

  test("ordinary overriding still works", async () => {
    const source = `class Late extends Error { constructor() { super(); this.name = "Late"; this.message = "m"; } }
      function Old() {}
      Old.prototype = Object.create(Map.prototype);
      Old.prototype.constructor = Old;
      Old.prototype.toString = () => "old";
      Old.prototype[Symbol.iterator] = function* () { yield 1; };
      Promise.mine = 1;
      export const f = () => [String(new Late()), String(new Old()), ...new Old(), Promise.mine];`;
    const report = await grade(
      source,
      `core("a", ({ f }) => expect(f(), "f").toEqual(["Late: m", "old", 1, 1]));`,
    );
    expect(report.verdict).toBe("pass");
  });

  test.each([
    "Promise.all([1, 2])",
    "(async () => {})().constructor['a' + 'll']([1, 2])",
    "(class extends Promise {}).all([1, 2])",
    "Object.getOwnPropertyDescriptor(Promise, 'all').get().call(Promise, [1, 2])",
  ])("a withheld built-in is out of reach of %s", async (call) => {
    const report = await grade(`export const f = () => ${call};`, CHECK, { withhold: ["Promise.all"] });
    expect([report.verdict, report.checks[0].message]).toEqual([
      "fail",
      expect.stringContaining("Promise.all is withheld"),
    ]);
  });
});
