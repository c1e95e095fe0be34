// wasm_nvim.format, with small formatters of each kind. test/toolchains/formatters.test.mjs has the real ones.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { startEditor, writeFiles } from "../support/editor.mjs";
import { dprintPlugin, olderWasmFmt, wasiFilter, wasmFmt } from "../support/formatters.mjs";
import { wat } from "../support/wat.mjs";

const modules = {
  four: dprintPlugin(4, "a"),
  three: dprintPlugin(3, "c"),
  plain: wasmFmt,
  older: olderWasmFmt,
  filter: wasiFilter,
  // It must not be run just to find out whether it formats.
  bystander: wat("(module (func $trap unreachable) (start $trap))"),
};

async function start({ setup, files, ...more } = {}) {
  const editor = await startEditor({ modules: { ...modules, ...more }, setup, files });
  await editor.lua(`format, notices = require("wasm_nvim.format"), {}
    vim.notify = function(text) notices[#notices + 1] = text end`);
  editor.edit = (name, lines) =>
    editor.lua(
      `local name, lines = ...; vim.cmd("enew!"); vim.api.nvim_buf_set_name(0, name)
      vim.api.nvim_buf_set_lines(0, 0, -1, true, lines); vim.cmd("let &undolevels = &undolevels")`,
      name,
      lines,
    );
  editor.configOf = async (opts = "{}") =>
    JSON.parse(await editor.lua(`return format.text("four", "?", ${opts})`));
  return editor;
}

test("each kind formats a text, blocking and in the background, and reports a syntax error", async () => {
  const editor = await start();
  const text = "héllo 😀 \0 wörld\n".repeat(2000);
  const wanted = "HéLLO 😀 \0 WöRLD\n".repeat(2000);
  for (const name of ["four", "three", "plain", "older", "filter"]) {
    expect(await editor.lua("return format.text(...)", name, text)).toBe(wanted);
    expect(await editor.lua("return format.text(...)", name, "SAME")).toBe("SAME");
    await editor.lua(
      "got = nil; format.text(..., 'later', nil, function(err, text) got = err or text end)",
      name,
    );
    expect(await editor.until("got")).toBe("LATER");
    const cause = name === "older" ? "the text has a syntax error" : "line 1, column 1: no such thing";
    expect(await editor.error("format.text(..., '!')", name)).toContain(`wasm_nvim: ${name}: ${cause}`);
  }
  expect(await editor.lua("return wasm.plain.output_ptr()")).toBe(0x10000);
});

test("bad input says what is wrong", async () => {
  const editor = await start({ numbers: wat('(module (func (export "format")))') });
  for (const [call, cause] of Object.entries({
    "text('four', 'a\\né\\255')": "four: the text is not UTF-8 at line 2, column 2",
    "text('four', {})": "the text of format.text() must be a string",
    "text('four', '', { range = { 2, 1 } })": "opts.range must be { first, last }",
    "text('four', '', { config = { 1 } })": "config must be a table of keys",
    "text('four', '', { config = { Z = 1 } })": '"Z" is wrong in the config of this call: Unknown property',
    "text('four', '', { config = { lineWidth = 'wide' } })": '"lineWidth" must be a whole number, not "wide"',
    "text('four', '', { config = { ratio = 1.5 } })": '"ratio" must be a whole number',
    "text('plain', '', { config = { width = 1 } })": '"width" is no key of its config',
    "text('filter', '', { config = { width = 1 } })": '"width" is no key of its config',
    "text('numbers', '')": "numbers: it is no formatter",
    "text('absent', '')": "absent: there is no such module",
    "text(nil, '', { path = 'x.py' })": "no module formats the filetype python",
    "buffer({ bufnr = 99 })": "opts.bufnr must be a loaded buffer",
  })) {
    expect(await editor.error(`format.${call}`)).toContain(cause);
  }
});

test("the config option applies, survives a reset, and gives way to that of a call", async () => {
  const editor = await start({
    setup: `{ modules = { four = { config = { lineWidth = 9, own = "é" } }, three = { config = { useTabs = true } },
      filter = { config = { args = { "--name=$FILENAME" } } } } }`,
  });
  const standing = { global: { lineWidth: 9 }, plugin: { own: "é" } };
  expect(await editor.configOf()).toEqual(standing);
  expect(await editor.configOf("{ config = { own = 1 } }")).toEqual({ ...standing, plugin: { own: 1 } });
  expect(await editor.error("format.text('four', '~')")).toContain("trap");
  expect(await editor.configOf()).toEqual(standing);
  expect(await editor.lua("return format.text('three', '?')")).toBe('{"useTabs":true}{}');
  expect(await editor.lua("return format.text('filter', '?', { path = '/x/%1 y' })")).toBe(
    "filter\0--name=/x/%1 y\0",
  );
});

