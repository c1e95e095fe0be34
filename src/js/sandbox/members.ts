// The functions, classes and enums that a package exports, by the names that Lua calls them.
import type { Member } from "../contract";
import type { Namespace } from "./load";
import {
  type Callable,
  functionsIn,
  isClass,
  methodsOf,
  NOT_FOR_USERS,
  type Parameter,
  parametersOf,
} from "./signature";
import { classes, decodeArguments, encodeResult } from "./values";

const callables = new Map<string, { run: Callable; parameters: (Parameter | undefined)[] }>();

/** Before `class`, a constructor was a function with a capital letter, and with methods on its prototype. */
const isConstructor = (name: string, value: Callable) =>
  /^[A-Z]/.test(name === "default" ? value.name : name) && methodsOf(value.prototype ?? {}).length > 0;

function member(name: string, source: Callable, run: Callable, owner?: string, isMethod = false): Member {
  const parameters = parametersOf(source);
  const names = [...(isMethod ? ["self"] : []), ...parameters.map((parameter) => parameter.name)];
  const full = owner ? `${owner}.${name}` : name;
  callables.set(full, { run, parameters: isMethod ? [undefined, ...parameters] : parameters });
  return { name: full, owner, doc: `(${names.join(", ")})` };
}

function classMembers(owner: string, type: Callable): Member[] {
  const methods = methodsOf(type.prototype);
  classes.set(type.prototype, { name: owner, methods: methods.map(([name]) => name) });
  const method =
    (name: string, run: Callable): Callable =>
    (self, ...args) => {
      if (!(self instanceof type))
        throw new TypeError(`the first argument must be a ${owner}; call it as object:${name}(...)`);
      return run.apply(self, args);
    };
  const all = [
    member("new", type, (...args) => Reflect.construct(type, args), owner),
    ...methods.map(([name, run]) => member(name, run, method(name, run), owner, true)),
    ...functionsIn(type).map(([name, run]) => member(name, run, run.bind(type), owner)),
  ];
  // A class's own `new` takes the constructor's place.
  return [...new Map(all.map((entry) => [entry.name, entry])).values()];
}

/** An enum maps its names to numbers, and those back. */
export function enumOf(value: unknown): Record<string, number> | undefined {
  if (typeof value !== "object" || value === null || !Object.isFrozen(value)) return undefined;
  const names = Object.entries(value).filter(([, number]) => typeof number === "number");
  return names.length > 0 ? Object.fromEntries(names) : undefined;
}

export function setterOf(object: object, key: string): Callable | undefined {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(object), key)?.set as Callable | undefined;
}

function getProperty(object: Namespace, key: string): unknown {
  return NOT_FOR_USERS.test(key) ? undefined : object[key];
}

function setProperty(object: Namespace, key: string, value: unknown): void {
  if (!setterOf(object, key) && !Object.hasOwn(object, key))
    throw new TypeError(`the object has no property ${key} that can be set`);
  object[key] = value;
}

/** A method of an object whose class the package does not export, or with no name a function that it has returned. */
function callMethod(name: string | undefined, object: Namespace, ...args: unknown[]): unknown {
  const run = name === undefined ? object : object?.[name];
  if (typeof run !== "function") throw new TypeError(`call it as object:${name}(...)`);
  return run.apply(object, args);
}

export function membersOf(glue: Namespace): Member[] {
  const members = Object.entries(glue).flatMap(([name, value]): Member[] => {
    if (NOT_FOR_USERS.test(name)) return [];
    if (typeof value === "function") {
      const run = value as Callable;
      return isClass(value) || isConstructor(name, run)
        ? classMembers(name, run)
        : [member(name, run, run.bind(glue))];
    }
    const constant = enumOf(value);
    return constant ? [{ name, constant }] : [];
  });
  const accessors = {
    "wasm_nvim:get": getProperty,
    "wasm_nvim:set": setProperty,
    "wasm_nvim:call": callMethod,
  };
  return [
    ...members,
    ...Object.entries(accessors).map(([name, run]) => member(name, run as Callable, run as Callable)),
  ];
}

export async function invoke(name: string, payload: Uint8Array): Promise<Uint8Array> {
  const found = callables.get(name);
  if (!found) throw new TypeError("it is not a function");
  return encodeResult(await found.run(...decodeArguments(payload, found.parameters)));
}
