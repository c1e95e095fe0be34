// With a UI, a message can stop at a prompt in the middle of a call.
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { ARGUMENT, basics, guest } from "../support/guests.mjs";

const THREE_LINES = '{ "nvim_echo", { { "a\\nb\\nc" } }, true, vim.empty_dict() }';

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

/**
 * Runs a call from `keys`. The user reads each prompt for `reading` ms and then presses `answer`.
 * Gives the call's error, or "returned", and the modes of the prompts that came while it ran.
 */
async function attend({
  module = actorWith(),
  level,
  timeout,
  call,
  keys = "Q",
  reading = 0,
  answer = "<CR>",
}) {
  const within = (ms) => `{ modules = { m = { timeout = ${ms}, permissions = { editor = "${level}" } } } }`;
  const editor = await startActor({ modules: { m: module }, setup: within(false) });
  await editor.lua(`wasm.m.count(); wasm.setup(${within(timeout)})`);
  await editor.nvim.request("nvim_ui_attach", [80, 24, { ext_linegrid: true }]);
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
  ["a message", { level: "edit", call: `wasm.m.invoke(${THREE_LINES})` }, "r"],
  ["a page", { level: "edit", call: `wasm.m.invoke({ "vim.notify", ("x\\n"):rep(30) })`, answer: " " }, "rm"],
  ["its output", { level: "full", module: printer, call: `wasm.m.print(("x"):rep(200) .. "\\n")` }, "r"],
])("the user may read %s for longer than the timeout", async ([, options, mode]) => {
  const { outcome, prompts } = await attend({ timeout: 1000, reading: 1100, ...options });
  expect([outcome, prompts[0]]).toEqual(["returned", mode]);
});

test("a guest that keeps prompting still times out", async () => {
  const call = `wasm.m.invoke_often(${THREE_LINES})`;
  const { outcome, prompts } = await attend({ level: "edit", timeout: 500, reading: 60, call });
  expect(outcome).toContain("timed out after 500 ms");
  expect(prompts.length).toBeLessThanOrEqual(10);
});

test.for([
  ["edit", "Q", "r"],
  ["full", "Q", "r"],
  ["full", ":lua run()<CR>", "rm"],
])('a second CTRL-C at a prompt ends the call, with "%s" from %s', async ([level, keys, mode]) => {
  const call = `wasm.m.invoke_often(${THREE_LINES})`;
  expect(await attend({ level, timeout: 10000, call, keys, reading: 50, answer: "<C-c>" })).toEqual({
    outcome: expect.stringContaining("interrupted by CTRL-C"),
    prompts: [mode, mode],
  });
});

test.for(["edit", "full"])('leaving the pager ends only the message, with "%s"', async (level) => {
  const call = `wasm.m.invoke({ "vim.notify", ("x\\n"):rep(100) }); assert(wasm.m.count() == 2)`;
  const quit = { level, timeout: 10000, call, keys: ":lua run()<CR>", reading: 50, answer: "q" };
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
