// The TypeScript side of cases.mjs, and what typescript-cases.mjs needs.
import * as sdk from "../sdk";
import { nvim } from "../sdk";
import { CASES } from "./standard";

const log: unknown[] = [];
const append = (line: string) => nvim.buf_set_lines(0, -1, -1, true, [line]);

export const logged = () => log;
export const same = (value: unknown) => value;
export const standard = ([name, url]: string[]) => CASES[name](url);

export const overlap = (urls: string[]) => Promise.all(urls.map(async (url) => (await fetch(url)).text()));

export async function follow(url: string) {
  try {
    for await (const line of sdk.lines((await fetch(url)).body as ReadableStream)) append(line);
  } finally {
    log.push("cleaned up");
  }
}

export async function peek(url: string) {
  return (await fetch(url)).status;
}

export async function converse() {
  const cat = sdk.start(["cat"], { stdin: true });
  const [input, output] = [cat.stdin.getWriter(), sdk.lines(cat.stdout)];
  const heard = [];
  for (const word of ["one", "twö"]) {
    await input.write(`${word}\n`);
    heard.push((await output.next()).value);
  }
  await input.close();
  return [heard, await cat.wait()];
}

export async function pump(size: number) {
  const cat = sdk.start(["cat"], { stdin: true });
  const input = cat.stdin.getWriter();
  const writing = input.write(new Uint8Array(size)).then(() => input.close());
  let count = 0;
  for await (const chunk of cat.stdout) count += chunk.length;
  await writing;
  return count;
}

export async function output([cmd, stdin]: [string[], string]) {
  const { code, stdout, stderr } = await sdk.start(cmd, { stdin }).output();
  return [code, stdout, stderr];
}

export function forget(cmd: string[]) {
  sdk.start(cmd);
}

export async function echo(port: number) {
  const { readable, writable } = await sdk.connect("127.0.0.1", port);
  const writer = writable.getWriter();
  await writer.write("ping");
  await writer.close();
  return new Response(readable).text();
}

export async function late_failure() {
  await sdk.sleep(1);
  throw new RangeError("too late"); // late
}

export function unheard() {
  (async () => {
    await sdk.sleep(1);
    throw new Error("nobody listens");
  })();
}

const gate = Promise.withResolvers<string>();
export const open_gate = (text: string) => gate.resolve(text);
export async function behind_gate() {
  log.push("at the gate");
  append(await gate.promise);
}

export const reentrant = async () => {
  await sdk.sleep(1);
  return sdk.lua("return require('wasm_nvim').guest.doubled(21)");
};

export async function doubled(value: number) {
  await sdk.sleep(1);
  return value * 2;
}

export function latest(text: string) {
  const task = async () => {
    log.push(`began ${text}`);
    await (text === "first" ? sdk.sleep(600_000).finally(() => log.push("first ended")) : sdk.sleep(1));
    append(text);
  };
  sdk.spawn(task, { key: "latest" });
}

export function raw_bytes() {
  const line = nvim.get_current_line();
  sdk.storage.set("line", line);
  append(sdk.storage.get("line"));
  nvim.feedkeys(nvim.replace_termcodes("Goab<Left>-<Esc>", true, true, true), "nx", false);
  return [sdk.byteLength(line), nvim.get_keymap("o").find(({ lhs }) => lhs === "<F2>").lhsraw ?? null];
}

export const marks = (namespace: number) =>
  sdk.setExtmarks({
    buffer: 0,
    namespace,
    styles: [{ hl_group: "Search" }, { hl_group: "Error" }],
    marks: [0, 0, 0, 1, 1, 0, 1, 0, 2, 0],
    clear: [0, -1],
    ids: true,
  });

export function lint({ text }: sdk.Document): sdk.Diagnostic[] {
  const col = sdk.byteLength(text.slice(0, text.indexOf("teh")));
  const place = { lnum: 0, col, end_lnum: 0, end_col: col + 3 };
  const fixes = [{ title: "Write the", safe: true, edits: [{ ...place, text: "the" }] }];
  return [{ ...place, severity: sdk.Severity.WARN, message: "a typo", code: "typo", fixes }];
}

export async function format({ text }: sdk.Document) {
  return (await Promise.resolve(text)).toUpperCase();
}

export function queued([namespace, ...rows]: number[]) {
  for (const row of rows) nvim.buf_set_extmark(0, namespace, row, 0, { hl_group: "Search" });
  log.push("queued");
  return nvim.buf_get_extmarks(0, namespace, 0, -1).length;
}

export function guarded(namespace: number) {
  try {
    nvim.buf_set_extmark(0, namespace, 99, 0);
  } catch {
    return nvim.buf_set_extmark(0, namespace, 0, 0, { id: 77 });
  }
}

export const evaluate = (source: string) => new Function(`return ${source}`)();

// @ts-expect-error: an option table has types
export const mistyped = () => nvim.buf_set_extmark(0, 1, 0, 0, { hl_grop: "Search" });

export const manifest: sdk.Manifest = {
  permissions: { editor: "full" },
  linter: { call: lint, filetypes: ["text"] },
  formatter: { call: format, filetypes: ["text"] },
};
