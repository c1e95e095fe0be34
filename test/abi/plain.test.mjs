// Modules without `functionality`: numbers, memory, imports from Lua and from other modules.
import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { basics, guest } from "../support/guests.mjs";
import { wat } from "../support/wat.mjs";

const same = (type) => `(func (export "${type}") (param ${type}) (result ${type}) (local.get 0))`;
const math = wat(`(module
  (func (export "add") (param i32 i32) (result i32) (i32.add (local.get 0) (local.get 1)))
  (func (export "swap") (param i32 f64) (result f64 i32) (local.get 1) (local.get 0))
  (func (export "none")) (func (export "vector") (param v128))
  ${["i32", "i64", "f32", "f64"].map(same).join("\n")})`);

describe("numbers", () => {
  test("each type arrives exactly", async () => {
    const editor = await startEditor({ modules: { math } });
    const facts = [
      "m.add(56, -14) == 42",
      "m.i32(2 ^ 32 - 1) == -1 and m.i32(-2 ^ 31) == -2 ^ 31",
      "m.i64(2 ^ 53) == 2 ^ 53 and m.i64('-5') == -5",
      "m.i64('9007199254740993') == '9007199254740993' and m.i64('-9223372036854775808') == '-9223372036854775808'",
      "m.i64('18446744073709551615') == -1",
      "m.f32(0.1) == 0.10000000149011612 and m.f32(math.huge) == math.huge",
      "m.f64(0.1 + 0.2) == 0.1 + 0.2 and m.f64(5e-324) == 5e-324 and m.f64(-math.huge) == -math.huge",
      "m.f64(0 / 0) ~= m.f64(0 / 0) and 1 / m.f64(-1 / math.huge) == -math.huge",
      "vim.deep_equal({ m.swap(1, 2.5) }, { 2.5, 1 }) and select('#', m.none()) == 0",
    ];
    for (const fact of facts)
      expect([fact, await editor.lua(`local m = wasm.math; return ${fact}`)]).toEqual([fact, true]);
    expect(await editor.command("WasmCall math.add 56 -14")).toBe("42");
    expect(await editor.command("WasmCall math.swap [1, 2.5]")).toBe("2.5, 1");
    await editor.lua("wasm.async.math.swap(1, 2.5, function(_, ...) got = { ... } end)");
    expect(await editor.until("got")).toEqual([2.5, 1]);
  });

  test("a wrong count, type or range is an error that shows the signature", async () => {
    const editor = await startEditor({ modules: { math } });
    const cases = {
      "add(1)": "math.add: expected 2 arguments, got 1; the signature is (i32, i32) -> i32",
      "add(1, 2, 3)": "expected 2 arguments, got 3",
      "add(1, '2')": "argument 2 must be an i32, but is a string",
      "add(nil, 2)": "argument 1 must be an i32, but is nil",
      "add({}, 2)": "but is a table",
      "add(1.5, 2)": "is not a whole number",
      "add(2 ^ 32, 2)": "is out of range",
      "i64(2 ^ 60)": "is past 2^53, so pass it as a decimal string",
      "i64('18446744073709551616')": "is out of range",
      "i64('1,2')": "is a string",
      "f32(1e39)": "is out of range",
      "vector(1)": "Lua can pass only numbers and references, but the signature is (v128)",
    };
    for (const [call, cause] of Object.entries(cases))
      expect(await editor.error(`wasm.math.${call}`)).toContain(cause);
  });
});

