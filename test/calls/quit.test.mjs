// Quitting, at each point of a module's life.
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { FOREVER } from "../support/guests.mjs";
import { hostOf, isRunning } from "../support/processes.mjs";

const plugin = actorWith();
const stuck = actorWith(() => ({ start: { init: true, body: FOREVER } }));
const files = { "plugin/a.wasm": plugin, "plugin/b.wasm": plugin, "plugin/c.wasm": plugin };
const count = (state) => `#vim.tbl_filter(function(m) return m.state == "${state}" end, wasm.list())`;

const MOMENTS = {
  "start-up plugins are starting": `${count("loading")} + ${count("loaded")} > 0`,
  "one has started": `${count("loaded")} > 0`,
  "all have started": `${count("loaded")} == 3`,
  "calls are running and queued": `${count("loaded")} == 3 and (function()
    for _ = 1, 20 do wasm.async.a.spin(function() wasm.async.b.spin() end); wasm.async.m.count() end
    return true end)()`,
  "a callback tries again after each error": `${count("loaded")} == 3 and (function()
    local function again() wasm.async.a.trap(again) end
    again(); return true end)()`,
  "an init function spins": `${count("loaded")} == 3 and wasm.async.stuck.count()`,
  "a scheduled reload is yet to run": `${count("loaded")} == 3 and (function()
    api.nvim_create_autocmd("VimLeave", { callback = function()
      vim.defer_fn(function() pcall(wasm.reload, "a") end, 0)
      vim.schedule(function() vim.cmd("Wasm restart"); pcall(wasm.reload, "a") end)
    end })
    return true end)()`,
};

test.each(Object.entries(MOMENTS))("it keeps its exit code while %s", async (_, moment) => {
  for (const [command, code] of [
    ["qall!", 0],
    ["noautocmd 7cquit", 7],
  ]) {
    const editor = await startActor({ files, modules: { stuck } });
    const quit = `local wasm = require("wasm_nvim"); vim.wait(60000, function() return ${moment} end, 1); vim.cmd(...)`;
    editor.nvim.notify("nvim_exec_lua", [quit, [command]]);
    expect((await editor.exited)[0]).toBe(code);
  }
});

test.each([
  ["is running", "wasm.m.count()"],
  ["has to be started", ""],
])("a call in VimLeavePre works if the host %s, which then goes", async (_, before) => {
  const editor = await startActor();
  await editor.lua(`${before}
    api.nvim_create_autocmd("VimLeavePre", { callback = function() vim.rpcrequest(1, "said", wasm.m.echo("bye")) end })`);
  const said = new Promise((resolve) =>
    editor.nvim.once("request", (_, args, answer) => resolve([args[0], answer])),
  );
  editor.nvim.notify("nvim_command", ["qall!"]);
  const [word, answer] = await said;
  const host = hostOf(editor);
  answer.send(null);
  expect([word, (await editor.exited)[0]]).toEqual(["bye", 0]);
  await expect.poll(() => isRunning(host), { timeout: 30_000 }).toBe(false);
});
