import type { SetExtmark } from "./generated/options";
import { host, outcome } from "./host";
import { type Callback, encode, type Ref, referenceTo, type TaskOptions, type Value } from "./wire";

export const ask = (request: object): Value => outcome(host().call(encode(request)));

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
export const yieldNow = (): boolean => host().yield();

/** Runs a program that `permissions.exec` allows. The module does nothing else meanwhile; `start` does not block. */
export function exec(
  cmd: string[],
  options: { stdin?: string; cwd?: string } = {},
): { code: number; stdout: string; stderr: string } {
  return outcome(host().exec(JSON.stringify({ ...options, cmd })));
}

/** Makes a request to a host that `permissions.http` allows. It blocks the module; `fetch` does not. */
export function http(
  url: string,
  options: { method?: string; headers?: Record<string, string>; body?: string } = {},
): { status: number; headers: Record<string, string>; body: string } {
  return outcome(host().http(JSON.stringify({ ...options, url })));
}

/** The module's own durable values. A missing one is null, and setting null removes one. */
export const storage = {
  get: (key: string): Value => JSON.parse(host().storeGet(JSON.stringify(key))),
  set: (key: string, value: Value): void =>
    host().storeSet(JSON.stringify(key), JSON.stringify(value ?? null)),
};

export interface Extmarks {
  buffer: number;
  namespace: number;
  /** Options of `nvim_buf_set_extmark`, which the marks share. */
  styles: Omit<SetExtmark, "id" | "end_row" | "end_line" | "end_col">[];
  /** Five numbers a mark, all from 0: row, column, end row (-1 for none), end column, and an index into `styles`. */
  marks: number[];
  /** First clears the namespace from one row up to, but not including, another. -1 is the end of the buffer. */
  clear?: [first: number, last: number];
  /** It throws, and changes nothing, unless the buffer still has this `changedtick`. */
  unchanged?: [buffer: number, changedtick: number];
}

/** Sets many extmarks in one call. With `ids` it gives their ids. */
export function setExtmarks(request: Extmarks & { ids: true }): number[];
export function setExtmarks(request: Extmarks & { ids?: boolean }): undefined;
export function setExtmarks(request: Extmarks): number[] | undefined {
  return outcome(host().setExtmarks(JSON.stringify(request))) ?? undefined;
}
