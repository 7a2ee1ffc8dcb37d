/** Bundles what runs outside the site's pages: the sandbox workers, the driver page and the command. */
import { build } from "esbuild";
import { enginePlugin } from "../src/tracer/engine-plugin.ts";
import { lazySucrase } from "./lazy-sucrase.ts";

await Promise.all([
  build({
    entryPoints: {
      "run-worker": "src/sandbox/worker/main.ts",
      "compile-worker": "src/grading/compiler/main.ts",
      "check-worker": "src/grading/worker/main.ts",
      "trace-worker": "src/tracer/worker/main.ts",
      page: "src/cli/browser/page.ts",
    },
    outdir: "dist/browser",
    bundle: true,
    format: "iife",
    minify: true,
    // Sloppy functions would let learner code walk up to the grader's through `caller`.
    banner: { js: '"use strict";' },
    target: "es2023",
    plugins: [enginePlugin, lazySucrase],
    logLevel: "warning",
  }),
  build({
    entryPoints: ["src/cli/main.ts"],
    outdir: "dist/cli",
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    logLevel: "warning",
  }),
]);
