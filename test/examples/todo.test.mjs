import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT, startEditor, writeFiles } from "../support/editor.mjs";

const EXAMPLE = join(ROOT, "examples/todo");
const FILES = {
  "a.txt": "one\n-- TODO: first\nTODOS, my_TODO and todo are no notes\né FIXME now TODO later\n",
  "b.txt": "# FIXME(b) second\n",
};
const NOTES_OF_A = ["2 TodoNote TODO: first", "4 TodoUrgent FIXME now ", "4 TodoNote TODO later"];

/** Lets the editor run all that is scheduled by now. */
const SETTLE =
  "local idle; vim.schedule(function() idle = true end); vim.wait(60000, function() return idle end, 1)";

async function start({ files, ...options } = {}) {
  const editor = await startEditor({
    files: { ...FILES, "plugin/todo.wasm": readFileSync(join(EXAMPLE, "plugin/todo.wasm")), ...files },
    args: ["a.txt"],
    ...options,
  });
  await started(editor);
  return editor;
}

const started = (editor) => editor.untilStarted("todo", ":Todo");

function marks(editor) {
  return editor.lua(`${SETTLE}
    local namespace = vim.api.nvim_create_namespace("todo")
    return vim.tbl_map(function(mark)
      local id, row, column, details = unpack(mark)
      local line = vim.api.nvim_buf_get_lines(0, row, row + 1, false)[1] or ""
      local text = details.end_row == row and line:sub(column + 1, details.end_col) or "(several lines)"
      return { id = id, group = details.hl_group, shown = ("%d %s %s"):format(row + 1, details.hl_group, text) }
    end, vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true }))`);
}

const notes = async (editor) =>
  (await marks(editor)).filter(({ group }) => group !== "TodoKeyword").map(({ shown }) => shown);

const press = (editor, keys) =>
  editor.lua(
    `vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(..., true, true, true), "tx", false)`,
    keys,
  );

const quickfix = (editor) =>
  editor.lua(`return vim.tbl_map(function(item)
    return ("%s:%d:%d %s"):format(vim.fn.bufname(item.bufnr), item.lnum, item.col, item.text)
  end, vim.fn.getqflist())`);

test("is off until the README's line puts its folder on runtimepath", async () => {
  const without = await startEditor();
  expect(await without.lua("return wasm.todo == nil")).toBe(true);
  const [, line] = /```lua\n(.*)/.exec(readFileSync(join(EXAMPLE, "README.md"), "utf8"));
  const editor = await startEditor({
    files: FILES,
    args: ["--cmd", "lua vim.opt.runtimepath:prepend(vim.env.TEST_PLUGIN)", "--cmd", `lua ${line}`, "a.txt"],
  });
  await started(editor);
  expect(await notes(editor)).toEqual(NOTES_OF_A);
});

test("highlights a note while it is typed, and leaves the marks of other lines alone", async () => {
  const editor = await start();
  const before = await marks(editor);
  await editor.type("GoTOD");
  await editor.until(`vim.api.nvim_get_current_line() == "TOD"`);
  expect(await marks(editor)).toEqual(before);
  await editor.type("O x");
  await editor.until(`vim.api.nvim_get_current_line() == "TODO x"`);
  const after = await marks(editor);
  expect(after.slice(0, before.length)).toEqual(before);
  expect(
    after
      .slice(before.length)
      .map(({ shown }) => shown)
      .sort(),
  ).toEqual(["5 TodoKeyword TODO", "5 TodoNote TODO x"]);
  await editor.type("<BS><BS>S");
  await editor.until(`vim.api.nvim_get_current_line() == "TODOS"`);
  expect(await marks(editor)).toEqual(before);
});

test("the highlights match the text after any edits", async () => {
  const editor = await start();
  const edit = fc.constantFrom(
    ...["j", "k", "w", "gg", "G", "x", "dd", "3dd", "dG", "D", "J", "yyp", "2yyP", "u", "u", "<C-r>", ">>"],
    ...["oTODO a<Esc>", "Oé FIXME b<Esc>", "i<CR><Esc>", "A TODO<Esc>", "ccplain<Esc>", "<C-v>jI# <Esc>"],
    ...[
      ":sort<CR>",
      ":silent! m0<CR>",
      ":silent! m$<CR>",
      ":%s/O /O\\r/e<CR>",
      ":silent g/FIXME/d<CR>",
      ":silent e!<CR>",
    ],
    ":call nvim_buf_set_lines(0, 0, 1, 0, ['x', 'FIXME c'])<CR>",
  );
  await editor.command("set report=9999 shortmess+=sF");
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
    for (const keys of edits) await press(editor, keys);
    const expected = (await editor.lines()).flatMap((line, row) =>
      [...line.matchAll(/\b(TODO|FIXME)\b.*?(?=\b(?:TODO|FIXME)\b|$)/g)].flatMap(([text, keyword]) => [
        `${row + 1} TodoKeyword ${keyword}`,
        `${row + 1} ${keyword === "TODO" ? "TodoNote" : "TodoUrgent"} ${text}`,
      ]),
    );
    expect((await marks(editor)).map(({ shown }) => shown).sort()).toEqual(expected.sort());
  });
  await fc.assert(property, { seed: 1, numRuns: 600, endOnFailure: true });
});

test("follows files that are opened, changed on disk or wiped, and skips special buffers", async () => {
  const editor = await start();
  await editor.command("edit b.txt");
  expect(await notes(editor)).toEqual(["1 TodoUrgent FIXME(b) second"]);
  writeFiles(editor.site, { "b.txt": "\n\nTODO changed\n" });
  await editor.lua(`vim.loop.fs_utime("b.txt", 1, 1); vim.cmd("silent checktime")`);
  expect(await notes(editor)).toEqual(["3 TodoNote TODO changed"]);
  await editor.command("call setline(1, 'TODO gone') | bwipeout!");
  expect(await notes(editor)).toEqual(NOTES_OF_A);
  await editor.lua(`local buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { "TODO scratch" })
    vim.api.nvim_set_current_buf(buffer)`);
  expect(await notes(editor)).toEqual([]);
  expect(await editor.lua("return vim.v.errmsg")).toBe("");
});

test("reaches the end of a 10,000-line file", async () => {
  const lines = Array.from({ length: 10_000 }, (_, row) => (row % 100 === 99 ? `TODO ${row + 1}` : "text"));
  const editor = await start({ files: { "a.txt": lines.join("\n") } });
  await editor.until(
    `#vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace("todo"), 0, -1, {}) == 200`,
  );
  expect((await notes(editor)).at(-1)).toBe("10000 TodoNote TODO 10000");
});

