// Processes, tasks and language servers, on whichever platform scripts/platform runs them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { actorWith, startActor } from "../support/actor.mjs";
import { cat } from "../support/commands.mjs";
import { PLATFORM, startEditor, tempFolder } from "../support/editor.mjs";
import { buildServer } from "../toolchains/servers/build.mjs";

test("a process streams, and a call that yields lets another in and keeps its place", async () => {
  const m = actorWith(({ json }) => ({
    toil: `(loop $again (br_if $again (i32.eqz (call $yield)))) (call $call ${json(["nvim_set_current_line", "stopped"])})`,
  }));
  const editor = await startActor({ modules: { m, cat } });
  await editor.lua(`job = require("wasm_nvim.process").system({ "cat" }, { stdin = true, stdout = function(_, data) heard = heard or data end })
    job:write("a\\r\\n")`);
  expect(await editor.until("heard")).toBe("a\r\n");
  expect(await editor.lua("job:write(('x'):rep(2 ^ 22)); job:write(nil); return job:wait().code")).toBe(0);

  await editor.lua("handle = wasm.async.m.toil(note(1)); vim.cmd('new')");
  expect(await editor.lua("return wasm.m.count()")).toBe(1);
  await editor.lua("handle:cancel()");
  expect(await editor.outcome(1)).toContain("cancelled");
  expect(await editor.lua("return { lines(1), lines() }")).toEqual([["stopped"], [""]]);
});

test.runIf(PLATFORM === "windows")("a language server's URIs work both ways", async () => {
  const server = readFileSync(await buildServer("go", tempFolder()));
  const editor = await startEditor({ modules: { server }, files: { "my wörk/a é.txt": "one\nTODO\n" } });
  await editor.lua(`vim.cmd("silent edit my\\\\ wörk/a\\\\ é.txt")
    local cmd = require("wasm_nvim.process").lsp({ "server" })
    vim.lsp.start({ name = "server", cmd = cmd, root_dir = vim.fn.expand("%:p:h") })`);
  expect(await editor.until("vim.diagnostic.get(0)[1]")).toMatchObject({ lnum: 1 });
  const read = `return vim.lsp.buf_request_sync(0, "test/read", { uri = vim.uri_from_bufnr(0) }, 60000)[1]`;
  expect(await editor.lua(read)).toMatchObject({ result: "one\nTODO\n" });
});
