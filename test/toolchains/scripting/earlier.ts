// A plugin that uses all that the SDK of version 0.2 had, and nothing newer.
import { marked } from "marked";
import {
  background,
  call,
  callMethod,
  exec,
  http,
  lua,
  type Manifest,
  nvim,
  release,
  spawn,
  storage,
  yieldNow,
} from "../sdk";

export const manifest: Manifest = {
  commands: { Remember: { call: remember } },
  permissions: { editor: "full" },
};

export function remember(): void {
  storage.set("line", nvim.get_current_line());
}

export function extension(): string {
  return call("vim.fn.expand", "%:e");
}

export function adder(first: number): (second: number) => number {
  return (second) => first + second;
}

export function shoutSoon(): void {
  spawn(() => nvim.set_current_line(storage.get("line").toUpperCase()), { key: "shout", delay: 10 });
}

export const shout_soon = shoutSoon;
let config: unknown;
export function init(given: unknown) {
  config = given;
}
export const configured = () => config;
export const markdown = (text: string) => marked.parse(text, { async: false });
export function fail(text: string) {
  throw new RangeError(text); // here
}
export const count = (buffer: number) => nvim.buf_line_count(buffer);
export function caught() {
  try {
    nvim.buf_line_count(99);
  } catch (error) {
    return String(error);
  }
}
export function reenter() {
  const run = () => [nvim.get_current_buf(), "é".repeat(1000)];
  const result = nvim.buf_call(nvim.create_buf(true, true), run);
  release(run);
  return [result[0], result[1].length, nvim.list_bufs(), nvim.win_get_cursor(0), lua("return ... + 1", 1)];
}
export const later = () => background((text) => nvim.set_current_line(text));
export const active = (timer: { $ref: string }) => callMethod(timer, "is_active");
export const run = (cmd: string[]) => exec(cmd, { stdin: "in" }).stdout;
export const get = (url: string) => http(url).body;
export function busy() {
  nvim.set_var("busy", 1);
  while (!yieldNow());
  config = "stopped";
}
export const say = (text: string) => console.log(new TextDecoder().decode(new TextEncoder().encode(text)));
export const random = () => Math.random();
