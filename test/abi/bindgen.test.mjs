// wasm-bindgen's glue in its sandbox. test/toolchains/formatters.test.mjs has published packages.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TARGETS } from "../support/bindgen.mjs";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";

async function start(files = TARGETS.bundler, options = "{}") {
  const editor = await startEditor({ files });
  await editor.lua(`m = wasm.load("pkg/m_bg.wasm", ${options})`);
  return editor;
}

test.each(Object.keys(TARGETS))("the glue of the %s target runs", async (target) => {
  const editor = await start(TARGETS[target]);
  const text = "\ufeffplain, é 😀 \0 ".repeat(10_000);
  expect(await editor.lua("return { m.started(), m.echo(...) == ..., m.echo('') }", text)).toEqual([
    1,
    true,
    "",
  ]);
  expect(await editor.error("m.fail('it went wröng')")).toMatch(/m_bg\.fail: it went wröng$/);
  expect(await editor.lua("return m.started()")).toBe(1);
});

test("values cross as Lua expects", async () => {
  const editor = await start();
  for (const fact of [
    "m.echo(('é😀'):rep(5000)) == ('é😀'):rep(5000) and m.echo(('😀é'):rep(5000)) == ('😀é'):rep(5000)",
    "m.evaluate('echo(\"é\".repeat(5000)).replace(/.$/, \"ü\")') == ('é'):rep(4999) .. 'ü'",
    "vim.deep_equal(m.hook({ a = { 1, 'é', true } }, 5), { { a = { 1, 'é', true } }, 5 })",
    "m.hook(nil, '9007199254740993')[2] == '9007199254740993'",
    "m.reversed('a\\0\\255') == '\\255\\0a' and m.reversed('é') == '\\169\\195'",
    "m.swap('kept') == nil and m.echo('other') and m.swap() == 'kept'",
    "m.later(7) == 7 and m.Colour.Green == 1",
    "vim.deep_equal(m.evaluate('new Map([[1, new Set([2n])]])'), { ['1'] = { 2 } })",
    "m.evaluate('\"\\\\ud800\"') == '\\239\\191\\189'",
    "m.evaluate('new DataView(wasm.memory.buffer).setFloat64(8, 1.5, true); new Float64Array(wasm.memory.buffer)[1]') == 1.5",
  ]) {
    expect([fact, await editor.lua(`return ${fact}`)]).toEqual([fact, true]);
  }
  for (const [call, cause] of Object.entries({
    "echo(5)": "the argument input must be a string",
    "echo('\\255')": "the argument input is not UTF-8",
    "fail('null pointer passed to rust')": "an object was freed, or was taken over",
    "hook(print)": "function",
    "evaluate('throw { code: 1 }')": '{"code":1}',
    "evaluate('new Promise(() => {})')": "its promise never settles",
  })) {
    expect(await editor.error(`m.${call}`)).toContain(cause);
  }
});

