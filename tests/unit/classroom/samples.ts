import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { parseAssignment } from "../../../src/classroom/assignment.ts";
import { readHandIns } from "../../../src/classroom/hand-ins.ts";
import { markClass } from "../../../src/classroom/mark.ts";
import { drawUpRegister } from "../../../src/classroom/register.ts";
import { readRoster } from "../../../src/classroom/roster.ts";

export const fixture = (name) => readFileSync(new URL(`../../fixtures/classroom/${name}`, import.meta.url));

export const bytes = (value) =>
  value instanceof Uint8Array
    ? value
    : Buffer.from(typeof value === "string" ? value : JSON.stringify(value));

export const zip = (files, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, value]) => [path, bytes(value)])), options);

export const given = (files) =>
  Object.entries(files).map(([path, value]) => ({
    path,
    size: bytes(value).length,
    read: async () => bytes(value),
  }));

export const assignment = parseAssignment({
  version: 1,
  title: "Week 3",
  due: "2027-03-01T17:00:00Z",
  exercises: [
    { id: "write", points: 10 },
    { id: "mend", points: 6 },
  ],
});

export const submission = (name, id, answers = { write: "pppp" }, rest = {}) => ({
  version: 1,
  student: { name, id },
  answers,
  ...rest,
});

export async function register(files, roster) {
  const pile = await readHandIns(assignment, given(files), exercises);
  return drawUpRegister(assignment, pile, roster && readRoster(bytes(roster)));
}

export const kinds = ({ notices }) => notices.map(({ kind, subject }) => `${kind}: ${subject}`);

/** A stand-in for the grader: each letter of the source is a core check that passed, failed or was skipped. */
export function report(source, problem) {
  const statuses = { p: "pass", f: "fail", s: "skipped" };
  const checks = [...source].map((letter, index) => ({
    name: `check ${index}`,
    tier: "core",
    status: statuses[letter],
    message: "",
  }));
  const verdict = /^p+$/.test(source) ? "pass" : source.includes("f") ? "fail" : "inconclusive";
  return { verdict, distinction: false, checks, log: [], problem };
}

export const exercises = new Map([
  ["write", { starter: "ffff", checks: [] }],
  ["mend", { starter: "ppff", checks: [] }],
]);

export async function mark(files, roster, checking = {}) {
  const check = async ({ source }) => report(source);
  return markClass(await register(files, roster), exercises, { check, lanes: 2, ...checking });
}
