// A plugin that a plugin manager installs gets the user's options through its Lua module's `setup`.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { actorWith } from "../support/actor.mjs";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { ARGUMENT } from "../support/guests.mjs";
import { withManifest } from "../support/wat.mjs";

const code = actorWith(() => ({
  start: { init: true, returns: "void", body: `(global.set $kept ${ARGUMENT})` },
  config: "(global.get $kept)",
}));
const pluginOf = (module, folder = "") => ({
  [`${folder}plugin/probe.wasm`]: module,
  [`${folder}lua/probe.lua`]:
    'return { setup = function(opts) require("wasm_nvim.plugin").setup("probe", opts) end }',
});

test("they reach a plugin that has started already, above its defaults and beneath wasm_nvim's setup()", async () => {
  const editor = await startEditor({
    files: pluginOf(code, "pack/x/opt/probe/"),
    setup: "{ modules = { probe = { config = { c = 'setup' } } } }",
  });
  await editor.until("vim.v.vim_did_enter == 1");
  await editor.command("set packpath+=. | packadd probe");
  await editor.lua(`require("wasm_nvim.plugin").configure("probe", { config = { a = "default", b = "default" } })
    wasm.probe.echo(1)
    require("probe").setup({ b = "opts", c = "opts" })`);
  expect(await editor.lua("return wasm.probe.config()")).toEqual({ a: "default", b: "opts", c: "setup" });
});

test("empty ones are an object, and not a list", async () => {
  const editor = await startEditor({ files: pluginOf(code) });
  expect(await editor.lua('require("probe").setup({}); return wasm.probe.config()')).toEqual({});
});

test("they reach one that vim.pack has installed, and leave its commands in place", async ({ skip }) => {
  const editor = await startEditor();
  skip(editor.minor < 12, "vim.pack came with Neovim 0.12");
  const cwd = tempFolder(pluginOf(withManifest(code, { commands: { Probe: { call: "count" } } })));
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Start"]])
    execFileSync("git", args, { cwd, stdio: "ignore" });
  await editor.lua(
    `vim.pack.add({ { src = ..., name = "probe" } }, { confirm = false }); require("probe").setup({ a = 1 })`,
    cwd,
  );
  await editor.command("Probe");
  expect(await editor.lua("return { wasm.probe.config(), wasm.probe.count() }")).toEqual([{ a: 1 }, 2]);
});
