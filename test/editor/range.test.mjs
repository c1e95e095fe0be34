// A result takes the place of some lines, and all that the user had there follows its text.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { guest } from "../support/guests.mjs";

const filter = guest(({ text }) => ({ f: `(call $lua_eval ${text("wanted")})` }));

async function start(files) {
  const editor = await startEditor({ modules: { m: filter }, files });
  await editor.lua(`api, space = vim.api, vim.api.nvim_create_namespace("test")
    function fill(lines) api.nvim_buf_set_lines(0, 0, -1, true, lines); vim.o.undolevels = vim.o.undolevels end
    function become(result) wanted = result; vim.cmd("%WasmCall! m.f") end
    function word_at(row, col) return (vim.fn.getline(row):sub(col + 1):match("^[%w\\128-\\255]+")) end
    state = 11
    function random(n) state = (state * 48271) % 2147483647; return state % n + 1 end`);
  return editor;
}

test("cursors, marks and extmarks stay on their word as lines are split, joined and indented (seeded)", async () => {
  const editor = await start();
  const wrong = await editor.lua(`vim.cmd("split | tab split | tabprevious")
    local wrong, windows = {}, api.nvim_list_wins()
    local function lay_out(tokens)
      local text = ""
      for _, token in ipairs(tokens) do text = text .. token .. ({ " ", " ", "  ", "\\n", "\\n  ", "\\n\\n\\t" })[random(6)] end
      return vim.split(text, "\\n")
    end
    for round = 1, 150 do
      local old, new = {}, {}
      for index = 1, 5 + random(25) do
        old[#old + 1], new[#new + 1] = "wé" .. index, "wé" .. index
        local mark = ({ "{", "}", ";", "end" })[random(8)]
        old[#old + 1], new[#new + 1] = mark, mark
        new[#new + 1] = random(10) == 1 and "," or nil
      end
      local before, after, spots = lay_out(old), lay_out(new), {}
      fill(before)
      for row, line in ipairs(before) do
        for col in line:gmatch("()wé") do spots[#spots + 1] = { row, col - 1 } end
      end
      local checks = {}
      local function follow(name, put, get)
        local spot = spots[random(#spots)]
        put(spot[1], spot[2])
        checks[name] = { word_at(spot[1], spot[2]), get }
      end
      for _, window in ipairs(windows) do
        follow(window, function(...) api.nvim_win_set_cursor(window, { ... }) end, function() return api.nvim_win_get_cursor(window) end)
      end
      for _, name in ipairs({ "a", "Z" }) do
        follow(name, function(row, col) api.nvim_buf_set_mark(0, name, row, col, {}) end, function() return api.nvim_buf_get_mark(0, name) end)
      end
      follow("extmark", function(row, col) api.nvim_buf_set_extmark(0, space, row - 1, col, { id = 1 }) end, function()
        local found = api.nvim_buf_get_extmark_by_id(0, space, 1, {})
        return { found[1] + 1, found[2] }
      end)
      become(after)
      local failed = not vim.deep_equal(vim.fn.getline(1, "$"), after) and "text"
      for name, check in pairs(checks) do failed = failed or word_at(unpack(check[2]())) ~= check[1] and { name, check[1], check[2]() } end
      vim.cmd("silent undo")
      failed = failed or not vim.deep_equal(vim.fn.getline(1, "$"), before) and "undo"
      wrong[#wrong + 1] = failed and vim.json.encode({ round, failed, before, after }) or nil
    end
    return vim.list_slice(wrong, 1, 1)`);
  expect(wrong).toEqual([]);
});

test("lines that are left as they were keep their marks, whatever happens around them (seeded)", async () => {
  const editor = await start();
  const wrong = await editor.lua(`local wrong = {}
    local function noise(side) return ({ "", "}", "keep(" .. side, "  x = " .. side, "keep(1)" .. side, "x\\0" .. side })[random(6)] end
    for round = 1, 200 do
      local before, after, kept = {}, {}, {}
      for index = 1, random(12) do
        for _ = 2, random(3) do before[#before + 1] = noise("old") end
        for _ = 2, random(3) do after[#after + 1] = noise("new") end
        before[#before + 1], after[#after + 1] = ("keep(%d)"):format(index), ("keep(%d)"):format(index)
        kept[string.char(96 + index)] = { #before, #after }
      end
      fill(before)
      for name, rows in pairs(kept) do
        api.nvim_buf_set_mark(0, name, rows[1], 0, {})
        api.nvim_buf_set_extmark(0, space, rows[1] - 1, 0, { id = name:byte() })
      end
      become(after)
      local right = vim.deep_equal(api.nvim_buf_get_lines(0, 0, -1, true), after)
      for name, rows in pairs(kept) do
        right = right and vim.deep_equal(
          { api.nvim_buf_get_mark(0, name), api.nvim_buf_get_extmark_by_id(0, space, name:byte(), {}) },
          { { rows[2], 0 }, { rows[2] - 1, 0 } })
      end
      wrong[#wrong + 1] = not right and vim.inspect({ round, before, after }) or nil
    end
    return vim.list_slice(wrong, 1, 1)`);
  expect(wrong).toEqual([]);
});

