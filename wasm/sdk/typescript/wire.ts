// Values as JSON, in which a function becomes a callback.
import { host } from "./host";

// biome-ignore lint/suspicious/noExplicitAny: Lua's values have no static type
export type Value = any;
export type Callback = (...args: Value[]) => Value;

/** A function or an object of Lua's, for `call` and `release`. */
export interface Ref {
  $ref: string;
}

/** With a `key` the latest task wins. `delay` is in milliseconds. */
export interface TaskOptions {
  key?: string;
  delay?: number;
}

/** The function of the guest through which Lua reaches all of its closures. */
export const CLOSURE = "wasm_nvim:closure";

const closures = new Map<number, Callback>();
const references = new Map<Callback, { id: number; ref: Ref }>();
/** A task that is replaced never runs, so each key holds only its latest. */
const tasks = new Map<number | string, () => unknown>();
let last = 0;

export function referenceTo(run: Callback, options?: TaskOptions & { background: true }): Ref {
  let found = references.get(run);
  if (!found) {
    const id = ++last;
    found = { id, ref: JSON.parse(host().callback(JSON.stringify({ ...options, name: CLOSURE, data: id }))) };
    closures.set(id, run);
    references.set(run, found);
  }
  return found.ref;
}

let encoding = false;

// A replacer would be called for each value, and make JSON.stringify several times slower.
Object.defineProperty(Function.prototype, "toJSON", {
  configurable: true,
  get(this: Callback) {
    return encoding ? () => referenceTo(this) : undefined;
  },
  set(this: Callback, value) {
    Object.defineProperty(this, "toJSON", { value, configurable: true, enumerable: true, writable: true });
  },
});

export function encode(value: unknown): string {
  const outer = encoding;
  encoding = true;
  try {
    return JSON.stringify(value ?? null) ?? "null";
  } finally {
    encoding = outer;
  }
}

/** Lets go of a function that was given to Lua, or of a reference that came from it. */
export function release(target: Callback | Ref): void {
  const own = typeof target === "function" ? references.get(target) : undefined;
  if (own) {
    closures.delete(own.id);
    references.delete(target as Callback);
  }
  if (own || typeof target !== "function") host().dropRef(JSON.stringify(own?.ref ?? target));
}

/** Runs a function later, as a background call that keeps the current buffer and window. */
export function spawn(run: () => unknown, options: TaskOptions = {}): void {
  const task = options.key ?? ++last;
  host().spawn(JSON.stringify({ ...options, name: CLOSURE, data: { task } }));
  tasks.set(task, run);
}

export function runClosure(request: { task: number | string } | { data: number; args: Value[] }): Value {
  if (!("task" in request)) return closures.get(request.data)?.(...request.args);
  const run = tasks.get(request.task);
  tasks.delete(request.task);
  const result = run?.();
  // Nobody reads a task's result, so it need not be one that JSON can hold.
  return result instanceof Promise ? result.then(() => null) : null;
}
