// What a guest below "full" may pass to the functions of its allow-list, and what those calls set off.
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { apiGuest } from "../support/guests.mjs";

const module = apiGuest(["nvim_set_hl", "nvim_buf_set_lines"]);

/** In Lua, `try(name, ...)` is the guest's call, and gives its error or "ok". */
async function start(level = "edit") {
  const editor = await startEditor({ files: { "m.wasm": module } });
  await editor.lua(
    `m = wasm.load("m.wasm", { permissions = { editor = ... } })
    space = vim.api.nvim_create_namespace("test")
    function try(...) return m.invoke({ ... }).error or "ok" end
    function many(item, count) local list = {}; for i = 1, count do list[i] = item end; return list end`,
    level,
  );
  editor.expect = async (cases) => {
    for (const [call, outcome] of cases) {
      const answer = await editor.lua(`return try(${call})`);
      expect(answer, call).toEqual(outcome === "ok" ? "ok" : expect.stringContaining(outcome));
    }
  };
  return editor;
}

test("numbers and names that Neovim would use unchecked are refused, and right ones pass", async () => {
  const editor = await start();
  const mark = (options) => `"nvim_buf_set_extmark", 0, space, 0, 0, ${options}`;
  await editor.expect([
    [
      '"nvim_set_hl", 0, "A", { link = 123456789 }',
      "link must be a highlight group that exists, not 123456789",
    ],
    ['"nvim_set_hl", 0, "A", { link = 2 ^ 32 + 1 }', "link must be a whole number"],
    ['"nvim_set_hl", 0, "A", { url = "x" }', '"url" is no option below "full"'],
    ['"nvim_set_hl", 0, "a\\1", { bold = true }', "must be a highlight group's name"],
    ['"nvim_set_hl", -5, "A", { bold = true }', "argument 1 must be a whole number from 0"],
    ['"nvim_set_hl", 77777, "A", { bold = true }', "a namespace from nvim_create_namespace"],
    [mark("{ hl_group = 99999 }"), "a highlight group that exists"],
    [mark('{ virt_text = { { "x", { "Search", 99999 } } } }'), "a highlight group that exists"],
    [mark('{ virt_lines = { { { "x", 99999 } } } }'), "a highlight group that exists"],
    [mark("{ end_row = 2 ^ 32 - 5, strict = false }"), "end_row must be a whole number"],
    [mark("{ id = 2 ^ 31 - 1 }"), "id must be a whole number from 0 to 1073741824"],
    [mark('{ conceal = "漢" }'), "conceal must be one cell wide"],
    [mark('{ conceal = "\\27" }'), "conceal must be printable"],
    ['"nvim_echo", { { "x", 99999 } }, false, {}', "a highlight group that exists"],
    ['"nvim_set_hl", space, "@a.b", { fg = "red", ctermbg = 3, cterm = { bold = true } }', "ok"],
    ['"nvim_set_hl", 0, "A", { link = vim.fn.hlID("Search") }', "ok"],
    [mark('{ virt_text = { { "é", "A" } }, sign_text = "✓", conceal = "…", hl_group = "" }'), "ok"],
    ['"nvim_buf_get_lines", 0, 0, 2 ^ 53, false', "ok"],
  ]);
  expect(await editor.error("m.set_hl({ 0, 'A', { link = 123456789 } })")).toContain(
    "a highlight group that exists",
  );
  expect(await editor.command("highlight A")).toContain("links to Search");
});

test("a guest cannot use up the editor's highlight groups", async () => {
  const editor = await start();
  await editor.lua("for i = 1, 14000 do vim.api.nvim_get_hl_id_by_name('Other' .. i) end");
  const refusal = await editor.lua(`for i = 1, 3000 do
    local outcome = try("nvim_set_hl", 0, "Own" .. i, { bold = true })
    if outcome ~= "ok" then return outcome end
  end`);
  expect(refusal).toContain("would be a new highlight group, over the limit of 15000");
  await editor.expect([['"nvim_set_hl", 0, "Own1", { italic = true }', "ok"]]);
});

test("one request cannot bring more than the editor gets through at once", async () => {
  const editor = await start();
  const large = '("x"):rep(2 ^ 17 + 1)';
  await editor.expect([
    [`"nvim_echo", { { ${large} } }, true, {}`, "over the limit of 131072"],
    ['"nvim_echo", many({ ("x"):rep(100) }, 2000), true, {}', "over the limit of 131072"],
    ['"nvim_echo", many({ "" }, 10001), true, {}', "over the limit of 10000"],
    ['"nvim_echo", many({ "\\n\\n" }, 1001), true, {}', "over the limit of 2000 lines"],
    ...["vim.notify", "nvim_notify", "nvim_out_write", "nvim_err_write", "nvim_err_writeln"].map((name) => [
      `"${name}", ${large}`,
      "over the limit of 131072",
    ]),
    ['"nvim_out_write", ("x"):rep(100000)', "ok"],
    ['"nvim_out_write", ("x"):rep(100000) .. "\\n"', "the line so far is over the limit"],
    ['"nvim_out_write", "\\n" .. ("x"):rep(100000)', "ok"],
    ['"nvim_buf_set_lines", 0, 0, 0, false, many("", 1000001)', "over the limit of 1000000"],
    ['"nvim_buf_set_text", 0, 0, 0, 0, 0, many(("x"):rep(2 ^ 20), 33)', "over the limit of 33554432"],
    ['"nvim_buf_set_extmark", 0, space, 0, 0, { virt_lines = many({}, 10001) }', "over the limit of 10000"],
    [`"nvim_buf_set_extmark", 0, space, 0, 0, { virt_text = { { ${large} } } }`, "over the limit of 131072"],
  ]);
  expect(await editor.lines()).toEqual([""]);
});

