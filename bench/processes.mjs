// Streams and language servers, beside native programs.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cat } from "../test/support/commands.mjs";
import { buildServer } from "../test/toolchains/servers/build.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

const REQUESTS = 500;

const PIPE = `local cmd, native = ...
  local chunk, total, began = ("x"):rep(2 ^ 20), 0, vim.uv.hrtime()
  local system = native and vim.system or require("wasm_nvim.process").system
  local job = system({ cmd }, { stdin = true, stdout = function(_, data) total = total + #(data or "") end })
  for _ = 1, 1024 do job:write(chunk) end
  job:write(nil)
  job:wait()
  return { (vim.uv.hrtime() - began) / 1e6, total }`;

const ASK = `local path, native, count = ...
  local cmd = native and { path } or require("wasm_nvim.process").lsp({ path })
  local client = vim.lsp.get_client_by_id(vim.lsp.start({ name = path, cmd = cmd }, { attach = false }))
  vim.wait(60000, function() return client.initialized end, 1)
  local answered, began, ended = 0, vim.uv.hrtime(), nil
  local function ask()
    client:request("test/nothing", vim.empty_dict(), function()
      answered = answered + 1
      if answered < count then ask() else ended = vim.uv.hrtime() end
    end)
  end
  ask()
  vim.wait(60000, function() return ended end, 1)
  return { (ended - began) / 1e6, answered }`;

async function serverRow(rig, editor, language) {
  const [ours, theirs] = [
    await buildServer(language, rig.folder),
    await buildServer(language, rig.folder, { native: true }),
  ];
  const { wasm, native } = await interleave(
    {
      wasm: () => editor.lua(ASK, ours, false, REQUESTS),
      native: () => editor.lua(ASK, theirs, true, REQUESTS),
    },
    9,
  );
  const more = `${Math.round(((wasm.median - native.median) * 1000) / REQUESTS)} µs more`;
  return [
    `A request to a language server in ${language}`,
    time(wasm, REQUESTS),
    time(native, REQUESTS),
    more,
  ];
}

/** A language whose compiler is not on PATH is left out. */
export function benchProcesses(rig) {
  const module = join(rig.folder, "cat.wasm");
  writeFileSync(module, cat);
  return rig.using([{}], async (editor) => {
    const { wasm, native } = await interleave(
      { wasm: () => editor.lua(PIPE, module, false), native: () => editor.lua(PIPE, "cat", true) },
      5,
      1,
    );
    const rows = [["1 GiB through `cat`", time(wasm), time(native), ratio(wasm, native)]];
    for (const [language, compiler] of Object.entries({ go: "go", rust: "cargo" })) {
      if (!spawnSync(compiler, ["version"]).error) rows.push(await serverRow(rig, editor, language));
    }
    printTable("Processes", ["Work", "wasm_nvim", "Native", "Result"], rows);
  });
}
