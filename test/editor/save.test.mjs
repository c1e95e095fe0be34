// What a save formats, and what it leaves to the user.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linterFor } from "../support/linter.mjs";
import { startWithFormatter } from "../support/lua-formatter.mjs";

async function start(options) {
  const editor = await startWithFormatter({ setup: "{ format_on_save = true }", ...options });
  editor.file = (name = "a.txt") => readFileSync(join(editor.site, name), "utf8");
  return editor;
}

describe("all or nothing", () => {
  const BEGIN = `old, new = {}, {}
    for index = 1, 20 do old[index], new[index] = "x" .. index .. "=1", "x" .. index .. " = 1" end
    local function attempt(disturb)
      open("a.txt", old)
      local calls, active = 0, true
      api.nvim_buf_attach(0, false, { on_lines = function() calls = calls + 1; return not active or disturb(calls) end })
      pcall(vim.cmd, "silent write")
      active = false
      pcall(vim.fn.getchar, 0)
      local function state(now) return vim.deep_equal(now, old) and "old" or vim.deep_equal(now, new) and "new" or now end
      local result = { state(lines()), state(vim.fn.readfile("a.txt")) }
      vim.cmd("setlocal modifiable | silent undo")
      return vim.list_extend(result, { state(lines()) })
    end`;

  test("CTRL-C with any edit, a listener that throws, or one that locks the buffer", async () => {
    const editor = await start();
    const attempt = (body) => editor.lua(`${BEGIN}; return attempt(function(call) ${body} end)`);
    // CTRL-C may stop the write itself, as it does with no formatter.
    const whole = ["new", expect.stringMatching(/^(old|new)$/), "old"];
    for (const when of ["call == 1", "call == 9", "call == 20", "call <= 20"])
      expect(await attempt(`if ${when} then api.nvim_input("<C-c>") end`), when).toEqual(whole);
    expect(await attempt("assert(call ~= 3, 'boom')")).toEqual(["new", "new", "old"]);
    expect(await attempt("vim.bo.modifiable = call ~= 3")).toEqual(["new", "new", "old"]);
  });

  test("a formatter that fails leaves the user's text, and the file is written", async () => {
    const editor = await start();
    await editor.lua(`function tidy() error("boom") end
      open("a.txt", { "a=1" }); keys("A;b<Esc>:silent write<CR>")`);
    expect([await editor.lines(), editor.file()]).toEqual([["a=1;b"], "a=1;b\n"]);
    expect(await editor.until("notices[1]")).toContain("(saved without formatting)");
  });
});

test("a save in Select mode types nothing over the selection, and keeps the folds", async () => {
  const editor = await start();
  await editor.lua(`open("a.txt", { "a=1;b", "c=2", "d=precious" }); vim.cmd("1,2fold | 1foldopen")
    keys("Gfpve<C-g><Cmd>silent write<CR>new<Esc>")`);
  expect(editor.file()).toBe("a = 1\nb\nc = 2\nd = precious\n");
  expect(await editor.lua("return { lines()[4], vim.fn.foldlevel(3), vim.fn.foldlevel(4) }")).toEqual([
    "d = new",
    1,
    0,
  ]);
});

test("a save does not wait for a background format that only the editor can serve", async () => {
  const editor = await start();
  await editor.lua(
    `open("a.txt", { "a=1" }); format.buffer({}, function() ended = true end); vim.cmd("silent write")`,
  );
  expect(editor.file()).toBe("a = 1\n");
  await editor.until("ended");
});

test("the start of a selection follows its text through two saves in one mapping", async () => {
  const editor = await start();
  await editor.lua(`open("a.txt", { "a;b;c", "d=one two three" }); vim.o.selectmode = "cmd"
    keys("Gfwv<C-g>iw<Cmd>silent write<CR><Cmd>call setline(1, 'x;y') | silent write<CR>d")`);
  expect(await editor.lines()).toEqual(["x", "y", "b", "c", "d = one  three"]);
});

describe("history", () => {
  test("u gets past a format when each change is saved, and CTRL-R brings all of it back", async () => {
    const editor = await start();
    await editor.lua(`open("a.txt", { "a = 1" })
      function autosaved(key) for _ = 1, 4 do keys(":silent update<CR>"); keys(key) end end
      keys("A;b=2<Esc>"); autosaved("u")`);
    expect(await editor.lines()).toEqual(["a = 1"]);
    await editor.lua("autosaved('<C-r>')");
    expect(await editor.lines()).toEqual(["a = 1", "b = 2"]);
    expect(await editor.until("notices[1] and notices")).toEqual([expect.stringContaining("after an undo")]);
    await editor.lua("keys('u'); keys('A;c=3<Esc>'); keys(':silent write<CR>')");
    expect(editor.file()).toBe("a = 1\nb = 2\nc = 3\n");
  });

  test("g;, gi, CTRL-O, '' and the quickfix list lead to the same text after a save", async () => {
    const editor = await start();
    const reached = await editor.lua(`local text, found = { "a;b;c" }, {}
      for index = 2, 40 do text[index] = "line" .. index .. "=1" end
      open("a.txt", text)
      vim.fn.setqflist({ { bufnr = vim.fn.bufnr(), lnum = 30, text = "here" } })
      keys("10GA mine<Esc>"); keys("20GA too<Esc>"); keys("25G35GG")
      keys(":silent write<CR>")
      for _, typed in ipairs({ "<C-o>", "<C-o>", "'.", "g;", "g;", "gi<Esc>", ":silent cfirst<CR>" }) do
        keys(typed)
        found[#found + 1] = tonumber(api.nvim_get_current_line():match("%d+")) or 0
      end
      return found`);
    expect(reached).toEqual([35, 25, 20, 20, 10, 20, 30]);
  });

  test("registers, the last search and the change that . repeats stay", async () => {
    const editor = await start();
    await editor.lua(`open("a.txt", { "a=1;b", "one two three" })
      keys("/one<CR>dw"); keys(":silent write<CR>"); state = { vim.fn.getreg('"'), vim.fn.getreg("/") }; keys(".")`);
    expect(await editor.lua("return { state, lines() }")).toEqual([
      ["one ", "one"],
      ["a = 1", "b", "three"],
    ]);
  });
});

