import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, startEditor } from "../support/editor.mjs";

const page = readFileSync(join(ROOT, "docs/fuzzy.md"), "utf8");
const [first, find, miniPick, completion, picker] = [...page.matchAll(/```lua\n(.*?)```/gs)].map(
  ([, code]) => code,
);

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

const MARKS = `local function marks_of(buffer)
  return vim.tbl_map(function(mark)
    return { mark[2], mark[3], mark[4].end_col }
  end, vim.api.nvim_buf_get_extmarks(buffer, namespace, 0, -1, { details = true }))
end`;

test("the source for mini.pick ranks, highlights either form, and outlives a reload", async () => {
  // The two functions of mini.pick that the recipe calls.
  const standIn = `return {
    setup = function(config) Source = config.source end,
    default_show = function(buffer, items)
      vim.api.nvim_buf_set_lines(buffer, 0, -1, true, vim.tbl_map(function(item)
        return (item:gsub("\\t", "  "))
      end, items))
    end,
  }`;
  const editor = await startEditor({ files: { "lua/mini/pick.lua": standIn } });
  await editor.lua(`${miniPick} ${MARKS}
    function Pick(items, query)
      local indices = Source.match(items, {}, query)
      Source.show(0, vim.tbl_map(function(index) return items[index] end, indices), query)
      return { indices = indices, marks = marks_of(0) }
    end`);
  const pick = (...args) => editor.lua("return Pick(...)", ...args);
  const items = ["a/\tmüde", "mud", "Mu\u0308ller"];
  const marks = [
    [0, 0, 1],
    [0, 1, 4],
    [1, 4, 5],
    [1, 5, 7],
  ];
  expect(await pick(items, ["m", "ü"])).toEqual({ indices: [3, 1], marks });
  expect(await pick(items, [])).toEqual({ indices: [1, 2, 3], marks: [] });
  expect(await pick(items, ["z"])).toEqual({ indices: [], marks: [] });
  expect(await pick([], [])).toEqual({ indices: [], marks: [] });
  await editor.lua(`wasm.reload("fuzzy")`);
  expect(await pick(["x", "z"], ["z"])).toEqual({ indices: [2], marks: [[0, 0, 1]] });
});

test("CTRL-X CTRL-U completes words of any buffer, and ranks again on each key", async () => {
  const editor = await startEditor();
  const words = "unused_scroll UserController(x) «Mu\u0308ller» mud";
  await editor.lua(
    `${completion} vim.api.nvim_buf_set_lines(vim.api.nvim_create_buf(true, false), 0, -1, true, { ... })`,
    words,
  );
  const complete = async (keys, typedOn) => {
    await editor.type(`o${keys}<C-x><C-u>`);
    for (const key of [...typedOn, "<C-n>", "<Esc>"]) {
      // Neovim answers a request only once it has used up the keys before it.
      await editor.lines();
      await editor.type(key);
    }
    return (await editor.lines()).at(-1);
  };
  expect(await complete("a.usrctl", "")).toBe("a.UserController");
  expect(await complete("mü", "")).toBe("Mu\u0308ller");
  expect(await complete("u", "ns")).toBe("unused_scroll");
  expect(await complete("brand_new bnw", "")).toBe("brand_new brand_new");
});

test("the picker shows matches with whole characters highlighted", async () => {
  const editor = await startEditor();
  const shown = await editor.lua(`${picker} ${MARKS}
    local buffer = vim.api.nvim_create_buf(false, true)
    local update = open_results(buffer, { "long/u\u0308ber.c", "none", "üb\\nc" })
    update("n")
    local total = update("üb")
    local marks = marks_of(buffer)
    local lines = vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
    vim.api.nvim_buf_delete(buffer, {})
    return { total = total, lines = lines, marks = marks }`);
  const marks = [
    [0, 0, 2],
    [0, 2, 3],
    [1, 5, 8],
    [1, 8, 9],
  ];
  expect(shown).toEqual({ total: 2, lines: ["üb c", "long/u\u0308ber.c"], marks });
  expect(await editor.error(`wasm.fuzzy.match({ query = "" })`)).toContain("there is no list");
});
