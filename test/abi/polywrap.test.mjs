import { decode, ExtData, encode } from "@msgpack/msgpack";
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { wat } from "../support/wat.mjs";

const wrap = (name, params, result = "") =>
  `(import "wrap" "__wrap_${name}" (func $${name} (param ${"i32 ".repeat(params)}) ${result}))`;
const on = (letter, body) =>
  `(if (i32.eq (i32.load8_u (i32.const 100)) (i32.const ${letter.charCodeAt(0)})) (then ${body}))`;
const give = (pointer, length) =>
  `(call $invoke_result (i32.const ${pointer}) ${length}) (return (i32.const 1))`;

// It goes by a method's first letter: echo, raw (the arguments as bytes), vars (the env), count, abort, subinvoke.
const wrapper = wat(`(module (import "env" "memory" (memory 1))
  ${wrap("invoke_args", 2)} ${wrap("invoke_result", 2)} ${wrap("invoke_error", 2)} ${wrap("load_env", 1)} ${wrap("abort", 6)}
  ${wrap("subinvoke", 6, "(result i32)")} ${wrap("subinvoke_result", 1)} ${wrap("subinvoke_error", 1)}
  ${wrap("subinvoke_result_len", 0, "(result i32)")} ${wrap("subinvoke_error_len", 0, "(result i32)")}
  (data (i32.const 0) "no such method") (data (i32.const 20) "src/a.ts") (data (i32.const 40) "ens/other")
  (func (export "_wrap_invoke") (param $name i32) (param $args i32) (param $env i32) (result i32)
    (call $invoke_args (i32.const 100) (i32.const 1000))
    ${on("e", give(1000, "(local.get $args)"))}
    ${on("r", `(i32.store8 (i32.const 998) (i32.const 0xc4)) (i32.store8 (i32.const 999) (local.get $args)) ${give(998, "(i32.add (local.get $args) (i32.const 2))")}`)}
    ${on("v", `(call $load_env (i32.const 1000)) ${give(1000, "(local.get $env)")}`)}
    ${on("c", `(i32.store8 (i32.const 60) (i32.add (i32.load8_u (i32.const 60)) (i32.const 1))) ${give(60, "(i32.const 1)")}`)}
    ${on("a", "(call $abort (i32.const 0) (i32.const 7) (i32.const 20) (i32.const 8) (i32.const 3) (i32.const 4))")}
    ${on(
      "s",
      `(if (call $subinvoke (i32.const 40) (i32.const 9) (i32.const 101) (i32.sub (local.get $name) (i32.const 1)) (i32.const 1000) (local.get $args))
        (then (call $subinvoke_result (i32.const 1000)) ${give(1000, "(call $subinvoke_result_len)")}))
      (call $subinvoke_error (i32.const 1000)) (call $invoke_error (i32.const 1000) (call $subinvoke_error_len)) (return (i32.const 0))`,
    )}
    (call $invoke_error (i32.const 0) (i32.const 14)) (i32.const 0)))`);

const FIELDS = [
  { name: "bytes", type: "Bytes" },
  {
    name: "map",
    map: { key: { type: "String" }, value: { map: { key: { type: "Int" }, value: { type: "Int" } } } },
  },
  { name: "list", array: { item: { type: "Box" }, object: { type: "Box" } } },
];
const manifest = encode({
  abi: {
    moduleType: { methods: ["echo", "raw"].map((name) => ({ name, arguments: FIELDS })) },
    objectTypes: [{ type: "Box", properties: [{ name: "data", type: "Bytes" }] }],
  },
});
const start = (setup) =>
  startEditor({
    modules: { w: wrapper, other: wrapper },
    files: { "wasm/typed/wrap.wasm": wrapper, "wasm/typed/wrap.info": manifest },
    setup,
  });

test("a table goes in as msgpack and comes back; without a manifest any name may be tried", async () => {
  const editor = await start();
  const value = { text: "é", n: -5, big: 2 ** 40, half: 0.5, list: [true, null], deep: { a: "b" } };
  expect(await editor.lua("return wasm.w.echo(...)", value)).toEqual(value);
  expect(
    await editor.lua("return { wasm.w.raw() == '\\128', wasm.w.echo({ b = '\\255' }).b == '\\255' }"),
  ).toEqual([true, true]);
  expect(await editor.error("wasm.w.nope({})")).toBe("wasm_nvim: w.nope: no such method");
  expect(await editor.error("wasm.w.echo(5)")).toContain("must be a table of named values");
  expect(await editor.lua("return { wasm.w.count(), wasm.w.count() }")).toEqual([1, 1]);
  expect(await editor.error("wasm.w.abort()")).toContain("the wrapper aborted: no such at src/a.ts:3:4");
});

test("wasm/<name>/wrap.wasm is a module, whose wrap.info gives its methods and types", async () => {
  const editor = await start();
  expect((await editor.lua("return vim.tbl_keys(wasm.typed)")).sort()).toEqual(["echo", "raw"]);
  const argument = "{ bytes = 'ab', map = { k = { 7 } }, list = { { data = 'c' }, {} } }";
  const packed = decode(Buffer.from(await editor.lua(`return { wasm.typed.raw(${argument}):byte(1, -1) }`)));
  expect(packed).toEqual({
    bytes: Buffer.from("ab"),
    map: expect.any(ExtData),
    list: [{ data: Buffer.from("c") }, {}],
  });
  expect([...decode(packed.map.data).k.data.subarray(-2)]).toEqual([1, 7]);
  expect(await editor.lua(`return wasm.typed.echo(${argument}).map`)).toEqual({ k: { 1: 7 } });
});

test("env comes from config, and a subinvoke goes through uris", async () => {
  const editor = await start(`{ modules = {
    w = { config = { who = "w" }, uris = { ["wrap://ens/other"] = "other" } }, other = { config = { who = "other" } } } }`);
  expect(await editor.lua("return { wasm.w.vars(), wasm.w.svars(), wasm.w.secho({ a = 1 }) }")).toEqual([
    { who: "w" },
    { who: "other" },
    { a: 1 },
  ]);
  expect(await editor.error("wasm.w.sabort()")).toContain("ens/other abort: the wrapper aborted");
  expect(await editor.error("wasm.other.secho()")).toMatch(
    /no module stands for this URI; use .*\["other"\] = \{ uris = \{ \["wrap:\/\/ens\/other"\]/,
  );
});

test("endless subinvokes end at a limit", async () => {
  const editor = await start("{ defaults = { uris = { ['ens/other'] = 'other' } } }");
  expect(await editor.error("wasm.w[('s'):rep(30)]()")).toContain("invocations may nest 16 deep");
});