const CHANGES = [
  '"nvim_buf_set_lines", 0, 0, -1, true, { TEXT }',
  '"nvim_buf_set_text", 0, 0, 0, 0, 0, { TEXT }',
  '"nvim_set_current_line", TEXT',
];

test("a 'readonly' buffer is not changed, so FileChangedRO does not run", async () => {
  const editor = await start();
  await editor.command(
    "call setline(1, 'kept') | set nomodified readonly | autocmd FileChangedRO * let g:ran = 1",
  );
  const calls = [...CHANGES.map((call) => call.replace("TEXT", '"x"')), '"nvim_del_current_line"'];
  await editor.expect(
    calls.map((call) => [call, "which would run FileChangedRO, needs the editor permission"]),
  );
  expect(await editor.lua("return { vim.fn.exists('g:ran'), vim.fn.getline(1) }")).toEqual([0, "kept"]);
});

test("a modeline that a guest writes sets no option, and other text leaves the user's modelines on", async () => {
  const editor = await start();
  await editor.command("set modeline | autocmd User Ping :");
  const tabstopAfter = (calls, lines = [""]) =>
    editor.lua(
      `vim.cmd("enew!"); vim.fn.setline(1, ...)
      ${calls.map((call) => `assert(try(${call}) == "ok")`).join("\n")}
      vim.cmd("doautocmd User Ping"); return vim.bo.tabstop`,
      lines,
    );
  for (const call of CHANGES) {
    for (const text of [
      "vim: ts=3",
      "# vi:ts=3",
      "x\\tex: ts=3",
      "Vim: set ts=3:",
      "vim>-1: ts=3",
      "vim700: ts=3",
    ])
      expect(await tabstopAfter([call.replace("TEXT", `"${text}"`)]), call + text).toBe(8);
  }
  const insert = (column, text) => `"nvim_buf_set_text", 0, 0, ${column}, 0, ${column}, { "${text}" }`;
  expect(await tabstopAfter([insert(0, "v: ts=3"), insert(1, "im")])).toBe(8);
  expect(await tabstopAfter([insert(0, "vixm: ts=3"), '"nvim_buf_set_text", 0, 0, 2, 0, 3, { "" }'])).toBe(8);
  expect(await tabstopAfter([insert(0, "flex: navi: x")], ["", "vim: ts=5"])).toBe(5);
});

test("vim.notify gets a title and no other option, and nvim_echo runs no autocommand", async () => {
  const editor = await start();
  await editor.lua("seen = {}; vim.notify = function(...) seen[#seen + 1] = { ... } end");
  const options = '{ title = "T", render = "some.module", on_open = m.make_callback({ name = "echo" }) }';
  await editor.expect([
    [`"vim.notify", "a", 2, ${options}`, "ok"],
    [`"nvim_notify", "b", 3, ${options}`, "ok"],
    ['"nvim_echo", { { "x" } }, false, { kind = "progress" }', '"kind" is no option below "full"'],
    ['"nvim_echo", { { "x" } }, false, { verbose = true }', '"verbose" is no option below "full"'],
  ]);
  expect(await editor.lua("return seen")).toEqual([
    ["a", 2, { title: "T" }],
    ["b", 3, { title: "T" }],
  ]);
});

test("diagnostics have plain fields, a namespace of their own and no options", async () => {
  const editor = await start();
  const set = (rest) => `"vim.diagnostic.set", space, ${rest}`;
  await editor.expect([
    [set('0, { { lnum = 0, message = "é", severity = 2, code = "E1", source = vim.NIL } }, {}'), "ok"],
    [set('0, { { lnum = 0, message = "x" } }, { signs = false }'), '"signs" is no option below "full"'],
    [set('0, { { lnum = 0, message = "x", user_data = {} } }'), '"user_data" is no option'],
    [set('0, { { lnum = -1, message = "x" } }'), "lnum must be a whole number from 0"],
    [set('0, { { lnum = 0, message = "x", severity = 9 } }'), "severity must be a whole number from 1 to 4"],
    [set("0, { { lnum = 0 } }"), "a table with lnum and message"],
    [set('0, many({ lnum = 0, message = "" }, 10001)'), "over the limit of 10000 "],
    [set('vim.fn.bufadd("other"), {}'), "a buffer that is loaded"],
    ['"vim.diagnostic.reset"', "must be a namespace"],
  ]);
  expect(await editor.lua("return vim.diagnostic.get(0)")).toMatchObject([
    { message: "é", severity: 2, code: "E1" },
  ]);
  await editor.expect([['"vim.diagnostic.reset", space, 0', "ok"]]);
  expect(await editor.lua("return vim.diagnostic.get(0)")).toEqual([]);
});

test('"full" is not held to these checks', async () => {
  const editor = await start("full");
  await editor.expect([['"nvim_buf_set_extmark", 0, space, 0, 0, { virt_lines = many({}, 10001) }', "ok"]]);
});