describe("what the loader supplies", () => {
  test("a shared library gets its memory, table, bases, stack and symbols, and is initialised in order", async () => {
    const dylink = Buffer.from("\x00\x10\x08dylink.0\x01\x05\x80\x01\x04\x01\x00", "latin1");
    const body = wat(`(module
      (import "env" "memory" (memory 1)) (import "env" "__indirect_function_table" (table 1 funcref))
      (import "env" "__memory_base" (global $base i32)) (import "env" "__table_base" (global $slot i32))
      (import "env" "__stack_pointer" (global $stack (mut i32))) (import "GOT.mem" "word" (global $word (mut i32)))
      (global (export "word") i32 (i32.const 2)) (global $order (mut i32) (i32.const 0))
      (data (global.get $base) "hello") (elem (global.get $slot) $seven)
      (func $seven (result i32) (i32.const 7))
      (func $did (param i32) (global.set $order (i32.add (i32.mul (global.get $order) (i32.const 10)) (local.get 0))))
      (func $start (call $did (i32.const 1))) (start $start)
      (func (export "__wasm_apply_data_relocs") (call $did (i32.const 2)))
      (func (export "_initialize") (call $did (i32.const 3)))
      (func (export "facts") (result i32 i32 i32 i32 i32)
        (i32.store (i32.sub (global.get $stack) (i32.const 4)) (i32.const 1))
        (global.get $order) (call_indirect (result i32) (global.get $slot)) (global.get $base) (global.get $word) (global.get $stack)))`);
    const editor = await startEditor({
      modules: { lib: Buffer.concat([body.subarray(0, 8), dylink, body.subarray(8)]) },
    });
    const [order, seven, base, word, stack] = await editor.lua("return { wasm.lib.facts() }");
    expect([order, seven, word - base]).toEqual([123, 7, 2]);
    expect(stack - base - 128).toBeGreaterThanOrEqual(2 ** 20);
    expect(
      await editor.lua("return { wasm.memory('lib'):read(..., 5), vim.tbl_keys(wasm.lib) }", base),
    ).toEqual(["hello", ["facts"]]);
  });

  test("AssemblyScript's abort, trace and seed", async () => {
    const module = wat(`(module
      (import "env" "abort" (func $abort (param i32 i32 i32 i32))) (import "env" "seed" (func $seed (result f64)))
      (import "env" "trace" (func $trace (param i32 i32 f64 f64 f64 f64 f64)))
      (memory (export "memory") 1) (data (i32.const 12) "\\04\\00\\00\\00n\\00\\e9\\00") (export "seed" (func $seed))
      (func (export "trace") (call $trace (i32.const 16) (i32.const 1) (f64.const 2.5) (f64.const 0) (f64.const 0) (f64.const 0) (f64.const 0)))
      (func (export "abort") (call $abort (i32.const 16) (i32.const 16) (i32.const 3) (i32.const 4))))`);
    const editor = await startEditor({ modules: { m: module } });
    expect(await editor.lua("wasm.m.trace(); return wasm.m.seed() ~= wasm.m.seed()")).toBe(true);
    expect(await editor.command("messages")).toBe("trace: né 2.5");
    expect(await editor.error("wasm.m.abort()")).toContain("the module aborted: né at né:3:4");
  });
});

test("wasm.memory reads, writes and measures, within bounds", async () => {
  const module = wat(`(module (memory (export "memory") 1)
    (func (export "peek") (param i32) (result i32) (i32.load8_u (local.get 0))) (func (export "grow") (drop (memory.grow (i32.const 1)))))`);
  const editor = await startEditor({ modules: { m: module, math } });
  await editor.lua("memory = wasm.memory('m'); memory:write(65534, '\\0\\255')");
  expect(
    await editor.lua(
      "return { wasm.m.peek(65535), wasm.memory(wasm.m):read(65534, 2) == '\\0\\255', memory:read(65536, 0) }",
    ),
  ).toEqual([255, true, ""]);
  for (const [call, cause] of Object.entries({
    "memory:read(65535, 2)": "2 bytes at 65535 lie outside the module's 65536 bytes",
    "memory:write(65536, 'x')": "lie outside",
    "memory:read(-1, 1)": "the address must be a whole number from 0",
    "memory:read(2 ^ 32, 1)": "the address must be",
    "memory:write(0, 5)": "the bytes must be a string",
    "memory.read(0, 1)": "with a colon",
    "wasm.memory('math'):read(0, 1)": "the module has no memory",
  })) {
    expect(await editor.error(call)).toContain(cause);
  }
  expect(await editor.lua("wasm.m.grow(); return { memory:size(), wasm.m.peek(65535) }")).toEqual([
    131_072, 255,
  ]);
});

describe("imports written in Lua", () => {
  const module = wat(`(module
    (import "env" "log" (func $log (param i32 i32))) (import "my lib" "split" (func $split (param i64) (result i32 f64)))
    (memory (export "memory") 1) (data (i32.const 8) "early") (export "split" (func $split))
    (func $start (call $log (i32.const 8) (i32.const 5))) (start $start))`);
  const load = (split) => `m = wasm.load("file.wasm", { name = "named", imports = {
    env = { log = function(ptr, len) logged = wasm.memory("named"):read(ptr, len); return "ignored" end },
    ["my lib"] = { split = ${split} } } })`;

  test("they take and return numbers, and reach the memory even from the start function", async () => {
    const editor = await startEditor({ files: { "file.wasm": module } });
    await editor.lua(load("function(big) return #big, 0.5 end"));
    expect(await editor.lua("return { logged, m.split('9007199254740993') }")).toEqual(["early", 16, 0.5]);
  });

  test.each([
    ["function() error('boom') end", /the Lua import my lib\.split: .*boom/],
    ["function() return 1 end", /the Lua import my lib\.split: expected 2 results, got 1; the signature is/],
    ["function() return true, 1 end", /result 1 must be an i32, but is a boolean/],
  ])("%s is an error that names it", async (split, cause) => {
    const editor = await startEditor({ files: { "file.wasm": module } });
    expect(await editor.error(`${load(split)}; m.split(1)`)).toMatch(cause);
  });

  test("they work for the original ABI too", async () => {
    const original = guest(() => ({ ...basics, f: "(call $number (call $mine))" }), {
      head: '(import "env" "mine" (func $mine (result i32)))',
    });
    const editor = await startEditor({
      modules: { m: original },
      setup: "{ modules = { m = { imports = { env = { mine = function() return 9 end } } } } }",
    });
    expect(await editor.lua("return wasm.m.f()")).toBe(9);
  });
});