test("only a write of the whole buffer to its own file formats", async () => {
  const editor = await start({ files: { "log.txt": "" } });
  const written = async (command) => {
    await editor.lua(
      `vim.cmd("silent %bwipeout!"); open("a.txt", { "a=1", "b=2" }); vim.cmd("silent " .. ...)`,
      command,
    );
    return editor.lua("return { lines()[1], vim.bo.modified }");
  };
  for (const command of [
    "write copy.txt",
    "1write part.txt",
    "write >> log.txt",
    "write >>",
    "1write!",
    "write !sort",
  ])
    expect(await written(command), command).toEqual(["a=1", false]);
  expect([editor.file("copy.txt"), editor.file("part.txt")]).toEqual(["a=1\nb=2\n", "a=1\n"]);
  for (const command of ["write", "write ./a.txt", "saveas b.txt", "set modified | silent wall"])
    expect(await written(command), command).toEqual(["a = 1", false]);
  await editor.lua("vim.cmd('enew | setlocal filetype=x'); keys('ia=1<Esc>:silent write named.txt<CR>')");
  expect(editor.file("named.txt")).toBe("a = 1\n");
});

test("a list of filetypes matches a dotted filetype by its parts", async () => {
  const editor = await start();
  const saved = (list, filetype) =>
    editor.lua(
      `local list, filetype = ...
      wasm.setup({ format_on_save = list }); open("a.txt", { "a=1" }); vim.bo.filetype = filetype
      vim.cmd("silent write"); return lines()[1] == "a = 1"`,
      list,
      filetype,
    );
  for (const list of [["x"], ["mine"], ["x.mine"]]) expect(await saved(list, "x.mine"), list[0]).toBe(true);
  expect([await saved(["x.mine"], "x"), await saved(["min"], "x.mine")]).toEqual([false, false]);
});

test("fix_on_save runs before the formatter, in the same undo step, and also without it", async () => {
  const linter = linterFor(["x"]);
  const editor = await start({
    modules: { linter },
    setup: "{ format_on_save = true, fix_on_save = { 'x' } }",
  });
  // The fix removes the ";", at which the formatter would have split the line.
  await editor.lua(`open("a.txt", { "a=1" }); keys("A;b?<Esc>"); keys(":silent write<CR>")`);
  expect(editor.file()).toBe("a = 1b?\n");
  await editor.lua("keys('u')");
  expect(await editor.lines()).toEqual(["a=1;b?"]);
  await editor.lua(`wasm.setup({ fix_on_save = true }); keys("Ac<Esc>"); keys(":silent write<CR>")`);
  expect(editor.file()).toBe("a=1b?c\n");
});

describe("cost", () => {
  test("folds are computed about once, however many lines change", async () => {
    const editor = await start();
    const computed = await editor.lua(`local text = {}
      for index = 1, 1000 do text[index] = "x" .. index .. "=1" end
      open("a.txt", text)
      -- A level that depends on the line before makes Neovim go back to the fold's start.
      function level() computed = (computed or 0) + 1; return vim.v.lnum == 1 and "a1" or "=" end
      vim.cmd("setlocal foldlevel=9 foldexpr=v:lua.level() foldmethod=expr")
      vim.fn.foldlevel(1); computed = 0
      vim.cmd("silent write")
      return { vim.fn.foldlevel(1000), lines()[1000], computed }`);
    expect(computed.slice(0, 2)).toEqual([1, "x1000 = 1"]);
    expect(computed[2]).toBeLessThan(4000);
  });

  test.each([
    ["long lines are split", ""],
    [
      "each word has an extmark",
      "for at in line:gmatch('()item') do api.nvim_buf_set_extmark(0, 1, row - 1, at - 1, {}) end",
    ],
  ])("undo takes under 20 times the text when %s", async (_, mark) => {
    const editor = await start();
    const copies = await editor.lua(`local text, items = {}, {}
      api.nvim_create_namespace("test")
      for row = 1, 4 do
        for index = 1, 900 do items[index] = ("item_%d_%d_abcdefghijklmnopqrstuvwxyz"):format(row, index) end
        text[row] = table.concat(items, ";")
      end
      open("a.txt", text)
      for row, line in ipairs(text) do ${mark} end
      vim.cmd("silent write | wundo undo")
      assert(#lines() == 3600)
      return vim.fn.getfsize("undo") / vim.fn.getfsize("a.txt")`);
    expect(copies).toBeLessThan(20);
  });
});
