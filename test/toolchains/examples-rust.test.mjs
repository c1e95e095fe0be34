// examples/lint and examples/grep.
import { execFile } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";
import { isRunning } from "../support/processes.mjs";

const NEOVIMS = [process.env.NVIM_BIN, ...(process.env.NVIM_OLDER?.split(delimiter) ?? [])];
const PATIENT = { timeout: 60_000 };

// Dev builds share their compiled dependencies with each other and with sdk-rust.test.mjs.
const env = { CARGO_TARGET_DIR: join(ROOT, "examples/lint/target"), ...process.env };
const cargo = (name, ...args) =>
  promisify(execFile)("cargo", args, { cwd: join(ROOT, "examples", name), env });

function start(name, files, more) {
  const path = `plugin/${name}.wasm`;
  return startEditor({
    files: { ...files, [path]: readFileSync(join(ROOT, "examples", name, path)) },
    ...more,
  });
}

// Polled from outside, since Neovim fires no TextChanged while Lua waits.
const shows = (editor, code, expected) => expect.poll(() => editor.lua(code), PATIENT).toEqual(expected);

describe("lint", () => {
  const FOUND = `return vim.tbl_map(function(each)
    return ("%d:%d-%d %s"):format(each.lnum, each.col, each.end_col, each.message)
  end, vim.diagnostic.get(0))`;
  beforeAll(() => cargo("lint", "wasm", "--dev"));

  test("its unit tests pass", async () => {
    expect((await cargo("lint", "test")).stdout).toMatch(/ok\. [1-9]\d* passed/);
  });

  test("follows typing, with the width that is set, and fixes only what is safe", async ({ skip }) => {
    const setup = "{ modules = { lint = { config = { width = 12 } } } }";
    const editor = await start("lint", { "a.txt": "é ok \nfine\n" }, { setup, args: ["a.txt"] });
    if (editor.minor < 10) skip();
    await editor.lua('require("wasm_nvim.lsp").enable()');
    await shows(editor, FOUND, ["0:5-6 trailing whitespace"]);
    await editor.type("jA the the.<Esc>");
    const left = ["1:9-12 repeated word", "1:12-13 longer than 12 characters"];
    await shows(editor, FOUND, ["0:5-6 trailing whitespace", ...left]);
    await editor.lua('vim.lsp.buf.code_action({ context = { only = { "source.fixAll" } }, apply = true })');
    await shows(editor, FOUND, left);
    expect(await editor.lines()).toEqual(["é ok", "fine the the."]);
  });
});

describe.skipIf(process.platform === "win32")("grep", () => {
  const LIST = `return vim.list_extend({ vim.fn.getqflist({ title = 0 }).title }, vim.tbl_map(function(each)
    return ("%s:%d %s"):format(vim.fn.fnamemodify(vim.fn.bufname(each.bufnr), ":t"), each.lnum, each.text)
  end, vim.fn.getqflist()))`;
  beforeAll(() => cargo("grep", "wasm", "--dev"));

  describe.each(NEOVIMS)("in %s", (neovim) => {
    beforeAll(() => {
      vi.stubEnv("NVIM_BIN", neovim);
      return () => vi.unstubAllEnvs();
    });

    test("streams matches as you type, and the latest query ends the search before it", async () => {
      // It finds its fifth argument once, and never ends if that is "slow".
      const rg = '#!/bin/sh\necho $$ > "pid-$5"; echo "a.txt:1:1:$5"; [ "$5" != slow ] || exec sleep 600\n';
      const editor = await start("grep", { "bin/rg": rg });
      chmodSync(join(editor.site, "bin/rg"), 0o755);
      await editor.lua("vim.env.PATH = ... .. ':' .. vim.env.PATH", join(editor.site, "bin"));
      await editor.type(":Grep<CR>");
      await shows(editor, "return { vim.fn.bufname(), vim.fn.mode() }", ["grep://query", "i"]);
      await editor.type("slow");
      await shows(editor, LIST, ["Grep slow (searching)", "a.txt:1 slow"]);
      const pid = readFileSync(join(editor.site, "pid-slow"), "utf8").trim();
      expect(isRunning(pid)).toBe(true);
      await editor.type("er");
      await shows(editor, LIST, ["Grep slower (1)", "a.txt:1 slower"]);
      await expect.poll(() => isRunning(pid), PATIENT).toBe(false);
      await editor.type("<BS>st<CR>");
      await shows(editor, LIST, ["Grep slowest (1)", "a.txt:1 slowest"]);
      await shows(editor, "return { vim.bo.filetype, vim.v.errmsg }", ["qf", ""]);
    });
  });

  test("uses grep where there is no ripgrep, stops at 10,000 matches, and shows a bad pattern", async () => {
    const editor = await start("grep", { "a.txt": "one\nnéédle\n", "b.txt": "straw\n".repeat(20_000) });
    const bin = tempFolder();
    symlinkSync(await editor.lua("return vim.fn.exepath('grep')"), join(bin, "grep"));
    await editor.lua("wasm.grep.grep({ args = 'one' }); vim.env.PATH = ...", bin);
    await editor.command("Grep n.*dle$");
    await shows(editor, LIST, ["Grep n.*dle$ (1)", "a.txt:2 néédle"]);
    await editor.command("Grep straw");
    const summary = "return vim.fn.getqflist({ title = 0, size = 0 })";
    await shows(editor, summary, { title: "Grep straw (the first 10000)", size: 10_000 });
    await editor.command("Grep [");
    await shows(editor, summary, { title: expect.stringMatching(/^Grep \[ \(.*grep: /), size: 0 });
  });
});
