// The TypeScript side of test/conformance/waits.mjs, of cases.mjs and of typescript-cases.mjs.
import * as sdk from "../sdk";
import { nvim } from "../sdk";
import { CASES } from "./standard";

const log: unknown[] = [];
const append = (line: string) => nvim.buf_set_lines(0, -1, -1, true, [line]);

export const events = () => log;
export const same = (value: unknown) => value;
export const standard = ([name, url]: string[]) => CASES[name](url);

const failure = (error: { code?: string }) => `failed: ${error.code}`;

export async function nap(ms: number) {
  try {
    await sdk.sleep(ms);
  } catch (error) {
    log.push(sdk.callSignal().aborted && "cancelled");
    throw error;
  }
  log.push("woke");
  return "rested";
}

export const start_nap = (ms: number) => sdk.spawn(() => nap(ms), { key: "nap" });
export const fail_later = (text: string) => sdk.sleep(1).then(() => Promise.reject(text));
export const echo_later = (text: string) => sdk.sleep(1).then(() => text);

export async function gather(urls: string[]) {
  const answer = async (response: Response) => `${response.status} ${await response.text()}`;
  return (await Promise.all(urls.map((url) => fetch(url).then(answer)))).join("|");
}

export async function follow(url: string) {
  for await (const piece of (await fetch(url)).body as ReadableStream) append(sdk.fromBytes(piece));
}

export async function follow_lines(url: string) {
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

export async function pump(count: number) {
  const cat = sdk.start(["cat"], { stdin: true });
  const input = cat.stdin.getWriter();
  const writing = (async () => {
    for (let left = count; left > 0; left--) await input.write(new Uint8Array(65_536));
    await input.close();
  })();
  let size = 0;
  for await (const chunk of cat.stdout) size += chunk.length;
  await writing;
  return size;
}

export const program = ({ cmd, ...options }: { cmd: string[] }) =>
  sdk
    .start(cmd, options)
    .output()
    .then(({ code, stdout, stderr }) => `${code}|${stdout}|${stderr}`, failure);

export function forget(cmd: string[]) {
  sdk.start(cmd);
}

export const talk = ({ port, text }: { port: number; text: string }) =>
  sdk.connect("127.0.0.1", port).then(async ({ readable, writable }) => {
    const writer = writable.getWriter();
    await writer.write(text);
    await writer.close();
    return new Response(readable).text();
  }, failure);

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

export function raw_bytes() {
  const line = nvim.get_current_line();
  sdk.storage.set("line", line);
  append(sdk.storage.get("line"));
  nvim.feedkeys(nvim.replace_termcodes("Goab<Left>-<Esc>", true, true, true), "nx", false);
  return [sdk.byteLength(line), nvim.get_keymap("o").find(({ lhs }) => lhs === "<F2>").lhsraw ?? null];
}

export const marks = (tick: number) =>
  sdk.setExtmarks({
    buffer: 0,
    namespace: nvim.create_namespace("waits"),
    styles: [{ hl_group: "Search" }, { virt_text: [["é", "Comment"]] }],
    marks: [0, 1, 1, 2, 0, 1, 0, -1, 0, 1],
    clear: [0, -1],
    unchanged: [0, tick],
    ids: true,
  });

export const lint = ({ text }: sdk.Document): sdk.Diagnostic[] =>
  text.split("\n").flatMap((line, lnum) => {
    if (!line.includes(";")) return [];
    const col = sdk.byteLength(line.slice(0, line.indexOf(";")));
    const place = { lnum, col, end_lnum: lnum, end_col: col + 1 };
    const fixes = [{ title: "Remove it", safe: true, edits: [{ ...place, text: "" }] }];
    return { ...place, severity: sdk.Severity.WARN, message: "a semicolon", code: "S1", fixes };
  });

export async function tidy({ text, filetype }: sdk.Document) {
  return `${await Promise.resolve(text)}${filetype}\n`;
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
  linter: { call: lint, filetypes: ["text", "markdown"] },
  formatter: { call: tidy, filetypes: ["text"] },
};
