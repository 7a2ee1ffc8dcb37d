import { expect, test } from "vitest";
import { isStateless } from "../../src/grading/compiler/stateless.ts";
import { compile } from "../../src/sandbox/compile.ts";

test.each([
  ["export function f(n) { let count = 0; return () => g(count++ + n); } const g = (x) => x;", true],
  ["function f() {} export { f };", true],
  ["let count = 0; export function f() { return count++; }", false],
  ["const seen = []; export function f() { seen.push(1); }", false],
  ["export function f() {} console.log(1);", false],
  ["export class F { static all = []; }", false],
  ["export function f() { f.count = 1; }", false],
  ["export function f() { f = null; }", false],
  ["export function f() { [g] = [1]; } function g() {}", false],
  ["export function f() { Object.assign(g, { a: 1 }); } function g() {}", false],
  ["export function f() { return { f }; }", false],
  ["export function f() { this.constructor.count = 1; }", false],
  ["export function f() { import.meta.count = 1; }", false],
  ["export function f() { eval('f.count = 1'); }", false],
])("%s: %s", (source, expected) => {
  expect(isStateless(compile(source, "js", "source").tree)).toBe(expected);
});