test("a class has new, and its objects have methods and properties", async () => {
  const editor = await start();
  const results = await editor.lua(`counter = m.Counter.new(5)
    local added = counter:add(2)
    counter.count = counter.count * 10
    return { added, counter:split().parts[2].count, m.Counter.sum({ counter, counter }), counter.absent == nil }`);
  expect(results).toEqual([7, 69, 140, true]);
  await editor.lua(
    "wasm.async.module(m).Counter.add(counter, 1, function(err, count) got = err or count end)",
  );
  expect(await editor.until("got")).toBe(71);
  expect(await editor.error("counter.add(1)")).toContain("call it as object:add(...)");
  expect(await editor.error("counter.cuont = 1")).toContain("no property cuont");

  // What Lua has collected is freed with the next call.
  expect(await editor.lua("collectgarbage(); m.started(); return m.Counter.live()")).toBe(1);
  expect(await editor.error("m.panic()")).toMatch(
    /m_bg\.panic: panicked at src\/lib\.rs:1:1 \(trap.*\n {2}at trap\nThe module/,
  );
  expect(await editor.error("m.Counter.sum({ counter })")).toContain("from before this one was reset");
  expect(await editor.error("counter:add(1)")).toContain("from before the module was reset");
  expect(await editor.lua("return m.Counter.new(1):add(1)")).toBe(2);
});

test("its format gets the path and the config by the names of its parameters", async () => {
  const editor = await start(TARGETS.bundler, "{ config = { width = 1 } }");
  const format = (text, opts) => `return require("wasm_nvim.format").text(m, "${text}", ${opts})`;
  expect(await editor.lua(format("é", "{ path = '/a.b', config = { alias = 2 } }"))).toBe(
    '["é","/a.b",{"width":1,"alias":2}]',
  );
  expect(await editor.error(format("x", "{ config = { old = 2 } }"))).toContain(
    '"old" is no key of its config',
  );
  expect(await editor.error(format("!\\nab", "{}"))).toContain("bad at line 2, column 2");
});

test("the timeout and the memory limit cover the glue", async () => {
  const editor = await start(TARGETS.bundler, "{ timeout = 2000, memory_limit = 2 ^ 25 }");
  expect(await editor.lua("return { m.grow(256), m.grow(255) }")).toEqual([-1, 1]);
  expect(await editor.error("m.evaluate('for (;;);')")).toContain("timed out after 2000 ms");
  const hoard = "const all = []; try { for (;;) all.push(new ArrayBuffer(1e5)) } catch { all.length = 0 }";
  expect(await editor.error("m.evaluate(...)", hoard)).toContain("its glue ran out of memory");
  expect(await editor.error("m.evaluate('(function f() { f() })()')")).toMatch(/stack|trap/i);
  expect(await editor.lua("return m.echo('alive')")).toBe("alive");
});

test("glue reaches nothing of Node, and no file but its package's scripts", async () => {
  const editor = await start({
    ...TARGETS.nodejs,
    "outside.js": "export default 1",
    "pkg/data.txt": "export default 1",
    "pkg/own.js": "export default 1",
  });
  const value = (code) => editor.lua("return m.evaluate(...)", code);
  expect(await value("[typeof process, console.log.constructor('return typeof process')()]")).toEqual([
    "undefined",
    "undefined",
  ]);
  expect(await value("require('./own.js').default")).toBe(1);
  for (const [code, cause] of [
    ["require('child_process').spawn('true')", "child_process.spawn is not available in the sandbox"],
    ["require('fs').readFileSync(__dirname + '/data.txt')", "outside what the sandbox may read"],
    ...["../outside.js", "./data.txt", join(editor.site, "outside.js")].map((path) => [
      `require(${JSON.stringify(path)})`,
      "among the files that the sandbox may read",
    ]),
  ])
    expect(await editor.error("m.evaluate(...)", code)).toContain(cause);
});

test("glue that is missing or broken is named, and imports in Lua keep the raw exports", async () => {
  const { "pkg/m_bg.wasm": module, "pkg/m_bg.js": glue } = TARGETS.bundler;
  const editor = await startEditor({
    files: { ...TARGETS.bundler, "lone/m.wasm": module, "bad/m.wasm": module, "bad/m.js": `${glue} }` },
  });
  expect(await editor.error("wasm.load('lone/m.wasm')")).toMatch(
    /m: it is a wasm-bindgen module.*not beside it/,
  );
  expect(await editor.error("wasm.load('bad/m.wasm')")).toMatch(/its glue .*bad\/m\.js did not start/);
  const stubs =
    "{ ['./m_bg.js'] = { __wbg_hook_1 = print, __wbindgen_throw = print, __wbg_text_2 = math.max } }";
  expect(await editor.lua(`return wasm.load("pkg/m_bg.wasm", { imports = ${stubs} }).echo(3, 4)`)).toBe(4);
});

test("wasm-nvim types lists the glue's functions, classes and enums", () => {
  const file = join(tempFolder(TARGETS.web), "pkg/m_bg.wasm");
  const { stdout } = spawnSync(process.execPath, [join(ROOT, "dist/cli.js"), "types", file], {
    encoding: "utf8",
  });
  for (const line of [
    "M.Counter = {}",
    "function M.Counter.add(...) end",
    "M.Colour = { Red = 0, Green = 1 }",
  ])
    expect(stdout).toContain(line);
});
