// A module in wasm-bindgen's manner, with glue for each of its targets.
import { wat } from "./wat.mjs";

const IMPORTS = ["__wbg_hook_1", "__wbindgen_throw", "__wbg_text_2"];

export const bindgenModule = (from) =>
  wat(`(module
    (import "${from}" "__wbg_hook_1" (func $hook (param externref i64) (result externref)))
    (import "${from}" "__wbindgen_throw" (func $throw (param i32 i32)))
    (import "${from}" "__wbg_text_2" (func $text (param i32 i32) (result externref)))
    (memory (export "memory") 1) (table (export "__wbindgen_externrefs") 1 externref)
    (global $started (mut i32) (i32.const 0))
    (func (export "__wbindgen_start") (global.set $started (i32.add (global.get $started) (i32.const 1))))
    (func (export "started") (result i32) (global.get $started))
    (func (export "__wbindgen_malloc") (param i32) (result i32)
      (i32.shl (memory.grow (i32.add (i32.shr_u (local.get 0) (i32.const 16)) (i32.const 1))) (i32.const 16)))
    (func (export "echo") (param i32 i32) (result externref) (call $text (local.get 0) (local.get 1)))
    (func (export "fail") (param i32 i32) (call $throw (local.get 0) (local.get 1)))
    (func (export "hook") (param externref i64) (result externref) (call $hook (local.get 0) (local.get 1)))
    (func (export "keep") (param externref) (table.set (i32.const 0) (local.get 0)))
    (func (export "grow") (param i32) (result i32) (memory.grow (local.get 0)))
    (func (export "trap") unreachable))`);

const BODY = `
let wasm, length;
const bytes = () => new Uint8Array(wasm.memory.buffer);
const text = (pointer, size) => new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes().subarray(pointer, pointer + size));
const isLikeNone = (value) => value === undefined || value === null;
function passStringToWasm0(arg) {
  const pointer = wasm.__wbindgen_malloc(arg.length * 3);
  let offset = 0;
  for (; offset < arg.length; offset++) {
    const code = arg.charCodeAt(offset);
    if (code > 0x7F) break;
    bytes()[pointer + offset] = code;
  }
  length = offset + new TextEncoder().encodeInto(arg.slice(offset), bytes().subarray(pointer + offset, pointer + arg.length * 3)).written;
  return pointer;
}
function passArray8ToWasm0(arg) {
  const pointer = wasm.__wbindgen_malloc(arg.length);
  bytes().set(arg, pointer);
  return pointer;
}
function __wbg_hook_1(value, big) { return [value, big]; }
function __wbindgen_throw(pointer, size) { throw new Error(text(pointer, size)); }
function __wbg_text_2(pointer, size) { return text(pointer, size); }
function started() { return wasm.started(); }
function echo(input) { return wasm.echo(passStringToWasm0(input), length); }
function fail(input) { wasm.fail(passStringToWasm0(input), length); }
function hook(value, big) { return wasm.hook(value, big); }
function reversed(input) { const at = passArray8ToWasm0(input); return bytes().subarray(at, at + input.length).reverse().slice(); }
function swap(value) { const earlier = wasm.__wbindgen_externrefs.get(0); wasm.keep(value); return earlier; }
function grow(pages) { return wasm.grow(pages); }
function panic() { console.error("panicked at src/lib.rs:1:1"); wasm.trap(); }
async function later(value) { await new Promise((done) => setTimeout(done, 60000)); return value; }
function evaluate(code) { return eval(code); }
function format(source, filename, config) {
  if (source[0] === "!") throw "bad at byte range 3..4";
  if (Array.isArray(config?.alias)) throw new Error("invalid type");
  return JSON.stringify([echo(source), isLikeNone(filename) ? "none" : filename, config]);
}
const Colour = Object.freeze({ Red: 0, 0: "Red", Green: 1, 1: "Green" });
let live = 0;
const counted = new FinalizationRegistry(() => live--);
class Counter {
  constructor(start) { this.__wbg_ptr = start; live++; counted.register(this, 0, this); }
  static live() { return live; }
  static sum(counters) { return counters.reduce((sum, counter) => sum + counter.count, 0); }
  get count() { return this.__wbg_ptr; }
  set count(value) { this.__wbg_ptr = value; }
  add(step) { return (this.count += step); }
  split() { return { parts: [new Counter(1), new Counter(this.count - 1)] }; }
}`;
const API =
  "started, echo, fail, hook, reversed, swap, grow, panic, later, evaluate, format, Colour, Counter";
const INIT = `function initSync(module) {
  wasm = new WebAssembly.Instance(module, { wbg: { ${IMPORTS} } }).exports;
  wasm.__wbindgen_start();
}`;

/** The files of a package for each target. The module is always pkg/m_bg.wasm. */
export const TARGETS = {
  bundler: {
    "pkg/m_bg.wasm": bindgenModule("./m_bg.js"),
    "pkg/m_bg.js": `${BODY}\nexport function __wbg_set_wasm(value) { wasm = value; }\nexport { ${API}, ${IMPORTS} };`,
    "pkg/m.d.ts":
      "interface Config { /** old: 1 */ width?: number }\nexport function format(source: string, filename?: string, config?: Config): string;",
  },
  "older bundler": {
    "pkg/m_bg.wasm": bindgenModule("./m_bg.js"),
    "pkg/m_bg.js": `import * as wasm from "./m_bg.wasm";${BODY.replace("wasm, ", "")}\nexport { ${API}, ${IMPORTS} };`,
  },
  web: {
    "pkg/m_bg.wasm": bindgenModule("wbg"),
    "pkg/m.js": `${BODY}\nexport default async function init(input = fetch(new URL("m_bg.wasm", import.meta.url))) {
      wasm = (await WebAssembly.instantiate(await input, { wbg: { ${IMPORTS} } })).exports;
      wasm.__wbindgen_start();
    }\nexport { ${API} };`,
  },
  nodejs: {
    "pkg/m_bg.wasm": bindgenModule("__wbindgen_placeholder__"),
    "pkg/m.js": `const { TextDecoder, TextEncoder } = require("util");${BODY}\nObject.assign(module.exports, { ${API}, ${IMPORTS} });
      const file = require("fs").readFileSync(require("path").join(__dirname, "m_bg.wasm"));
      wasm = new WebAssembly.Instance(new WebAssembly.Module(file), { __wbindgen_placeholder__: module.exports }).exports;
      wasm.__wbindgen_start();`,
  },
  "web, bundled elsewhere in the package": {
    "package.json": "{}",
    "pkg/m_bg.wasm": bindgenModule("wbg"),
    "pkg/other.js": "export function __wbg_other() {}",
    "dist/chunk.js": `${BODY}${INIT}\nconst glue = Object.freeze({ __proto__: null, initSync, ${API} });\nexport { Colour };`,
  },
};