test("a formatter with Lua imports runs in its own guest, blocking and in the background", async () => {
  const editor = await start({
    setup:
      "{ modules = { asking = { imports = { env = { letter = function() return wanted:byte() end } } } } }",
    asking: wat(`(module (import "env" "letter" (func $letter (result i32))) (memory (export "memory") 1)
      (func (export "alloc") (param i32) (result i32) (i32.const 8)) (func (export "dispose"))
      (func (export "format") (result i32) (i32.store8 (i32.const 8) (call $letter)) (i32.const 1))
      (func (export "output_ptr") (result i32) (i32.const 8)) (func (export "output_len") (result i32) (i32.const 1)))`),
  });
  expect(await editor.lua("wanted = 'y'; return format.text('asking', 'x')")).toBe("y");
  await editor.lua(
    "wanted = 'z'; format.text('asking', 'x', nil, function(err, text) got = err or text end)",
  );
  expect(await editor.until("got")).toBe("z");
  expect(await editor.error("wanted = nil; format.text('asking', 'x')")).toMatch(
    /^wasm_nvim: asking: .*wanted/,
  );
});

test("a formatter that never frees memory does not run into its limit", async () => {
  const editor = await start({ setup: "{ defaults = { memory_limit = 2 ^ 24 } }" });
  expect(await editor.lua("for _ = 1, 20 do last = format.text('plain', '+a') end; return last")).toBe("+A");
});

describe("dprint.json", () => {
  test("it is read as dprint reads it, takes the place of the config option, and may change", async () => {
    const editor = await start({
      setup: "{ modules = { four = { config = { unused = 1 } } } }",
      files: {
        "base/shared.json": '{ "lineWidth": 1, "useTabs": true, "a": { "x": 1, "y": 1 } }',
        "p/dprint.json": `\ufeff// a comment\r\n{ "extends": "../base/shared.json", "lineWidth": "2", "plugins": [],
          "a": { "y": 2, "overrides": { "files": "*.{min,b}.a", "y": 3 }, }, "other": { "z": 1 } }`,
        "p/sub/.dprint.jsonc": Buffer.from('\ufeff{ "inherit": true, "a": { "x": "é" } }', "utf16le"),
        "p/alone/dprint.json": "",
      },
    });
    const global = { lineWidth: 2, useTabs: true };
    const at = (path, more = "") => editor.configOf(`{ path = "${path}", ${more} }`);
    expect(await at("p/deep/er/f.a")).toEqual({ global, plugin: { x: 1, y: 2 } });
    expect(await at("p/deep/f.min.a")).toEqual({ global, plugin: { x: 1, y: 3 } });
    expect(await at("p/sub/f.a")).toEqual({ global, plugin: { x: "é", y: 2 } });
    expect(await at("p/alone/f.a")).toEqual({ global: {}, plugin: {} });
    expect((await at("p/f.a", "config = { x = 5 }")).plugin).toEqual({ x: 5, y: 2 });
    writeFiles(editor.site, { "base/shared.json": "{}" });
    expect(await at("p/f.a")).toEqual({ global: { lineWidth: 2 }, plugin: { y: 2 } });
  });

  test("a fault in it is named", async () => {
    const editor = await start();
    for (const [text, cause] of Object.entries({
      '{\n  "a": {},\n  "b" 2 }': /dprint\.json:3/,
      '{ "linewidth": 1 }': /"linewidth" is not a global key of dprint, in .*dprint\.json/,
      '{ "a": { "Z": 1 } }': /"Z" is wrong in .*dprint\.json/,
      '{ "extends": "dprint.json" }': /dprint\.json extends itself/,
      '{ "extends": "gone.json" }': /gone\.json is not a file/,
      '{ "extends": "http://127.0.0.1:1/x.json" }': /extends http.*cannot be fetched.*permissions/,
      '{ "excludes": [1] }': /"excludes" must be a list of strings/,
      "[]": /must hold keys and values/,
    })) {
      writeFiles(editor.site, { "dprint.json": text });
      expect(await editor.error("format.text(nil, 'x', { path = 'f.a' })")).toMatch(cause);
    }
  });

  test("its includes, excludes and associations decide which files are formatted, and by whom", async () => {
    const project = {
      includes: ["src/**", "*.rc"],
      excludes: ["gen", "*-lock.a", "!keep-lock.a", "src/(x)/[[]id[]]"],
      c: { associations: ["*.rc", "src/three/*.a"] },
    };
    const editor = await start({ files: { "dprint.json": JSON.stringify(project) } });
    const formats = (path) => editor.lua("return format.text(nil, 'x', { path = ... }) == 'X'", path);
    for (const path of ["src/f.a", "src/.hid/F.A", "src/keep-lock.a", "x/my.rc", "src/afile"])
      expect([path, await formats(path)]).toEqual([path, true]);
    for (const path of ["f.a", "src/gen/deep/f.a", "src/my-lock.a", "src/(x)/[id]/f.a"])
      expect([path, await formats(path)]).toEqual([path, false]);
    expect(await editor.error("format.text(nil, '!', { path = 'src/three/f.a' })")).toContain(
      "three: line 1",
    );
  });
});

