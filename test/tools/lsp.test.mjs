// The language server, through Neovim's own client. test/toolchains/ has the real linters.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor, writeFiles } from "../support/editor.mjs";
import { wasmFmt } from "../support/formatters.mjs";
import { linterFor } from "../support/linter.mjs";
import { childrenOf, hostOf } from "../support/processes.mjs";

const PRELUDE = `notices = {}
  vim.notify = function(text) notices[#notices + 1] = text end
  --- Each finding as "source line:column-column", once there are that many.
  function found(count)
    local all = vim.tbl_map(function(it)
      return ("%s %d:%d-%d"):format(it.source, it.lnum, it.col, it.end_col)
    end, vim.diagnostic.get(0))
    table.sort(all)
    return #all == count and all
  end`;

async function start(skip, { modules, ...more } = {}) {
  const editor = await startEditor({ modules: { semi: linterFor(["text"]), ...modules }, ...more });
  if (editor.minor < 10) skip();
  await editor.lua(`${PRELUDE}; require("wasm_nvim.lsp").enable()`);
  return editor;
}

test("before Neovim 0.10 it says what it needs", async ({ skip }) => {
  const editor = await startEditor();
  if (editor.minor >= 10) skip();
  expect(await editor.error('require("wasm_nvim.lsp").enable()')).toContain("needs Neovim 0.10");
});

test("findings follow the text, and their fixes and the formatter are the client's usual actions", async ({
  skip,
}) => {
  const editor = await start(skip, {
    modules: { upper: wasmFmt },
    setup: "{ modules = { upper = { filetypes = { 'text' } } } }",
    files: { "a.c": "x;\n", "a.txt": "😀e\u0301\t;\r\nb?\r\n" },
  });
  await editor.command("edit a.c");
  await editor.lua("vim.schedule(function() later = true end)");
  await editor.until("later");
  expect(childrenOf(editor.child.pid)).toEqual([]);

  await editor.command("edit a.txt");
  expect(await editor.until("found(2)")).toEqual(["semi 0:8-9", "semi 1:1-2"]);
  const first = await editor.lua("return vim.diagnostic.get(0, { lnum = 0 })[1]");
  expect(first).toMatchObject({ code: "S1", severity: 2, message: "a semicolon" });
  expect(first.user_data.lsp.codeDescription.href).toBe("https://example.com/S1");

  await editor.type("Goc;<CR>d;<Esc>ggi€<Esc>");
  expect(await editor.until("found(4)")).toEqual(["semi 0:11-12", "semi 1:1-2", "semi 2:1-2", "semi 3:1-2"]);

  await editor.lua(`vim.ui.select = function(items, _, choose)
      titles = vim.tbl_map(function(item) return item.action.title end, items)
      choose(items[wanted])
    end
    wanted = 1; vim.api.nvim_win_set_cursor(0, { 3, 0 }); vim.lsp.buf.code_action()`);
  expect(await editor.until("found(3) and titles")).toEqual(["semi (S1): Mend it", "Apply all safe fixes"]);
  await editor.lua("vim.lsp.buf.code_action()");
  expect(await editor.until("found(1)")).toEqual(["semi 1:1-2"]);
  expect(await editor.lines()).toEqual(["€😀e\u0301\t", "b?", "c", "d"]);

  await editor.lua(`vim.api.nvim_set_current_line("c;")
    vim.lsp.buf.code_action({ context = { only = { "source.fixAll" }, diagnostics = {} }, apply = true })`);
  await editor.until("vim.api.nvim_get_current_line() == 'c'");
  await editor.lua(
    "vim.lsp.buf.format({ timeout_ms = 60000, range = { start = { 3, 0 }, ['end'] = { 3, 1 } } })",
  );
  expect((await editor.lines()).slice(1)).toEqual(["b?", "C", "d"]);
  await editor.lua("vim.lsp.buf.format({ timeout_ms = 60000 }); vim.cmd('silent write')");
  expect(readFileSync(join(editor.site, "a.txt"), "utf8")).toBe("€😀E\u0301\t\r\nB?\r\nC\r\nD\r\n");
  expect(await editor.command("Wasm tools")).toMatch(/Formatter: upper\n.*\nLinter: semi/);

  await editor.command("set filetype=c");
  await editor.until("found(0) and not vim.lsp.get_clients({ bufnr = 0 })[1]");
  expect(await editor.lua("return notices")).toEqual([]);
});

test("a tool that hangs delays no other, one that traps is reported once, and a dead host is replaced", async ({
  skip,
}) => {
  const editor = await start(skip, {
    modules: { calm: linterFor(["text"], "calm") },
    setup: "{ modules = { semi = { timeout = false } } }",
    files: { "a.txt": "a;\n" },
  });
  const become = (line) => editor.lua("vim.api.nvim_set_current_line(...)", line);
  await editor.command("edit a.txt");
  await editor.until("found(2)");
  for (const line of ["~", "b~"]) {
    await become(line);
    await editor.until("found(1)");
    await become(";;");
    await editor.until("found(3)");
  }
  expect(await editor.lua("return notices")).toEqual([expect.stringContaining("wasm_nvim: semi: trap")]);

  await become(";@");
  expect(await editor.until("found(1)")).toEqual(["calm 0:0-0"]);
  await become(";");
  process.kill(hostOf(editor), "SIGKILL");
  expect(await editor.until("found(2)")).toEqual(["calm 0:0-0", "semi 0:0-1"]);

  await editor.lua("wasm.setup({ modules = { calm = { lint = false } } })");
  await editor.until("found(1) and found(1)[1] == 'semi 0:0-1'");
  await editor.lua('require("wasm_nvim.lsp").enable(false)');
  await editor.until("found(0) and not vim.lsp.get_clients()[1]");
});

test("a changed config lints the open buffers again", async ({ skip }) => {
  const editor = await start(skip, {
    setup: "{ modules = { semi = { project = { files = { 'semi.json' }, ignore = { '.semiignore' } } } } }",
    files: { "src/a.txt": ";\n" },
  });
  await editor.command("edit src/a.txt");
  await editor.until("found(1)");
  writeFiles(editor.site, { ".semiignore": "a.txt\n" });
  await editor.until("found(0)");
  writeFiles(editor.site, { ".semiignore": "" });
  await editor.until("found(1)");
  writeFiles(editor.site, { "src/semi.json": "{\n,," });
  expect(await editor.until("found(0) and notices[1]")).toContain("semi.json:2");
});