test(":Todo and the mapping list the notes in the quickfix window", async () => {
  const editor = await start();
  const ofA = ["a.txt:2:4 TODO: first", "a.txt:4:4 FIXME now", "a.txt:4:14 TODO later"];
  await editor.command("split b.txt");
  await editor.command("Todo buffer");
  expect(await quickfix(editor)).toEqual(["b.txt:1:3 FIXME(b) second"]);
  expect(await editor.lua("return vim.bo.buftype")).toBe("quickfix");
  await editor.command("cclose");
  await press(editor, "\\td");
  expect(await quickfix(editor)).toEqual([...ofA, "b.txt:1:3 FIXME(b) second"]);
  expect(await editor.lua(`return vim.fn.getqflist({ nr = "$" }).nr`)).toBe(1);

  await editor.command("cclose | new");
  expect(await editor.command("Todo buffer")).toBe("Todo: no notes");
  expect(await quickfix(editor)).toEqual([]);
  expect(await editor.command("Todo nope")).toContain('unknown action "nope"');
  expect(await editor.lua(`return vim.fn.getcompletion("Todo o", "cmdline")`)).toEqual(["off", "on"]);
});

test("leaves the user's mapping alone, through reload and unload too", async () => {
  const editor = await start({ args: ["--cmd", "nnoremap <Leader>td :mine<CR>", "a.txt"] });
  const mapping = () => editor.lua(`return vim.fn.maparg("<Leader>td", "n")`);
  expect(await mapping()).toBe(":mine<CR>");
  await editor.lua(`wasm.reload("todo"); wasm.unload("todo")`);
  expect(await mapping()).toBe(":mine<CR>");
});

test("takes its highlights with it when it is unloaded", async () => {
  const editor = await start();
  expect(await notes(editor)).toEqual(NOTES_OF_A);
  await editor.lua('wasm.unload("todo")');
  expect(await marks(editor)).toEqual([]);
});

test("takes its keywords and its mapping from setup()", async () => {
  const config = `{ keywords = { "one" }, urgent = { "now" }, mapping = "gT" }`;
  const editor = await start({ setup: `{ modules = { todo = { config = ${config} } } }` });
  expect(await notes(editor)).toEqual(["1 TodoNote one", "4 TodoUrgent now TODO later"]);
  await press(editor, "gT");
  expect(await quickfix(editor)).toHaveLength(2);
});

test("remembers that highlighting is off", async () => {
  const first = await start();
  await first.command("Todo off");
  await press(first, "oTODO unseen<Esc>");
  expect(await notes(first)).toEqual([]);
  await first.kill();

  const second = await start({ home: first.home });
  expect(await notes(second)).toEqual([]);
  await second.command("Todo toggle");
  expect(await notes(second)).toEqual(NOTES_OF_A);
});

test("doubles nothing on reload, and keeps its colours across a colour scheme", async () => {
  const editor = await start();
  const counts = () =>
    editor.lua(`return { #vim.api.nvim_get_autocmds({ group = "todo" }), #vim.api.nvim_get_keymap("n") }`);
  const before = await counts();
  for (let round = 0; round < 3; round++) {
    await editor.lua(`wasm.reload("todo")`);
    await started(editor);
  }
  await press(editor, "GoFIXME new<Esc>\\td<C-w>p");
  expect(await notes(editor)).toEqual([...NOTES_OF_A, "5 TodoUrgent FIXME new"]);
  expect(await quickfix(editor)).toHaveLength(4);
  expect(await counts()).toEqual(before);
  await editor.command("colorscheme blue");
  expect(await editor.command("highlight TodoKeyword")).toContain("reverse");
  expect(await editor.command("highlight TodoNote")).toContain("DiagnosticWarn");
});
