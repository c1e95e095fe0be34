import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startEditor } from "./support/editor.mjs";

const page = readFileSync(join(ROOT, "docs/fuzzy.md"), "utf8");
const [first, find, picker] = [...page.matchAll(/```lua\n(.*?)```/gs)].map(([, code]) => code);

test("the first example gives what its comment says, with no permissions", async () => {
  const editor = await startEditor({
    setup: `{ modules = { fuzzy = { permissions = { editor = "none" } } } }`,
  });
  const [result, claimed] = await editor.lua(`${first} return { result, ${/-- (.*)/.exec(first)[1]} }`);
  expect(result).toEqual(claimed);
});

test(":find completes and opens by a fuzzy name", async ({ skip }) => {
  const names = ["src/UserController.java", "src/cursor control.txt", "a.txt", "node_modules/usrctl.js"];
  const editor = await startEditor({ files: Object.fromEntries(names.map((name) => [name, ""])) });
  skip(editor.minor < 11, "'findfunc' needs Neovim 0.11");
  await editor.lua(find);
  const open = async (keys) => {
    await editor.lua(`vim.api.nvim_feedkeys(vim.keycode(...), "tx", false)`, keys);
    return editor.lua(`return vim.fn.expand("%:.")`);
  };
  expect(await editor.lua(`return vim.fn.getcompletion("find usrctl", "cmdline")`)).toEqual(
    names.slice(0, 2),
  );
  expect(await open(":find usrctl<CR>")).toBe(names[0]);
  expect(await open(":find cursor<Tab><CR>")).toBe(names[1]);
  await editor.lua(`vim.fn.writefile({}, "src/brand_new.c")`);
  expect(await open(":find bnew<CR>")).toBe("src/brand_new.c");
});

test("the picker shows matches with whole characters highlighted", async () => {
  const editor = await startEditor();
  const shown = await editor.lua(`${picker}
    local buffer = vim.api.nvim_create_buf(false, true)
    local update = open_results(buffer, { "long/über.c", "none", "üb\\nc" })
    update("n")
    local total = update("üb")
    local marks = vim.tbl_map(function(mark)
      return { mark[2], mark[3], mark[4].end_col }
    end, vim.api.nvim_buf_get_extmarks(buffer, namespace, 0, -1, { details = true }))
    local lines = vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
    vim.api.nvim_buf_delete(buffer, {})
    return { total = total, lines = lines, marks = marks }`);
  const marks = [
    [0, 0, 2],
    [0, 2, 3],
    [1, 5, 7],
    [1, 7, 8],
  ];
  expect(shown).toEqual({ total: 2, lines: ["üb c", "long/über.c"], marks });
  expect(await editor.error(`wasm.fuzzy.match({ query = "" })`)).toContain("there is no list");
});
