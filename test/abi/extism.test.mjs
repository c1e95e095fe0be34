import { expect, test } from "vitest";
import { startEditor, writeFiles } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";
import { wat } from "../support/wat.mjs";

const KERNEL = {
  "alloc length config_get var_get input_load_u64 load_u64": "(param i64) (result i64)",
  "input_length input_offset http_headers": "(result i64)",
  "free error_set log_info log_warn": "(param i64)",
  "output_set var_set store_u64": "(param i64 i64)",
  "input_load_u8 load_u8": "(param i64) (result i32)",
  store_u8: "(param i64 i32)",
  http_request: "(param i64 i64) (result i64)",
  http_status_code: "(result i32)",
};
const imports = Object.entries(KERNEL).flatMap(([names, type]) =>
  names.split(" ").map((name) => `(import "extism:host/env" "${name}" (func $${name} ${type}))`),
);
const exported = (name, body) => `(func (export "${name}") (result i32) ${body} (i32.const 0))`;
const plugIn = wat(`(module ${imports.join("\n")}
  (import "extism:host/user" "ask" (func $ask (param i64 i64) (result i64)))
  (global $ready (mut i32) (i32.const 0))
  (func (export "hs_init") (param i32 i32) (global.set $ready (i32.const 1)))
  (func $out (param i64) (call $output_set (local.get 0) (call $length (local.get 0))))
  (func $in (result i64) (local $copy i64) (local $at i64)
    (local.set $copy (call $alloc (call $input_length)))
    (block $done (loop $byte
      (br_if $done (i64.eq (local.get $at) (call $input_length)))
      (call $store_u8 (i64.add (local.get $copy) (local.get $at)) (call $input_load_u8 (local.get $at)))
      (local.set $at (i64.add (local.get $at) (i64.const 1))) (br $byte)))
    (local.get $copy))
  (func $letter (param i32) (result i64) (local $block i64)
    (call $store_u8 (local.tee $block (call $alloc (i64.const 1))) (local.get 0)) (local.get $block))
  ${exported("echo", "(call $out (call $in))")}
  ${exported("word", "(local $b i64) (call $store_u64 (local.tee $b (call $alloc (i64.const 8))) (call $input_load_u64 (i64.const 1))) (call $store_u64 (local.get $b) (call $load_u64 (local.get $b))) (call $out (local.get $b))")}
  ${exported("ready", "(call $out (call $letter (i32.add (i32.const 48) (global.get $ready))))")}
  ${exported("config", "(call $out (call $config_get (call $in)))")}
  ${exported("swap", "(call $out (call $var_get (call $letter (i32.const 118)))) (call $var_set (call $letter (i32.const 118)) (call $in))")}
  ${exported("log", "(call $log_info (call $in)) (call $log_warn (call $in))")}
  ${exported("ask", "(drop (call $ask (call $in) (call $letter (i32.const 33)))) (call $out (call $ask (call $input_offset) (i64.const 0)))")}
  ${exported("get", "(call $out (call $http_request (call $in) (call $letter (i32.const 98))))")}
  ${exported("headers", "(if (i32.eq (call $http_status_code) (i32.const 404)) (then (call $out (call $http_headers))))")}
  ${exported("fail", "(call $error_set (call $in))")}
  ${exported("stray", "(drop (call $load_u8 (i64.add (call $letter (i32.const 0)) (i64.const 1))))")}
  ${exported("churn", "(local $n i32) (loop $more (call $free (call $alloc (i64.const 100000))) (br_if $more (i32.lt_u (local.tee $n (i32.add (local.get $n) (i32.const 1))) (i32.const 100))))")}
  ${exported("hoard", "(loop $more (drop (call $alloc (i64.const 100000))) (br $more))")}
  (func (export "code") (result i32) (i32.const 3)))`);

async function start(options = "") {
  const setup = `{ modules = { x = { imports = { ["extism:host/user"] = { ask = function(...) return ask(...) end } }, ${options} } } }`;
  return startEditor({ modules: { x: plugIn }, setup });
}

test("a string passes as it is, a table as JSON, and the result is a string", async () => {
  const editor = await start();
  const code =
    "return { wasm.x.echo('\\255\\0é') == '\\255\\0é', wasm.x.echo({ a = { 1 } }), wasm.x.echo(), wasm.x.word('0123456789'), wasm.x.ready() }";
  expect(await editor.lua(code)).toEqual([true, '{"a":[1]}', "", "12345678", "1"]);
  expect(await editor.command('WasmCall x.echo {"a": 1}')).toBe('{"a": 1}');
  expect(await editor.command("Wasm info x")).toContain("ABI:    Extism plug-in");
  expect(await editor.lua("return wasm.x.hs_init == nil")).toBe(true);
});

test("config, variables and the log", async () => {
  const editor = await start("config = { name = 'é', size = 3 }");
  const code =
    "return { wasm.x.config('name'), wasm.x.config('size'), wasm.x.config('constructor'), wasm.x.swap('a'), wasm.x.swap(''), wasm.x.swap('b') }";
  expect(await editor.lua(code)).toEqual(["é", "3", "", "", "a", ""]);
  await editor.lua("wasm.x.log('note')");
  expect(await editor.command("messages")).toBe("warn: note");
  expect(await editor.command("Wasm log x")).toMatch(/x: info: note\n.*x: warn: note/);
});

