// What an object offers, and what a function takes, read from its source. The code that wasm-bindgen writes tells the types too.

export type Callable = (...args: unknown[]) => unknown;

export interface Parameter {
  name: string;
  kind: "string" | "bytes" | "other";
  optional: boolean;
  /** The name of the class that it must be of. */
  of?: string;
}

export const NOT_FOR_USERS = /^(__|initSync$|constructor$|toJSON$|toString$)/;

export function functionsIn(holder: object): [string, Callable][] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([name, { value }]) =>
    typeof value === "function" && !NOT_FOR_USERS.test(name) ? [[name, value]] : [],
  );
}

/** An object's own functions, and those that it inherits. */
export function methodsOf(object: object | null): [string, Callable][] {
  if (object === null || object === Object.prototype || object === Function.prototype) return [];
  return [...new Map([...methodsOf(Object.getPrototypeOf(object)), ...functionsIn(object)])];
}

const known = new WeakMap<object, Parameter[]>();

function read(source: string, opening: RegExp): Parameter[] {
  const list = opening.exec(source)?.[1]?.replace(/\{[^}]*\}/g, "options") ?? "";
  return [...list.matchAll(/(?:^|,)[\s.]*([\w$]+)\s*(=?)/g)].map(([, name = "", defaulted]) => {
    // A bundler may have numbered a helper, as in isLikeNone$1.
    const given = (helper: string, rest = "[,)]") =>
      new RegExp(`${helper}[\\w$]*\\(${name.replaceAll("$", "\\$")}${rest}`).exec(source);
    return {
      name,
      kind: given("passStringToWasm") ? "string" : given("passArray8ToWasm") ? "bytes" : "other",
      optional: defaulted === "=" || given("isLikeNone") !== null,
      of: given("_assertClass", ",\\s*([\\w$]+)")?.[1],
    };
  });
}

export function isClass(value: unknown): value is Callable {
  return typeof value === "function" && /^class\b/.test(Function.prototype.toString.call(value));
}

export function parametersOf(run: Callable): Parameter[] {
  let found = known.get(run);
  if (!found) {
    const source = Function.prototype.toString.call(run);
    found = isClass(run)
      ? read(source.slice(source.search(/\bconstructor\(/)), /^constructor\(([^)]*)/)
      : read(source, /\(([^)]*)/);
    known.set(run, found);
  }
  return found;
}
