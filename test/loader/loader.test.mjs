// What the wasm specification and the usual linkers expect of a host.
import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { wat } from "../support/wat.mjs";

const NODE = Number.parseInt(process.versions.node, 10);
/** A module from `id contents` in hexadecimal, for what the assembler does not know. */
const sections = (...all) =>
  Buffer.concat([
    Buffer.from("0061736d01000000", "hex"),
    ...all.map((hex) => {
      const [id, ...body] = Buffer.from(hex.replaceAll(" ", ""), "hex");
      return Buffer.from([id, body.length, ...body]);
    }),
  ]);

describe("catch_all", () => {
  const catching = (imports, body, name = "run") =>
    wat(`(module ${imports} (memory (export "memory") 1)
      (func $inner (try (do ${body}) (catch_all))) (func (export "${name}") (try (do (call $inner)) (catch_all))))`);

  test("takes neither an exit nor an error of an import", async () => {
    const exit = '(import "wasi_snapshot_preview1" "proc_exit" (func $f (param i32)))';
    const editor = await startEditor({
      modules: {
        command: catching(exit, "(call $f (i32.const 3))", "_start"),
        aborts: catching('(import "env" "abort" (func $f))', "(call $f)"),
        asks: catching('(import "env" "f" (func $f))', "(call $f)"),
      },
      setup: "{ modules = { asks = { imports = { env = { f = function() error('boom') end } } } } }",
    });
    expect(await editor.lua("return wasm.run('command').code")).toBe(3);
    expect(await editor.error("wasm.aborts.run()")).toMatch(/the module aborted\n {2}at inner\n {2}at run/);
    expect(await editor.error("wasm.asks.run()")).toContain("boom");
  });

  test("still takes the guest's own exceptions, also of an imported tag", async () => {
    const module =
      wat(`(module (type (func (param f32))) (import "env" "__cpp_exception" (tag $e (param i32)))
      (func (export "run") (result i32) (try (result i32) (do (throw $e (i32.const 7))) (catch $e))))`);
    const editor = await startEditor({ modules: { m: module } });
    expect(await editor.lua("return wasm.m.run()")).toBe(7);
  });
});

test("an initialiser runs once, whether or not the start function calls it", async () => {
  const counting = (name, start, imports = "") =>
    wat(`(module ${imports} (memory 1) (table funcref (elem $init))
      (func $init (export "${name}") (local i64 f32) (i32.store (i32.const 0) (i32.add (call $runs) (i32.const 1))))
      (func $runs (export "runs") (result i32) (i32.load (i32.const 0))) ${start})`);
  const imports = `(import "env" "seed" (func (result f64))) (import "env" "__memory_base" (global i32))
    (global i32 (i32.const 1))`;
  const modules = {
    same: counting("_initialize", "(start $init)"),
    called: counting("_initialize", "(func $s (call $init)) (start $s)", imports),
    indirect: counting("__wasm_call_ctors", "(func $s (call_indirect (i32.const 0))) (start $s)"),
    relocs: counting("__wasm_apply_data_relocs", "(func $s (call $init)) (start $s)"),
    skipped: counting("_initialize", "(func $s (if (i32.const 0) (then (call $init)))) (start $s)", imports),
  };
  const editor = await startEditor({ modules });
  for (const name of Object.keys(modules))
    expect([name, await editor.lua("return wasm[...].runs()", name)]).toEqual([name, 1]);
});

test("a feature that this Node lacks is named, with the Node that has it", async () => {
  const zero = "(v128.const i64x2 0 0)";
  const features = [
    ["multi-memory", 22, wat("(module (memory 1) (memory 1))")],
    ["multi-memory", 22, wat('(module (import "env" "memory" (memory 1)) (memory 1))')],
    ["relaxed SIMD", 22, wat(`(module (func (drop (i8x16.relaxed_swizzle ${zero} ${zero}))))`)],
    ["GC and typed references", 22, sections("01 01 5f00")],
    ["GC and typed references", 22, sections("01 01 60 01 6470 00")],
    ["64-bit memories and tables", 24, sections("04 01 70 04 01")],
    ["exceptions with exnref", 24, sections("01 01 600000", "03 01 00", "0a 01 06 00 1f4000 0b 0b")],
  ];
  const editor = await startEditor({
    modules: Object.fromEntries(features.map(([, , bytes], index) => [`m${index}`, bytes])),
  });
  for (const [index, [feature, node, bytes]] of features.entries()) {
    const outcome = await editor.lua(
      "return select(2, pcall(function(n) return wasm[n] and 'ok' end, ...))",
      `m${index}`,
    );
    if (WebAssembly.validate(bytes)) expect(outcome).toBe("ok");
    else expect(outcome).toMatch(new RegExp(`feature "${feature}", which Node ${NODE}\\..* Node ${node} or`));
  }
});