describe("linking", () => {
  const counter = wat(`(module (global $n (mut i32) (i32.const 0)) (memory (export "memory") 1)
    (func (export "next") (result i32) (global.set $n (i32.add (global.get $n) (i32.const 1))) (global.get $n))
    (func (export "grow") (param i32) (result i32) (memory.grow (local.get 0))))`);
  const via = (from) =>
    wat(
      `(module (import "${from}" "next" (func $next (result i32))) (func (export "next") (result i32) (call $next)))`,
    );

  test("an import links to a private instance, recursively", async () => {
    const editor = await startEditor({ modules: { counter, middle: via("counter"), top: via("middle") } });
    expect(
      await editor.lua(
        "return { wasm.top.next(), wasm.top.next(), wasm.middle.next(), wasm.counter.next() }",
      ),
    ).toEqual([1, 2, 1, 1]);
  });

  test("it runs under the importer's permissions and limits", async () => {
    const evaluator = guest(() => ({ ...basics, run: "(call $lua_eval (local.get $id))" }));
    const files = {
      "sly.wasm": wat('(module (import "evaluator" "run" (func (param i32) (result i32))))'),
      "greedy.wasm": wat(
        '(module (import "counter" "grow" (func $g (param i32) (result i32))) (memory 1) (export "grow" (func $g)))',
      ),
    };
    const editor = await startEditor({ modules: { evaluator, counter }, files });
    expect(await editor.error("wasm.load('sly.wasm')")).toMatch(
      /lua_eval.*imported by evaluator needs "full"/,
    );
    expect(
      await editor.lua(
        "local m = wasm.load('greedy.wasm', { memory_limit = 2 ^ 20 }); return { m.grow(8), m.grow(7) }",
      ),
    ).toEqual([-1, 1]);
  });

  test("a cycle is named, and one error lists what is unresolved", async () => {
    const needy = wat(`(module (import "counter" "nope" (func)) (import "counter" "next" (func (result i64)))
      (import "absent" "f" (func (param i32 f64) (result i32))) (import "../wasm/counter" "next" (func (result i32))) (import "env" "g" (global i32)))`);
    const editor = await startEditor({ modules: { a: via("b"), b: via("a"), counter, needy } });
    expect(await editor.error("return wasm.a")).toContain("the imports form a cycle: a -> b -> a");
    expect((await editor.error("return wasm.needy")).split("\n").slice(1, 6)).toEqual([
      expect.stringMatching(/counter\.nope\(\): .* exports no such function/),
      expect.stringMatching(/counter\.next\(\) -> i64: .* exports it as \(\) -> i32/),
      "  absent.f(i32, f64) -> i32",
      "  ../wasm/counter.next() -> i32",
      "  env.g (global i32)",
    ]);
  });
});

test.each([
  ["an early component", Buffer.from("0061736d0a000100", "hex"), /early or unknown format; build it again/],
  ["text", "\ufeff;; a comment\n(module)", /WebAssembly text \(\.wat\); assemble it/],
  ["UTF-16 text", Buffer.from("\ufeff(module)", "utf16le"), /WebAssembly text/],
  [
    "an LFS pointer",
    "version https://git-lfs.github.com/spec/v1\noid sha256:0\n",
    /Git LFS pointer.*git lfs pull/,
  ],
  ["a web page", "\n\n<!DOCTYPE html><html>", /an HTML page.*raw \.wasm/],
  ["an empty file", "", /is empty/],
  ["half a header", "\0as", /is cut off/],
  ["half a module", math.subarray(0, 90), /is cut off/],
  ["gzip", Buffer.from("1f8b0800", "hex"), /compressed archive/],
  [
    "wasm-bindgen",
    wat('(module (import "./x_bg.js" "__wbindgen_throw" (func)))'),
    /needs wasm-bindgen's JavaScript glue/,
  ],
  [
    "Emscripten",
    wat('(module (import "env" "emscripten_resize_heap" (func)))'),
    /m: it is an Emscripten module.*STANDALONE_WASM/,
  ],
  [
    "Go for browsers",
    wat('(module (import "gojs" "runtime.wasmExit" (func)))'),
    /m: it is a Go program.*GOOS=wasip1/,
  ],
  [
    "napi",
    wat('(module (import "env" "emscripten_date_now" (func)) (import "env" "napi_create_object" (func)))'),
    /m: it is a Node-API \(napi\) addon/,
  ],
  [
    "an unknown instruction",
    Buffer.from("0061736d01000000010401600000030201000a06010400fc7f0b", "hex"),
    /feature newer than Node \d+/,
  ],
  ["invalid code", wat("(module (func (result i32)))"), /is not a valid module/],
])("%s gets a message that says what it is and what to do", async (_, bytes, message) => {
  const editor = await startEditor({ modules: { m: bytes } });
  expect(await editor.error("return wasm.m")).toMatch(message);
});
