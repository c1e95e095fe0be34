// node:util and node:assert.
import { format, inspect } from "../console";
import { TextDecoder, TextEncoder } from "../text";

type Callable = (this: unknown, ...args: unknown[]) => unknown;

function isDeepStrictEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const contents = (value: object) =>
    value instanceof Map || value instanceof Set
      ? [...value]
      : value instanceof Date || value instanceof RegExp
        ? [`${value}`]
        : value;
  const [first, second] = [contents(a), contents(b)];
  const keys = Object.keys(first);
  return (
    Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
    keys.length === Object.keys(second).length &&
    keys.every((key) => key in second && isDeepStrictEqual(Reflect.get(first, key), Reflect.get(second, key)))
  );
}

function promisify(run: Callable): Callable {
  return function (...args) {
    return new Promise((resolve, reject) =>
      run.call(this, ...args, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result))),
    );
  };
}

export function makeUtil(): object {
  const kinds = { Date, RegExp, Map, Set, Promise, Uint8Array, NativeError: Error };
  return {
    TextDecoder,
    TextEncoder,
    format,
    formatWithOptions: (_: object, ...values: unknown[]) => format(...values),
    inspect: Object.assign(inspect, { custom: Symbol.for("nodejs.util.inspect.custom") }),
    promisify: Object.assign(promisify, { custom: Symbol.for("nodejs.util.promisify.custom") }),
    isDeepStrictEqual,
    deprecate: (run: Callable) => run,
    debuglog: () => () => undefined,
    styleText: (_: unknown, text: string) => text,
    inherits: (child: Callable, parent: Callable) =>
      void Object.setPrototypeOf(child.prototype, parent.prototype),
    types: Object.fromEntries(
      Object.entries(kinds).map(([name, kind]) => [`is${name}`, (value: unknown) => value instanceof kind]),
    ),
  };
}

class AssertionError extends Error {
  override name = "AssertionError";
  readonly code = "ERR_ASSERTION";
}

export function makeAssert(): object {
  function ok(value: unknown, message: string | Error = "an assertion failed"): void {
    if (!value) throw message instanceof Error ? message : new AssertionError(message);
  }
  const comparing =
    (same: (a: unknown, b: unknown) => boolean, wanted = true) =>
    (a: unknown, b: unknown, message?: string) =>
      ok(same(a, b) === wanted, message);
  // biome-ignore lint/suspicious/noDoubleEquals: assert.equal is the loose comparison
  const loosely = (a: unknown, b: unknown) => a == b;
  return Object.assign(ok, {
    ok,
    strict: ok,
    AssertionError,
    fail: (message?: string) => ok(false, message),
    equal: comparing(loosely),
    notEqual: comparing(loosely, false),
    strictEqual: comparing(Object.is),
    notStrictEqual: comparing(Object.is, false),
    deepEqual: comparing(isDeepStrictEqual),
    deepStrictEqual: comparing(isDeepStrictEqual),
  });
}
