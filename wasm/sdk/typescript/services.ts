import { host } from "./imports";
import { type Callback, encode, type Ref, referenceTo, type TaskOptions, type Value } from "./wire";

function outcome(json: string): Value {
  const { ok, error } = JSON.parse(json);
  if (error !== undefined) throw new Error(error);
  return ok;
}

const ask = (request: object) => outcome(host.call(encode(request)));

/** Calls a Lua function by its dotted path, such as "vim.fn.expand", or by a reference. */
export const call = (target: string | Ref, ...args: Value[]): Value => ask({ target, args });

/** Calls a method of one of Lua's objects, such as a timer. */
export const callMethod = (target: Ref, method: string, ...args: Value[]): Value =>
  ask({ target, method, args });

export const field = (target: Ref, name: string): Value => ask({ target, field: name });

/** Runs Lua source, which gets the arguments as `...`. It needs `editor = "full"`. */
export const lua = (source: string, ...args: Value[]): Value => ask({ lua: source, args });

/** A callback that gives Lua nil at once, and runs as a task. */
export function background(run: Callback, options: TaskOptions = {}): Ref {
  return referenceTo((...args) => run(...args), { ...options, background: true });
}

/** Lets the module's waiting calls run. Gives whether this one was asked to stop. */
export const yieldNow = (): boolean => host.yield();

/** Runs a program that `permissions.exec` allows. */
export function exec(
  cmd: string[],
  options: { stdin?: string; cwd?: string } = {},
): { code: number; stdout: string; stderr: string } {
  return outcome(host.exec(JSON.stringify({ ...options, cmd })));
}

/** Makes a request to a host that `permissions.http` allows. */
export function http(
  url: string,
  options: { method?: string; headers?: Record<string, string>; body?: string } = {},
): { status: number; headers: Record<string, string>; body: string } {
  return outcome(host.http(JSON.stringify({ ...options, url })));
}

/** The module's own durable values. A missing one is null, and setting null removes one. */
export const storage = {
  get: (key: string): Value => JSON.parse(host.storeGet(JSON.stringify(key))),
  set: (key: string, value: Value): void => host.storeSet(JSON.stringify(key), JSON.stringify(value ?? null)),
};
