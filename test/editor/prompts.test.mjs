// With a UI, a long message stops at a prompt. It must not hold up a call, or keep the user there.
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { ARGUMENT, basics, guest } from "../support/guests.mjs";

const THREE_LINES = '{ "nvim_echo", { { "a\\nb\\nc" } }, true, vim.empty_dict() }';
/** An Ex command's output cannot be held back. */
const ECHO = (lines) => `{ "nvim_command", 'echo repeat("x\\n", ${lines})' }`;

/** Prints its argument, which must end its line. */
const printer = guest(
  () => ({
    ...basics,
    print: {
      params_as: "bytes",
      body: `(i32.store (i32.const 132) (call $get_value_size ${ARGUMENT}))
        (i32.store (i32.const 128) (call $get_value_addr ${ARGUMENT}))
        (drop (call $write (i32.const 1) (i32.const 128) (i32.const 1) (i32.const 136)))
        (call $call (call $value (i32.const 160) (i32.const 24)))`,
    },
  }),
  {
    head: `(import "wasi_snapshot_preview1" "fd_write" (func $write (param i32 i32 i32 i32) (result i32)))`,
    tail: `(data (i32.const 160) "[\\"nvim_get_current_buf\\"]")`,
  },
);

/** An editor with a UI, whose module `m` is loaded and has a level. */
async function start({ module = actorWith(), level, timeout = 10000 }) {
  const within = (ms) => `{ modules = { m = { timeout = ${ms}, permissions = { editor = "${level}" } } } }`;
  const editor = await startActor({ modules: { m: module }, setup: within(false) });
  await editor.lua(`wasm.m.count(); wasm.setup(${within(timeout)})`);
  await editor.nvim.request("nvim_ui_attach", [80, 24, { ext_linegrid: true }]);
  return editor;
}

/**
 * Runs a call from `keys`. The user reads each prompt for `reading` ms and then presses `answer`.
 * Gives the call's error, or "returned", and the modes of the prompts that came while it ran.
 */
async function attend({ call, keys = "Q", reading = 0, answer = "<CR>", ...options }) {
  const editor = await start(options);
  const ended = new Promise((resolve) =>
    editor.nvim.on("notification", (name, outcome) => name === "ended" && resolve(outcome)),
  );
  await editor.lua(
    `local channel, reading, answer = ...
    local prompts, user, since = {}, vim.loop.new_timer(), nil
    function run()
      user:start(5, 5, function()
        local state = api.nvim_get_mode()
        since = state.blocking and (since or vim.loop.now()) or nil
        if since and vim.loop.now() - since >= reading then
          prompts[#prompts + 1], since = state.mode, nil
          api.nvim_input(answer)
        end
      end)
      local ok, problem = pcall(function() ${call} end)
      user:stop()
      vim.rpcnotify(channel, "ended", ok and "returned" or problem, prompts)
    end
    vim.keymap.set("n", "Q", run)`,
    await editor.nvim.channelId,
    reading,
    answer,
  );
  await editor.type(keys);
  const [outcome, prompts] = await ended;
  return { outcome, prompts };
}

test.for([
  ["a message", { level: "edit", call: `wasm.m.invoke(${THREE_LINES})` }],
  ["a message, with full permissions", { level: "full", call: `wasm.m.invoke(${THREE_LINES})` }],
  ["a page", { level: "edit", call: `wasm.m.invoke({ "vim.notify", ("x\\n"):rep(30) })` }],
  ["two errors", { level: "edit", call: 'for _ = 1, 2 do wasm.m.invoke({ "nvim_err_writeln", "x" }) end' }],
  ["its output", { level: "full", module: printer, call: `wasm.m.print(("x"):rep(200) .. "\\n")` }],
])("a blocking call needs no key to get past %s", async ([, options]) => {
  expect(await attend(options)).toEqual({ outcome: "returned", prompts: [] });
});

const prompt = (editor) =>
  expect
    .poll(() => editor.nvim.request("nvim_get_mode", []), { timeout: 60_000 })
    .toEqual({ mode: "r", blocking: true });

test("the messages that were held are shown after the call, in order", async () => {
  const editor = await start({ level: "edit" });
  await editor.lua(`wasm.m.invoke(${THREE_LINES}); wasm.m.invoke({ "nvim_out_write", "d\\n" })`);
  await prompt(editor);
  await editor.type("<CR>");
  expect(await editor.nvim.request("nvim_exec", ["messages", true])).toBe("a\nb\nc\nd");
});

test("a guest in the background prompts three times, and then writes to the log", async () => {
  const editor = await start({ level: "edit" });
  const show = (round) =>
    editor.nvim.request("nvim_exec_lua", [
      `require("wasm_nvim").async.m.invoke({ "vim.notify", "round\\n" .. ... }, note(...))`,
      [round],
    ]);
  for (const round of [1, 2, 3]) {
    await show(round);
    await prompt(editor);
    await editor.type("<CR>");
  }
  await show(4);
  await editor.outcome(4);
  expect(await editor.command("messages")).toMatch(/round\n3\n.*further long messages go to :Wasm log$/);
  expect(await editor.command("Wasm log m")).toMatch(/round\s+4/);
});

test('a guest with "edit" fires no OptionSet', async () => {
  const editor = await start({ level: "edit", module: printer });
  const fired = await editor.lua(`local fired = {}
    api.nvim_create_autocmd("OptionSet", { callback = function(event) fired[#fired + 1] = event.match end })
    wasm.m.print("x\\n")
    for _ = 1, 2 do assert(not wasm.m.invoke({ "nvim_echo", { { "x" } }, false, vim.empty_dict() }).error) end
    vim.o.number = true
    return { fired, vim.o.more }`);
  expect(fired).toEqual([["number"], true]);
});

test("the user may read the output of a guest's Ex command for longer than the timeout", async () => {
  const reading = { level: "full", timeout: 1000, reading: 1100, call: `wasm.m.invoke(${ECHO(3)})` };
  expect(await attend(reading)).toEqual({ outcome: "returned", prompts: ["r"] });
});

test("CTRL-C at such a prompt ends the call", async () => {
  const call = `wasm.m.invoke_often(${ECHO(3)})`;
  expect(await attend({ level: "full", call, reading: 50, answer: "<C-c>" })).toEqual({
    outcome: expect.stringContaining("interrupted by CTRL-C"),
    prompts: ["r"],
  });
});

test("leaving the pager ends only the message of the user's own Lua", async () => {
  const call = `wasm.m.invoke({ function() api.nvim_echo({ { ("x\\n"):rep(100) } }, true, {}) end })
    assert(wasm.m.count() == 2)`;
  const quit = { level: "edit", call, keys: ":lua run()<CR>", reading: 50, answer: "q" };
  expect(await attend(quit)).toEqual({ outcome: "returned", prompts: ["rm"] });
});

test.for([
  '"nvim_echo", { { "x" } }, true, vim.empty_dict()',
  '"nvim_err_writeln", "x"',
  '"nvim_err_write", "x\\n"',
  '"nvim_out_write", "x\\n"',
  '"nvim_notify", "x", 2, vim.empty_dict()',
  '"vim.notify", "x"',
])("a flood of %s needs no key to time out", async (message) => {
  const call = `wasm.m.invoke_often({ ${message} })`;
  const flood = { level: "edit", timeout: 200, call, keys: ":lua run()<CR>", answer: " " };
  expect(await attend(flood)).toEqual({
    outcome: expect.stringContaining("timed out after 200 ms"),
    prompts: [],
  });
});