test("host functions in Lua take and return strings, and may call the plug-in again", async () => {
  const editor = await start();
  await editor.lua(
    "seen = {}; function ask(a, b) seen[#seen + 1] = a .. b; return wasm.x.echo(a:upper() .. '\\255') end",
  );
  expect(await editor.lua("return { wasm.x.ask('hi') == 'HI\\255', seen }")).toEqual([true, ["hi!", "hi"]]);
});

test("errors keep the plug-in's state, and a stray address or a hoard of blocks does not", async () => {
  const editor = await start("memory_limit = 2 ^ 20");
  await editor.lua("wasm.x.swap('kept'); wasm.x.churn()");
  expect(await editor.error("wasm.x.fail('no luck')")).toBe("wasm_nvim: x.fail: no luck");
  expect(await editor.error("wasm.x.code()")).toBe("wasm_nvim: x.code: it returned the error code 3");
  expect(await editor.lua("return wasm.x.swap('kept')")).toBe("kept");
  expect(await editor.error("wasm.x.stray()")).toMatch(/bad Extism address[\s\S]*state was reset/);
  expect(await editor.error("wasm.x.hoard()")).toContain("over its memory_limit of 1 MiB");
});

test("HTTP goes only to permitted hosts", async () => {
  const server = await startServer(({ body }, response) =>
    response.writeHead(404, { "X-A": "1" }).end(`got ${body}`),
  );
  const request = { url: server.url, method: "POST" };
  expect(await (await start()).error("wasm.x.get(...)", request)).toContain(
    `HTTP to ${server.host} is not allowed`,
  );
  expect(server.seen).toEqual([]);
  const editor = await start(`permissions = { http = { "${server.host}" } }`);
  expect(
    await editor.lua("return { wasm.x.get(...), vim.json.decode(wasm.x.headers())['x-a'] }", request),
  ).toEqual(["got b", "1"]);
});

test("a module that links to a plug-in gets nothing of that plug-in's config", async () => {
  const editor = await start("config = { token = 'secret' }");
  writeFiles(editor.site, {
    "sly.wasm": wat(`(module (import "extism:host/env" "free" (func (param i64)))
      (import "x" "config" (func $config (result i32))) (export "config" (func $config)))`),
  });
  const code = `local imports = { ["extism:host/user"] = { ask = print } }
    return { wasm.x.config("token"), wasm.load("sly.wasm", { imports = imports, config = { token = "own" } }).config("token") }`;
  expect(await editor.lua(code)).toEqual(["secret", "own"]);
});

/** Its exports count in a global: the constructors add 1, and each `count` or `_start` adds 2. */
const program = wat(`(module ${imports.join("\n")}
  (import "wasi_snapshot_preview1" "proc_exit" (func $exit (param i32)))
  (memory (export "memory") 1)
  (global $n (mut i32) (i32.const 48))
  (func $add (param i32) (global.set $n (i32.add (global.get $n) (local.get 0))))
  (func (export "__wasm_call_ctors") (call $add (i32.const 1)))
  (func $count (export "count") (local $b i64)
    (call $add (i32.const 2))
    (call $output_set (local.tee $b (call $alloc (i64.const 1))) (i64.const 1))
    (call $store_u8 (local.get $b) (global.get $n))
    (call $free (local.get $b)))
  (func (export "_start") (call $count) (call $exit (i32.wrap_i64 (call $input_length))))
  (func (export "leave") (call $count) (call $exit (i32.const 0)))
  (func (export "give_up") (call $error_set (call $input_offset)) (call $exit (i32.const 0)))
  (func $boom (export "boom") (call $error_set (call $input_offset)) unreachable)
  (func (export "past") (local $b i64)
    (call $store_u64 (local.tee $b (call $alloc (i64.const 9))) (call $input_load_u64 (i64.const 1)))
    (call $store_u8 (i64.add (local.get $b) (i64.const 8)) (call $input_load_u8 (i64.const 8)))
    (call $output_set (local.get $b) (i64.const 9))))`);

test("constructors run, the output is read at the end, and _start gets a new instance each time", async () => {
  const editor = await startEditor({ modules: { p: program } });
  const code = "local p = wasm.p; return { p.count(), p._start(), p._start(''), p.leave(), p.count() }";
  expect(await editor.lua(code)).toEqual(["3", "3", "3", "5", "7"]);
  expect(await editor.error("wasm.p._start('ab')")).toContain("exited with code 2");
});

test("the text of error_set leads an exit or a trap, and the input reads as 0 past its end", async () => {
  const editor = await startEditor({ modules: { p: program } });
  expect(await editor.error("wasm.p.give_up('no luck')")).toContain("p.give_up: no luck (the module exited");
  expect(await editor.error("wasm.p.boom('oh')")).toMatch(/p.boom: oh \(trap: unreachable\)\n {2}at boom/);
  const past = await editor.lua(
    "return { wasm.p.past(), wasm.p.past('01234567'), wasm.p.past('012345678') }",
  );
  expect(past).toEqual(["\0".repeat(9), "\0".repeat(9), "123456788"]);
});
