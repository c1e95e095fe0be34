// What a user sees of the service: when it starts, and what becomes of a save when something goes wrong.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { healthOf, startEditor } from "../support/editor.mjs";
import { dprintPlugin, wasmFmt } from "../support/formatters.mjs";
import { FOREVER, guest } from "../support/guests.mjs";
import { linterFor } from "../support/linter.mjs";
import { childrenOf, hostOf } from "../support/processes.mjs";
import { withManifest } from "../support/wat.mjs";

const functions = guest(({ json }) => ({ spin: FOREVER, word: json("word\n") }));
const declaring = (call, filetypes) => withManifest(functions, { formatter: { call, filetypes } });

async function start(options) {
  const editor = await startEditor(options);
  await editor.lua(`format, notices = require("wasm_nvim.format"), {}
    vim.notify = function(text) notices[#notices + 1] = text end`);
  editor.open = (name, filetype, ...lines) =>
    editor.lua(
      `local name, filetype, lines = ...
      vim.cmd("edit! " .. vim.fn.fnameescape(name)); vim.bo.filetype = filetype
      vim.api.nvim_buf_set_lines(0, 0, -1, true, lines); vim.cmd("let &undolevels = &undolevels")`,
      name,
      filetype,
      lines,
    );
  editor.read = (name) => readFileSync(join(editor.site, name), "utf8");
  editor.save = async (name, ...rest) => {
    await editor.open(name, ...rest);
    await editor.command("silent write");
    return editor.read(name);
  };
  return editor;
}

test("a formatter starts when a filetype is set, and a buffer that no tool takes starts nothing", async () => {
  const editor = await start({
    modules: { upper: wasmFmt, four: dprintPlugin(4, "a") },
    setup:
      "{ format_on_save = true, modules = { upper = { filetypes = { 'x' } }, four = { filetypes = { 'a' } } } }",
  });
  expect(await editor.save("f.c", "c", "text")).toBe("text\n");
  await editor.lua("vim.defer_fn(function() later = true end, 2)");
  await editor.until("later");
  expect(childrenOf(editor.child.pid)).toEqual([]);
  await editor.open("f.x", "x", "text");
  await editor.until("vim.api.nvim_get_proc_children(vim.fn.getpid())[1]");
  expect(await editor.lines()).toEqual(["text"]);
});

test("a timeout, CTRL-C and a host that dies each let the save through, and say so", async () => {
  const editor = await start({
    modules: { spin: declaring("spin", ["s"]), word: declaring("word", ["w"]) },
    setup: "{ format_on_save = true, modules = { spin = { timeout = 200 } } }",
  });
  expect(await editor.save("1", "s", "one")).toBe("one\n");
  expect(await editor.until("notices[1]")).toMatch(/spin: timed out after 200 ms.*saved without formatting/);

  await editor.lua("wasm.setup({ format_on_save = true, modules = { spin = { timeout = false } } })");
  // A timer runs on top of whatever is waiting, so its stack shows when that is the save.
  const during = (code, ...args) =>
    editor.lua(
      `local it, timer = ..., vim.loop.new_timer()
      timer:start(0, 1, function()
        if debug.traceback():find("await_frames") then timer:close(); ${code} end
      end)
      vim.cmd("silent write")`,
      ...args,
    );
  await editor.open("2", "s", "two");
  await during("vim.api.nvim_input('<C-c>')");
  expect(await editor.until("notices[2]")).toMatch(/interrupted.*saved without formatting/);
  await editor.open("3", "s", "three");
  await during("vim.loop.kill(it, 'sigkill')", hostOf(editor));
  expect(await editor.until("notices[3]")).toMatch(/the host process died.*saved without formatting/);
  expect([editor.read("2"), editor.read("3"), await editor.save("4", "w", "x")]).toEqual([
    "two\n",
    "three\n",
    "word\n",
  ]);
});

test("a tool that is replaced keeps its module's commands", async () => {
  const leaky = withManifest(wasmFmt, { commands: { Leaky: { call: "dispose" } } });
  const editor = await start({ modules: { leaky }, setup: "{ defaults = { memory_limit = 2 ^ 24 } }" });
  await editor.lua("wasm.module('leaky'); for _ = 1, 20 do format.text('leaky', '+a') end");
  expect(await editor.lua("return vim.fn.exists(':Leaky')")).toBe(2);
});

test("fixes and a chain of formatters go in as one undo step", async () => {
  const editor = await start({
    modules: { semi: linterFor(["x"]), upper: wasmFmt, word: declaring("word", []) },
    setup: `{ format_on_save = true, fix_on_save = { "x" }, formatters_by_ft = {
      x = { "absent", "upper", "word", stop_after_first = true },
      y = function(buffer) return { "word", vim.b[buffer].second } end } }`,
  });
  expect(await editor.save("1", "x.other", "a;", "b?;")).toBe("A\nB?\n");
  await editor.command("silent undo");
  expect(await editor.lines()).toEqual(["a;", "b?;"]);
  expect(await editor.save("2", "y", "a;")).toBe("word\n");
  await editor.command("let b:second = 'upper' | silent write");
  expect(editor.read("2")).toBe("WORD\n");
  expect(await editor.lua("return notices")).toEqual([]);
});

test("where the project's own formatter is missing, a save says so once and uses no other", async () => {
  const editor = await start({
    modules: { upper: wasmFmt },
    files: { "project/stylua.toml": "" },
    setup: "{ format_on_save = true, modules = { upper = { filetypes = { 'lua' } } } }",
  });
  const saved = [];
  for (const name of ["b.lua", "project/a.lua", "project/b.lua"])
    saved.push(await editor.save(name, "lua", "x"));
  expect(saved).toEqual(["X\n", "x\n", "x\n"]);
  const line = 'require("wasm_nvim.pack").add({ "stylua" })';
  expect(await editor.until("notices[1] and notices")).toEqual([expect.stringContaining(line)]);
  expect(await editor.command("Wasm tools")).toContain(line);
  expect(await healthOf(editor)).toContain(line);
});

test("conform.nvim's formatter is unavailable where no tool fits, but not where a file is ignored", async () => {
  const editor = await start({
    modules: { four: dprintPlugin(4, "a") },
    files: { "dprint.json": '{ "excludes": ["out.a"] }' },
  });
  const answers = [];
  for (const [name, filetype] of [
    ["f.a", "a"],
    ["out.a", "a"],
    ["f.c", "c"],
  ]) {
    await editor.open(name, filetype, "x");
    answers.push(await editor.lua("return require('conform.formatters.wasm'):condition({ buf = 0 })"));
  }
  expect(answers).toEqual([true, true, false]);
});

test("gq wraps comments and prose, and formats code", async () => {
  const editor = await start({
    modules: { upper: wasmFmt },
    setup: "{ modules = { upper = { filetypes = { 'lua', 'markdown' } } } }",
  });
  await editor.command("set textwidth=8 formatexpr=v:lua.require'wasm_nvim.format'.formatexpr()");
  await editor.open("a.lua", "lua", "-- one two", "three = four");
  await editor.command("normal! Ggqqgggqq");
  expect(await editor.lines()).toEqual(["-- one", "-- two", "THREE = FOUR"]);
  await editor.open("a.md", "markdown", "first second");
  await editor.command("normal! gqq");
  expect(await editor.lines()).toEqual(["first", "second"]);
});