describe("imports of newer types", () => {
  test.skipIf(NODE < 24)("a 64-bit shared library gets its memory, table, bases and symbols", async () => {
    const module = wat(`(module
      (import "env" "memory" (memory i64 1)) (import "env" "__indirect_function_table" (table i64 1 funcref))
      (import "env" "__memory_base" (global $base i64)) (import "env" "__table_base" (global i64))
      (import "GOT.mem" "word" (global $word (mut i64))) (import "GOT.func" "grow" (global $slot (mut i64)))
      (global (export "word") i64 (i64.const 2)) (data (global.get $base) "hello")
      (func (export "grow") (param i64) (result i64) (memory.grow (local.get 0)))
      (func (export "facts") (result i32 i64) (i32.load8_u (global.get $word)) (global.get $slot)))`);
    const editor = await startEditor({
      modules: { m: module },
      setup: "{ defaults = { memory_limit = 2 ^ 20 } }",
    });
    expect(await editor.lua("return { wasm.m.grow(16), wasm.m.grow(15), wasm.m.facts() }")).toEqual([
      -1, 1, 108, 2,
    ]);
  });

  test.skipIf(NODE < 22)("tables of anyref and of a module's own type", async () => {
    const table = (type) => `03656e76 01${type.slice(0, 2)} 01 ${type} 0003`;
    const module = sections(
      "01 02 5f00 6000017f",
      `02 02 ${table("6e")} ${table("6300")}`,
      "03 01 01",
      "07 01 016e 0000",
      "0a 01 09 00 fc1000 fc1001 6a 0b",
    );
    const editor = await startEditor({ modules: { m: module } });
    expect(await editor.lua("return wasm.m.n()")).toBe(6);
  });

  test("Lua can stub an import with references", async () => {
    const module = wat(`(module (import "env" "make" (func $make (param i32) (result externref)))
      (import "env" "take" (func $take (param externref) (result i32))) (import "env" "unused" (func (param funcref)))
      (func (export "run") (param i32) (result i32) (call $take (call $make (local.get 0)))))`);
    const editor = await startEditor({ files: { "m.wasm": module } });
    const results = await editor.lua(`local m = wasm.load("m.wasm", { imports = { env = {
      make = function(n) if n > 0 then return n * 2 end end, take = function(ref) return ref or -1 end, unused = print } } })
      return { m.run(21), m.run(0) }`);
    expect(results).toEqual([42, -1]);
  });
});

test("an error begins with its cause and its fix, and leaves a long list of imports to :Wasm info", async () => {
  const many = (module, name) =>
    Array.from({ length: 200 }, (_, index) => `(import "${module}" "${name(index)}" (func))`).join(" ");
  const editor = await startEditor({
    modules: {
      needy: wat(`(module ${many("env", (index) => `f${index}`)})`),
      bold: wat(`(module ${many("host", () => "nvim_command")} (func (export "functionality")))`),
    },
    setup: "{ modules = { bold = { permissions = { editor = 'read' } } } }",
  });
  for (const [name, cause] of [
    ["needy", /200 imports are unresolved; .*`imports` option/],
    ["bold", /its imports need "full".*editor = "full"/],
  ]) {
    const lines = (await editor.error("return wasm[...]", name)).split("\n");
    expect([lines[0], lines.length, lines[9]]).toEqual([
      expect.stringMatching(cause),
      10,
      expect.stringContaining("192 more"),
    ]);
  }
  expect(await editor.command("Wasm info needy")).toContain("env.f199()");
});