describe("folds", () => {
  const CLOSED = `local closed = {}
    for line = 1, vim.fn.line("$") do
      closed[#closed + 1] = vim.fn.foldclosed(line) == line and { line, vim.fn.foldclosedend(line) } or nil
    end
    return closed`;

  test("manual ones keep their text, their nesting and their state, in each window", async () => {
    const editor = await start();
    await editor.lua(`fill({ "f(){a();", "if(x){b();", "c();}", "d();}", "g(){e();", "}" })
      vim.cmd("2,3fold | 1,4fold | 1foldopen | 5,6fold | split | %foldopen! | 1foldclose")
      become({ "f() {", " a();", " if (x) {", "  b();", "  c();", " }", " d();", "}", "g() { e();", "}" })`);
    expect(await editor.lua(CLOSED)).toEqual([[1, 8]]);
    await editor.command("wincmd w");
    expect(await editor.lua(CLOSED)).toEqual([
      [3, 6],
      [9, 10],
    ]);
    expect(
      await editor.lua("return { vim.fn.foldlevel(1), vim.fn.foldlevel(4), vim.wo.foldminlines }"),
    ).toEqual([1, 2, 1]);
  });

  test("computed ones stay open or closed", async () => {
    const editor = await start();
    await editor.lua(`fill({ "f", "  a;b", "  c", "g", "  d;e", "  h" })
      vim.cmd("setlocal shiftwidth=2 foldmethod=indent")
      vim.cmd("2foldopen")
      become({ "f", "  a;", "  b", "  c", "g", "  d;", "  e", "  h" })`);
    expect(await editor.lua(CLOSED)).toEqual([[6, 8]]);
  });

  test("computed ones end as those of the same text when it is opened (seeded)", async () => {
    const editor = await start();
    const wrong = await editor.lua(`local wrong = {}
      vim.cmd("syntax region Block start=/{/ end=/}/ fold transparent")
      vim.cmd("setlocal shiftwidth=2 foldmarker={,} foldexpr=indent(v:lnum)/2")
      local function line(name) return ("  "):rep(random(3) - 1) .. name .. ({ "", " {", " }" })[random(3)] end
      local function shape() vim.cmd("silent! %foldclose!")
        return vim.fn.map(vim.fn.range(1, vim.fn.line("$")), "[foldlevel(v:val), foldclosedend(v:val)]") end
      for round = 1, 200 do
        local method, before, after = ({ "indent", "marker", "expr", "syntax" })[random(4)], {}, {}
        for index = 1, 12 do
          local change = random(round % 2 == 0 and 6 or 24)
          before[index] = line("a" .. index)
          after[#after + 1] = change > 2 and before[index] or change == 2 and line("a" .. index) or nil
          after[#after + 1] = change == 3 and line("b" .. index) or nil
        end
        fill(before); vim.cmd("setlocal foldmethod=manual | normal! zE"); vim.wo.foldmethod = method; shape()
        become(after)
        local kept = shape()
        vim.cmd("setlocal foldmethod=manual | normal! zE"); vim.wo.foldmethod = method
        wrong[#wrong + 1] = not vim.deep_equal(kept, shape()) and vim.json.encode({ method, before, after }) or nil
      end
      return wrong`);
    expect(wrong).toEqual([]);
  });
});

test.each([
  ["CRLF output in a DOS file", "a\r\nb\r\n", "A\r\nB\r\n", "A\r\nB\r\n"],
  ["LF output in a DOS file", "a\r\nb\r\n", "A\nB\n", "A\r\nB\r\n"],
  ["a list with CRs in a DOS file", "a\r\nb\r\n", ["A\r", "B"], "A\r\nB\r\n"],
  ["a CR that is text in a DOS file", "a\r\r\nb\r\n", "A\r\nB\n", "A\r\r\nB\r\n"],
  ["a BOM on both sides", "\ufeffa\n", "\ufeffA\n", "\ufeffA\n"],
  ["a BOM that the output lacks", "\ufeffa\n", "A\n", "\ufeffA\n"],
  ["a newline that the output lacks", "a\n", "A", "A\n"],
  ["a newline that the file lacks", "a", "A\n", "A"],
])("the file keeps its form with %s", async (_, before, result, after) => {
  const editor = await start({ "a.txt": before });
  await editor.command("set nofixendofline | silent edit a.txt");
  await editor.lua("become(...); vim.cmd('silent write')", result);
  expect(readFileSync(join(editor.site, "a.txt"), "utf8")).toBe(after);
});

test("a result that is no text or list of lines changes nothing", async () => {
  const editor = await start();
  await editor.lua("fill({ 'mine' })");
  for (const result of ["vim.empty_dict()", "{ a = 1 }", "vim.NIL", "true", "3", "{ 'a', 3 }", "{ {} }"])
    expect(await editor.error(`become(${result})`)).toContain("m.f: the buffer is unchanged");
  expect(await editor.lines()).toEqual(["mine"]);
});

test("many lines become one long one, and back", async () => {
  const editor = await start();
  const code = `local many = {}
    for index = 1, 20000 do many[index] = "word" .. index .. ";" end
    fill(many); vim.cmd("12345mark a"); become({ table.concat(many) })
    local joined = { vim.fn.line("$"), word_at(unpack(api.nvim_buf_get_mark(0, "a"))) }
    become(many)
    return { joined, vim.deep_equal(vim.fn.getline(1, "$"), many), vim.fn.line("'a") }`;
  expect(await editor.lua(code)).toEqual([[1, "word12345"], true, 12345]);
});
