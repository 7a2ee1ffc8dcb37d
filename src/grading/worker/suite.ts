import type { Suite } from "../api/define.ts";
import * as api from "../api/index.ts";

/** Evaluates bundled `checks.ts` files and joins them into one suite, core checks first. */
export function loadSuite(bundles: string[]): Suite {
  // Checks keep these even where the exercise withholds them from the learner.
  const kept = { Promise, WeakRef, WeakMap, WeakSet, FinalizationRegistry, AggregateError, structuredClone };
  const suites = bundles.map((bundle) => {
    const module: { exports: { default?: Suite } } = { exports: {} };
    const evaluate = new Function("module", "require", ...Object.keys(kept), `"use strict";${bundle}`);
    evaluate(module, () => api, ...Object.values(kept));
    const suite = module.exports.default;
    if (!Array.isArray(suite?.checks)) throw new Error("checks.ts must `export default defineChecks(…)`.");
    return suite;
  });

  const checks = suites.flatMap((suite) => suite.checks);
  const twice = checks.find((check, index) => checks.findIndex(({ name }) => name === check.name) !== index);
  if (twice) throw new Error(`two checks are named "${twice.name}".`);
  const core = checks.filter(({ tier }) => tier === "core");
  if (core.length === 0) throw new Error("checks.ts has no core check.");

  return {
    exports: [...new Set(suites.flatMap((suite) => suite.exports))],
    withhold: suites.flatMap((suite) => suite.withhold),
    checks: [...core, ...checks.filter(({ tier }) => tier === "spec")],
  };
}
