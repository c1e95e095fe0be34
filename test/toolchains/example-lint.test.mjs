import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { ROOT, startEditor } from "../support/editor.mjs";

const NEOVIMS = [process.env.NVIM_BIN, ...(process.env.NVIM_OLDER?.split(delimiter) ?? [])];
const FOLDER = join(ROOT, "examples/lint");
const cargo = (...args) => promisify(execFile)("cargo", args, { cwd: FOLDER });

const FOUND = `function found(buffer)
  return table.concat(vim.tbl_map(function(each)
    return ("%d:%d-%d %s"):format(each.lnum, each.col, each.end_col, each.message)
  end, vim.diagnostic.get(buffer or 0)), "; ")
end`;

// A dev build shares its compiled dependencies with sdk-rust.test.mjs.
beforeAll(() => cargo("wasm", "--dev"));

async function start(files, { config = "nil", args = Object.keys(files) } = {}) {
  const editor = await startEditor({
    files: { ...files, "plugin/lint.wasm": readFileSync(join(FOLDER, "plugin/lint.wasm")) },
    setup: `{ modules = { lint = { config = ${config} } } }`,
    args,
  });
  await editor.lua(FOUND);
  return editor;
}

// Polled from outside, since Neovim fires no TextChanged while Lua waits.
const shows = (editor, expected, buffer = 0) =>
  expect.poll(() => editor.lua("return found(...)", buffer), { timeout: 60_000 }).toBe(expected);

test("its unit tests pass", async () => {
  expect((await cargo("test")).stdout).toMatch(/ok\. [1-9]\d* passed/);
});

describe.each(NEOVIMS)("in %s", (neovim) => {
  beforeAll(() => {
    vi.stubEnv("NVIM_BIN", neovim);
    return () => vi.unstubAllEnvs();
  });

  test("checks the command line's file, follows typing, and clears up when unloaded", async () => {
    const editor = await start({ "a.txt": "é ok \nfine\n" });
    await shows(editor, "0:5-6 trailing whitespace");
    await editor.type("$xjA the the");
    await shows(editor, "1:9-12 repeated word");
    await editor.type("me<Esc>");
    await shows(editor, "");
    await editor.type("uu");
    await shows(editor, "0:5-6 trailing whitespace");
    await editor.lua('wasm.unload("lint")');
    expect(await editor.lua("return found()")).toBe("");
  });

  test("stale diagnostics never land, and are no error", async () => {
    const editor = await start({ "a.txt": "clean\n" });
    // The buffer changes at the last moment: once the guest has been sent the lines that are at fault.
    // With no event nothing asks the check to stop, and the next one waits until it is done.
    await editor.lua(`landed, messages = {}, {}
      local get, set = vim.api.nvim_buf_get_lines, vim.diagnostic.set
      vim.notify = function(text) table.insert(messages, text) end
      vim.api.nvim_buf_get_lines = function(buffer, first, last, strict)
        local lines = get(buffer, first, last, strict)
        -- wasm_nvim itself reads single lines.
        if lines[1] == "stale " and last > first + 1 then
          raced, vim.o.eventignore = true, "all"
          wasm.async.lint.check(function() end)
          vim.api.nvim_buf_set_lines(0, 0, -1, true, { "fresh fresh" })
        end
        return lines
      end
      vim.diagnostic.set = function(namespace, buffer, list)
        for _, each in ipairs(list) do table.insert(landed, each.message) end
        return set(namespace, buffer, list)
      end`);
    await editor.type("Sstale <Esc>");
    await shows(editor, "0:6-11 repeated word");
    expect(await editor.lua("return { raced, landed, messages }")).toEqual([true, ["repeated word"], []]);
  });
});

test("checks each of several files that open at once, though one is closed, and no special buffer", async () => {
  const editor = await start({ "a.txt": "a \n", "b.txt": "bb \n", "c.txt": "c \n" }, { args: [] });
  const [scratch, a, b] = await editor.lua(`local scratch = vim.api.nvim_create_buf(true, true)
    vim.api.nvim_buf_set_lines(scratch, 0, -1, true, { "scratch " })
    vim.cmd("split a.txt | split b.txt | split c.txt | bwipeout")
    return { scratch, vim.fn.bufnr("a.txt"), vim.fn.bufnr("b.txt") }`);
  await shows(editor, "0:1-2 trailing whitespace", a);
  await shows(editor, "0:2-3 trailing whitespace", b);
  expect(await editor.lua("return found(...)", scratch)).toBe("");
});

test("reads a long file to its end, with the width that is set, and shows at most 200", async () => {
  const editor = await start({ "a.txt": `${"fits\n".repeat(9999)}too long\n` }, { config: "{ width = 4 }" });
  await shows(editor, "9999:4-8 longer than 4 characters");
  await editor.type(":%s/fits/spills/<CR>");
  await expect.poll(() => editor.lua("return #vim.diagnostic.get(0)"), { timeout: 60_000 }).toBe(200);
});