test.each(["four", "three"])("host_format of %s goes to the other formatters", async (name) => {
  const alone = await start();
  expect(await alone.lua("return format.text(..., '<left')", name)).toBe("<left");
  const editor = await start({ inner: dprintPlugin(4, "b") });
  expect(await editor.lua("return format.text(..., '<é inner')", name)).toBe("é INNER");
  expect(await editor.error("format.text(..., '<!')", name)).toContain(`${name}: line 1, column 1`);
  expect(await editor.lua("return format.text(..., '<<<<<<<<deep')", name)).toBe("<<<<<<<<deep");
  await editor.lua(
    `wasm.setup({ modules = { filter = { filetypes = { "b" } } } })
    format.text(..., "<?", nil, function(err, text) got = err or text end)`,
    name,
  );
  expect(await editor.until("got")).toBe("filter\0");
});

describe("buffers", () => {
  const setup = "{ modules = { plain = { filetypes = { 'mine' } } } }";

  test("a module is picked by its filetypes or its own claim, and one undo step takes it back", async () => {
    const editor = await start({ setup, broken: Buffer.concat([dprintPlugin(4, "a"), Buffer.of(1)]) });
    await editor.edit("x.c", ["one", "TWO", "three"]);
    await editor.lua("vim.api.nvim_win_set_cursor(0, { 2, 1 })");
    expect(await editor.lua("return { format.buffer(), format.buffer(), vim.fn.getcurpos()[3] }")).toEqual([
      true,
      false,
      2,
    ]);
    expect(await editor.lines()).toEqual(["ONE", "TWO", "THREE"]);
    await editor.command("undo");
    expect(await editor.lines()).toEqual(["one", "TWO", "three"]);

    await editor.edit("y.c", ["!"]);
    expect(await editor.error("vim.bo.filetype = 'other.mine'; format.buffer()")).toContain("plain: line 1");
    await editor.edit("", ["!"]);
    expect(await editor.error("vim.bo.filetype = 'a'; format.buffer()")).toContain("four: line 1");
    expect(await editor.lines()).toEqual(["!"]);
    expect(await editor.command("Wasm list")).toMatch(/bystander +unloaded/);
  });

  test("a range clips the difference, in each way to give one", async () => {
    const editor = await start();
    const lines = ["a", "b b", "c", "d", "e"];
    for (const code of [
      "format.buffer({ range = { 2, 3 } })",
      "format.buffer({ name = wasm.filter, range = { start = { 2, 1 }, ['end'] = { 3, 0 } } })",
      `vim.bo.formatexpr = "v:lua.require'wasm_nvim.format'.formatexpr()"; vim.cmd("normal! 2Ggqj")`,
    ]) {
      await editor.edit(`${code.length}.a`, lines);
      await editor.lua(code);
      expect(await editor.lines()).toEqual(["a", "B B", "C", "d", "e"]);
    }
    expect(await editor.lua("return format.text('four', 'a\\r\\nb\\r\\nc', { range = { 3, 9 } })")).toBe(
      "a\r\nb\r\nC",
    );
  });

  test("formatexpr leaves typing, and files without a formatter, to Neovim", async () => {
    const editor = await start();
    await editor.command("set textwidth=5 formatexpr=v:lua.require'wasm_nvim.format'.formatexpr()");
    await editor.edit("x.a", [""]);
    await editor.command("normal! ione two");
    expect(await editor.lines()).toEqual(["one", "two"]);
    await editor.edit("x.none", ["one two"]);
    await editor.command("normal! gqq");
    expect(await editor.lines()).toEqual(["one", "two"]);
  });

  test("a result is dropped if the text has changed, the call was cancelled, or nothing is left", async () => {
    const editor = await start();
    await editor.edit("x.a", ["old"]);
    await editor.lua("format.buffer({ async = true }); vim.api.nvim_set_current_line('new')");
    expect(await editor.until("notices[1]")).toContain("four: the buffer changed");
    await editor.lua("format.buffer({}, function(err) cancelled = err end):cancel()");
    expect(await editor.until("cancelled")).toContain("cancelled");
    expect(await editor.lines()).toEqual(["new"]);

    await editor.lua(
      "first = vim.api.nvim_get_current_buf(); format.buffer({}, function(_, it) changed = it end); vim.cmd('new')",
    );
    expect(await editor.until("changed and vim.api.nvim_buf_get_lines(first, 0, -1, true)")).toEqual(["NEW"]);
    await editor.edit("y", ["0 precious"]);
    expect(await editor.error("format.buffer({ name = 'plain' })")).toContain("returned empty output");
    expect(await editor.lines()).toEqual(["0 precious"]);
  });

  test("the formatter for conform.nvim answers as conform.nvim expects", async () => {
    const editor = await start();
    await editor.edit("x.a", ["in the buffer"]);
    const ask = async (formatter, lines, range) => {
      await editor.lua(
        `local formatter = ${formatter}; got = nil
        formatter:format({ buf = vim.api.nvim_get_current_buf(), range = ${range} }, ..., function(err, lines) got = err or lines end)`,
        lines,
      );
      return editor.until("got");
    };
    const ready = "require('conform.formatters.wasm')";
    expect(await ask(ready, ["a", "", "b"], "nil")).toEqual(["A", "", "B"]);
    expect(await ask(ready, ["a", "b"], "{ start = { 2, 0 }, ['end'] = { 2, 0 } }")).toEqual(["a", "B"]);
    expect(await ask("format.conform('plain')", ["!"], "nil")).toContain("plain: line 1");
  });

  test(":Wasm format takes a range and a name, and says when a file is left out", async () => {
    const editor = await start({ files: { "dprint.json": '{ "excludes": ["out.a"] }' } });
    await editor.edit("x.a", ["a", "b", "c"]);
    await editor.command("2Wasm format older");
    expect(await editor.lines()).toEqual(["a", "B", "c"]);
    await editor.command("Wasm format");
    expect(await editor.lines()).toEqual(["A", "B", "C"]);
    await editor.edit("out.a", ["a"]);
    expect(await editor.command("Wasm format")).toMatch(/dprint\.json.* leaves this file out/);
  });

  test("format_on_save formats what it can, and the file is written whatever happens", async () => {
    const editor = await start({ setup: "{ format_on_save = true }" });
    const saved = async (name, line) => {
      await editor.edit(name, [line]);
      await editor.command("silent write");
      return readFileSync(join(editor.site, name), "utf8");
    };
    expect([await saved("1.a", "x"), await saved("2.none", "x"), await saved("3.a", "!x")]).toEqual([
      "X\n",
      "x\n",
      "!x\n",
    ]);
    expect(await editor.until("notices[1] and notices")).toEqual([expect.stringContaining("four: line 1")]);
    await editor.lua("wasm.setup({ format_on_save = { 'lua' } })");
    expect(await saved("4.a", "x")).toBe("x\n");
    await editor.lua(
      "wasm.setup({ format_on_save = function(buffer) return vim.fn.bufname(buffer) == '5.a' end })",
    );
    expect([await saved("5.a", "x"), await saved("6.a", "x")]).toEqual(["X\n", "x\n"]);
    await editor.lua("wasm.setup({ format_on_save = true }); wasm.setup()");
    expect(await saved("7.a", "x")).toBe("x\n");
  });
});
