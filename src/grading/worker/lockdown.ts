/**
 * Makes the built-ins unchangeable, so that checks and the grader can use them freely beside code that
 * they do not trust. Noticing changes afterwards would not do: code can put back what it changed.
 */
import { findGuard, type Guard, guard, isMethod } from "./guards.ts";

const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const { freeze } = Object;

/**
 * Globals that few answers use, and that make up most of the work. A family is locked when one of its
 * names is first read, so nothing outside a family may return or throw an object of one of its kinds.
 */
const FAMILIES = [
  "Math",
  "Date Intl Temporal",
  "URL URLSearchParams",
  "DisposableStack AsyncDisposableStack",
  `ArrayBuffer Atomics BigInt64Array BigUint64Array DataView Float16Array Float32Array Float64Array Int16Array
  Int32Array Int8Array TextDecoder TextEncoder Uint16Array Uint32Array Uint8Array Uint8ClampedArray crypto`,
].map((names) => names.split(/\s+/));

/** `Promise.myAll = …` is how many people write a polyfill, so it stays open to additions. */
const OPEN = Promise;

const seen = new Set<unknown>([globalThis]);
const queue: { holder: object; path: string }[] = [];
let locked = 0;
/** The guards that have been asked for by name. */
const named = new Map<string, Guard>();

/** Makes any use of a built-in such as `Promise.all` or `WeakRef` throw. */
export function withhold(name: string): void {
  guardOf(name, "withhold").isWithheld = true;
}

/** Tells `onRead` of each object through which a built-in is read, until this is called without one. */
export function watchReads(name: string, onRead?: Guard["onRead"]): void {
  guardOf(name, "watch").onRead = onRead;
}

/** Whether any code has got hold of a built-in since the lock-down. */
export function wasRead(name: string): boolean {
  return lookUp(name)?.wasRead ?? false;
}

/** Undoes every `withhold` and `watchReads`. */
export function resetGuards(): void {
  for (const found of named.values()) Object.assign(found, { isWithheld: false, onRead: undefined });
}

function lookUp(name: string): Guard | undefined {
  const found = named.get(name) ?? findGuard(name);
  if (found) named.set(name, found);
  return found;
}

function guardOf(name: string, purpose: string): Guard {
  // A member of a family has no guard until the family is locked.
  if (name.includes(".")) lookUp(name.slice(0, name.indexOf(".")))?.prepare?.(undefined);
  const found = lookUp(name);
  if (!found) throw new RangeError(`There is no built-in called ${name} to ${purpose}.`);
  return found;
}

export function lockDown(): void {
  defineProperty(OPEN, Symbol.hasInstance, { value: Function.prototype[Symbol.hasInstance] });
  for (const family of FAMILIES) defer(family);
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (name.startsWith("on") || !getOwnPropertyDescriptor(globalThis, name)?.configurable) continue;
    const value = Reflect.get(globalThis, name);
    visit(value, name);
    guard(globalThis, "", name, value);
  }
  for (const sample of [globalThis, ...unnamedIntrinsics()]) visitPrototype(sample);
  lockQueued();
}

function defer(family: string[]): void {
  const members: [name: string, value: unknown][] = [];
  const lock = (): void => {
    for (const [name, value] of members) {
      visit(value, name);
      // Its iterator has a prototype that no name leads to.
      if (name === "URLSearchParams") visitPrototype(new (value as typeof URLSearchParams)().keys());
    }
    lockQueued();
  };
  for (const name of family) {
    let holder: object | null = globalThis;
    while (holder && !Object.hasOwn(holder, name)) holder = getPrototypeOf(holder);
    if (!holder) continue;
    const value = Reflect.get(globalThis, name);
    members.push([name, value]);
    guard(holder, "", name, value, lock);
  }
}

function visit(value: unknown, name: string): void {
  if (!value || (typeof value !== "object" && typeof value !== "function") || seen.has(value)) return;
  queue.push({ holder: value, path: `${name}.` });
  seen.add(value);
}

function visitPrototype(sample: object): void {
  visit(getPrototypeOf(sample), "a built-in prototype");
}

/** Every step can be done twice, because code may make this overflow the stack and then read the name again. */
function lockQueued(): void {
  for (let next = queue[locked]; next; next = queue[++locked]) {
    const { holder, path } = next;
    for (const key of ownKeys(holder)) lockProperty(holder, path, key);
    visit(getPrototypeOf(holder), path.slice(0, -1));
    if (holder !== OPEN) freeze(holder);
  }
}

function lockProperty(holder: object, path: string, key: PropertyKey): void {
  const { value, get, set, writable, configurable } = getOwnPropertyDescriptor(
    holder,
    key,
  ) as PropertyDescriptor;
  const isOverridable =
    typeof value === "function" || (typeof holder !== "function" && typeof value === "string");
  const isGuarded = writable && configurable && isOverridable;
  if (!isGuarded || !isMethod(value)) visit(value, path + String(key));
  if (isGuarded) guard(holder, path, key, value);
  else if (holder === OPEN) defineProperty(holder, key, { configurable: false });
  freeze(get);
  freeze(set);
}

/** Objects whose prototypes no global leads to. */
function unnamedIntrinsics(): object[] {
  const values = [].values();
  const helpers = globalThis.Iterator
    ? [values.map(String), Iterator.from({ next: () => values.next() })]
    : [];
  return [
    values,
    new Map().keys(),
    new Set().keys(),
    ""[Symbol.iterator](),
    "".matchAll(/(?:)/g),
    function* () {},
    async () => {},
    async function* () {},
    ...helpers,
  ];
}
