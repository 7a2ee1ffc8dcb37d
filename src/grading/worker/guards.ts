/** The accessors that stand in for the properties of locked built-ins. */

const { defineProperty } = Reflect;
const { freeze, hasOwn } = Object;
const NativeError = Error;

export interface Guard {
  /** The way to its holder, with a closing dot: `Promise.prototype.`. Empty for a global. */
  path: string;
  key: PropertyKey;
  /** Work that must succeed before the value is handed out. */
  prepare: ((value: unknown) => unknown) | undefined;
  wasRead: boolean;
  isWithheld: boolean;
  onRead: ((receiver: unknown) => void) | undefined;
}

const guards: Guard[] = [];

const nameOf = ({ path, key }: Guard): string => path + String(key);

/** Finds the guard of a built-in such as `Promise.all` or `WeakRef`. */
export function findGuard(name: string): Guard | undefined {
  return guards.find((guard) => name.endsWith(String(guard.key)) && nameOf(guard) === name);
}

/** A method leads to no other object, so its guard can freeze it when it is first read. Most never are. */
export function isMethod(value: unknown): boolean {
  return typeof value === "function" && !hasOwn(value, "prototype");
}

/**
 * Swaps a property for an accessor. Merely freezing it would also stop `error.name = …` and
 * `object.toString = …` on every object that inherits from its holder.
 */
export function guard(
  holder: object,
  path: string,
  key: PropertyKey,
  value: unknown,
  prepare: Guard["prepare"] = isMethod(value) ? freeze : undefined,
): void {
  const state: Guard = { path, key, prepare, wasRead: false, isWithheld: false, onRead: undefined };
  guards.push(state);
  defineProperty(holder, key, {
    configurable: false,
    get(): unknown {
      if (state.isWithheld) {
        throw new NativeError(
          `${nameOf(state)} is withheld in this exercise, which asks you to do without it`,
        );
      }
      if (state.prepare) {
        state.prepare(value);
        state.prepare = undefined;
      }
      state.wasRead = true;
      state.onRead?.(this);
      return value;
    },
    set(this: object, replacement: unknown): void {
      if (this === holder)
        throw new TypeError(
          `${nameOf(state)} is a built-in, and cannot be replaced while your code is checked`,
        );
      Object.defineProperty(this, key, {
        value: replacement,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
}
