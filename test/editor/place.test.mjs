// A background call keeps the place that it began in, and stays out of other callers' places.
import { describe, expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { ARGUMENT } from "../support/guests.mjs";
import { wat } from "../support/wat.mjs";

const OVERWRITE = '{ "nvim_buf_set_lines", 0, 0, -1, true, { "result" } }';
const LEAVINGS = {
  "another window": "new",
  "another tab": "tabnew",
  "another buffer in its window": "enew",
  "another buffer, with its window closed": "new | only",
};

/** Starts in a named buffer, on the "w" of "two". */
async function start(modules) {
  const editor = await startActor({ modules });
  await editor.command("set hidden | file origin");
  await editor.lua("origin = api.nvim_get_current_buf(); fill({ 'one', 'two', 'three' })");
  await editor.command("call cursor(2, 2)");
  return editor;
}

describe.each(Object.entries(LEAVINGS))("after the user has gone to %s", (_, leave) => {
  test("buffer 0, window 0, the current line, Vimscript and Lua mean where it began", async () => {
    const editor = await start({
      q: actorWith(() => ({ count_lines: `(call $nvim_buf_line_count ${ARGUMENT})` })),
    });
    await editor.lua(
      `wasm.async.m.invoke({ "nvim_win_get_cursor", 0 }, note("cursor"))
      wasm.async.q.count_lines({ 0 }, note("queued"))
      wasm.async.m.invoke({ "nvim_set_current_line", "api" }, note(1))
      wasm.async.m.invoke({ "nvim_command", "normal! A vim" }, note(2))
      wasm.async.m.exec("vim.fn.setline('.', vim.fn.getline('.') .. ' lua')", note(3))
      vim.cmd(...); fill({ "notes" }); window = api.nvim_get_current_win()`,
      leave,
    );
    await editor.outcome(3);
    expect([await editor.outcome("cursor"), await editor.outcome("queued")]).toEqual([{ ok: [2, 1] }, 3]);
    expect(
      await editor.lua("return { lines(origin), lines(), window == api.nvim_get_current_win() }"),
    ).toEqual([["one", "api vim lua", "three"], ["notes"], true]);
  });

  test("a window that the guest opens becomes its place, and not the user's", async () => {
    const editor = await start({
      two: actorWith(({ json }) => ({
        f: `(drop (call $call ${json(["nvim_command", "new made"])})) (call $call ${ARGUMENT})`,
      })),
    });
    await editor.lua(`wasm.async.two.f(${OVERWRITE}, note(1)); vim.cmd(...); fill({ "notes" })`, leave);
    await editor.outcome(1);
    expect(await editor.lua("return { lines(vim.fn.bufnr('made')), #lines(origin), lines() }")).toEqual([
      ["result"],
      3,
      ["notes"],
    ]);
  });
});

test.each([
  ["moved", "normal! G$", ["one", "result", "three"], [3, 4]],
  ["added a line above", "normal! Onew", ["one", "new", "result", "three"], [2, 2]],
  [
    "had all lines replaced",
    "lua fill({ 'a', 'b', 'c' }); vim.fn.cursor(1, 1)",
    ["a", "result", "c"],
    [1, 0],
  ],
])(
  "the current line is its own after the user has %s, who keeps their cursor",
  async (_, edit, lines, cursor) => {
    const editor = await start();
    await editor.lua(
      'wasm.async.m.invoke({ "nvim_set_current_line", "result" }, note(1)); vim.cmd(...)',
      edit,
    );
    await editor.outcome(1);
    expect(await editor.lua("return { lines(), api.nvim_win_get_cursor(0) }")).toEqual([lines, cursor]);
    expect(await editor.lua("return vim.v.errmsg")).toBe("");
  },
);

test("while the user is there, the guest moves the cursor and enters windows", async () => {
  const editor = await start();
  await editor.lua('wasm.async.m.invoke({ "nvim_win_set_cursor", 0, { 3, 0 } }, note(1))');
  await editor.outcome(1);
  expect(await editor.lua("return vim.fn.line('.')")).toBe(3);
  await editor.lua('wasm.async.m.invoke({ "nvim_command", "new made" }, note(2))');
  await editor.outcome(2);
  expect(await editor.lua("return vim.fn.bufname()")).toBe("made");
});

test.each([
  ["wiped", "new | bwipeout! origin"],
  ["unloaded", "new | bunload! origin"],
])("if its buffer was %s, only a request that needs no place goes through", async (_, leave) => {
  const editor = await start();
  await editor.lua(
    `local other = api.nvim_create_buf(true, false)
    wasm.async.m.invoke(${OVERWRITE}, note("api"))
    wasm.async.m.invoke({ "vim.fn.setline", 1, "result" }, note("vim"))
    wasm.async.m.invoke({ function() fill({ "result" }) end }, note("given"))
    wasm.async.m.exec("fill({ 'result' })", note("lua"))
    wasm.async.m.invoke({ "nvim_buf_line_count", other }, note("named"))
    vim.cmd(...); fill({ "notes" })`,
    leave,
  );
  expect(await editor.outcome("named")).toEqual({ ok: 1 });
  for (const tag of ["api", "vim", "given", "lua"])
    expect(JSON.stringify(await editor.outcome(tag))).toContain("this background call began in is gone");
  expect(await editor.lines()).toEqual(["notes"]);
});

test("a file that takes over the number of an empty buffer is not its place", async () => {
  const editor = await startActor({ files: { "a.txt": "mine\n" } });
  const code = `wasm.async.m.invoke(${OVERWRITE}, note(1)); vim.cmd("silent edit a.txt"); return vim.fn.bufnr()`;
  expect(await editor.lua(code)).toBe(1);
  expect((await editor.outcome(1)).error).toContain("is gone");
  expect(await editor.lines()).toEqual(["mine"]);
});

const CONFINEMENTS = {
  "an expression mapping": "textlocked(run)",
  "nvim_buf_call of a hidden buffer": "api.nvim_buf_call(api.nvim_create_buf(true, false), run)",
  nvim_win_call: "vim.cmd('new | wincmd p'); api.nvim_win_call(vim.fn.win_getid(vim.fn.winnr('#')), run)",
  "an on_lines listener": `local b = api.nvim_create_buf(true, false)
    api.nvim_buf_attach(b, false, { on_lines = function() run(); return true end }); fill({ "x" }, b)`,
};

describe.each(Object.entries(CONFINEMENTS))("inside %s", (_, confine) => {
  const inside = (body) => `local result; local function run() result = { pcall(function() ${body} end) } end
    ${confine}; return result`;

  test.each([
    ["is not loaded", ""],
    ["is loaded", "wasm.m.echo(1)"],
  ])(
    "a blocking call goes before a background call that has not begun, if the module %s",
    async (_, warm) => {
      const editor = await start();
      const code = `${warm}; wasm.async.m.invoke(${OVERWRITE}, note(1)); ${inside("return wasm.m.echo(#lines(origin))")}`;
      expect(await editor.lua(code.replace(/^;/, ""))).toEqual([true, 3]);
      expect([await editor.outcome(1), await editor.lines()]).toEqual([{ ok: null }, ["result"]]);
    },
  );

  test("it fails at once behind one that has, which goes on", async () => {
    const editor = await startActor({ setup: "{ defaults = { timeout = false } }" });
    await editor.lua(`wasm.m.echo(1); wasm.async.m.invoke_later(${OVERWRITE}, note(1))`);
    await editor.running("m.invoke_later");
    expect((await editor.lua(inside("wasm.m.echo(1)")))[1]).toMatch(
      /^wasm_nvim: m\.echo: it would have to wait for the background call of m\.invoke_later, which may not run (under|inside)/,
    );
    await editor.lua("fill({ 'a', 'b' })");
    expect([await editor.outcome(1), await editor.lines()]).toEqual([{ ok: null }, ["result"]]);
  });

  test("a wait there serves no request of a background call", async () => {
    const editor = await start({ plain: wat('(module (func (export "f")))') });
    // The plain module's call shows that the main loop had its turns.
    const wait = `for round = 1, 20 do
        wasm.async.plain.f(note(-round)); vim.wait(60000, function() return outcomes[-round] ~= nil end, 1)
      end
      return #lines(origin)`;
    const code = `wasm.m.echo(1); wasm.async.m.invoke(${OVERWRITE}, note(1)); ${inside(wait)}`;
    expect(await editor.lua(code)).toEqual([true, 3]);
    expect([await editor.outcome(1), await editor.lines()]).toEqual([{ ok: null }, ["result"]]);
  });
});

test("a module that cannot reach the editor keeps its order under textlock", async () => {
  const counter = wat(`(module (global $n (mut i32) (i32.const 0))
    (func (export "next") (result i32) (global.set $n (i32.add (global.get $n) (i32.const 1))) (global.get $n)))`);
  const editor = await startActor({ modules: { counter } });
  const code =
    "wasm.async.counter.next(function() end); return textlocked(function() return wasm.counter.next() end)";
  expect([await editor.lua(code), await editor.lua(code)]).toEqual([
    [true, 2],
    [true, 4],
  ]);
});

test.each(["-S", "-c"])("a call that a script starts under %s is served", async (flag) => {
  const script =
    `lua require("wasm_nvim").async.m.invoke({ "nvim_set_current_line", "served" }, function(err, result)
    _G.outcome = err or result.error or "done" end)`.replace("\n", "");
  const editor = await startActor({
    files: { "run.vim": script },
    args: [flag, flag === "-S" ? "run.vim" : script],
  });
  expect([await editor.until("outcome"), await editor.lines()]).toEqual(["done", ["served"]]);
});

test.each(["wipe", "hide"])(
  "a call from a closed picker (bufhidden=%s) can open a file, and harms no other",
  async (hidden) => {
    const editor = await startActor({ files: { "picked.txt": "one\ntwo\n" } });
    await editor.command("set hidden | file mine");
    const from = (call) =>
      editor
        .lua(`local picker = api.nvim_create_buf(false, true)
      vim.bo[picker].bufhidden = "${hidden}"
      local float = api.nvim_open_win(picker, true, { relative = "editor", row = 1, col = 1, width = 20, height = 3 })
      outcomes = {}
      wasm.async.m.invoke(${call}, note(1))
      api.nvim_win_close(float, true)`)
        .then(() => editor.outcome(1));
    const shown = "return { vim.fn.bufname(), vim.fn.line('.'), #api.nvim_list_wins(), lines() }";
    await editor.lua("fill({ 'notes' })");
    for (const call of [OVERWRITE, '{ "nvim_command", "bwipeout!" }', '{ "nvim_win_close", 0, true }']) {
      await from(call);
      expect(await editor.lua(shown)).toEqual(["mine", 1, 1, ["notes"]]);
    }
    expect((await from('{ "nvim_command", "edit +2 picked.txt" }')).error).toBeUndefined();
    expect(await editor.lua(shown)).toEqual(["picked.txt", 2, 1, ["one", "two"]]);
    expect(await editor.lua("return { vim.bo.modifiable, vim.bo.buflisted, vim.bo.buftype }")).toEqual([
      true,
      true,
      "",
    ]);
  },
);
