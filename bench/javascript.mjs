// Prettier in the sandbox and with `sandbox = false`, beside a start of its own command.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { npmPackage } from "../test/support/npm-package.mjs";
import { SAMPLES } from "../test/support/published-formatters.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

const SPEC = "prettier@3.10.3";
const ROUNDS = 3;

const TIMED = `local name, text, path = ...
local began = vim.loop.hrtime()
local result = require("wasm_nvim.format").text(name, text, { path = path })
return { (vim.loop.hrtime() - began) / 1e6, result }`;

/** The first declarations of a text, up to about that many lines. */
function firstLines(text, count) {
  const end = text.split("\n").slice(0, count).join("\n").length;
  return text.slice(0, text.indexOf("\n}\n", end) + "\n}\n".length);
}

export async function benchJavaScript(rig) {
  const folder = npmPackage(SPEC);
  const path = join(rig.folder, "sample.ts");
  const long = SAMPLES.ts();

  function spawned(input) {
    const began = performance.now();
    const command = [join(folder, "bin/prettier.cjs"), "--stdin-filepath", path];
    const result = execFileSync(process.execPath, command, {
      input,
      cwd: rig.folder,
      encoding: "utf8",
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    });
    return [performance.now() - began, result];
  }

  await rig.using([{}], async (editor) => {
    await editor.lua(
      `local wasm, path, cache = require("wasm_nvim"), ...
      vim.env.XDG_CACHE_HOME = cache
      wasm.load(path, { name = "sandboxed" })
      wasm.load(path, { name = "unsandboxed", sandbox = false })`,
      join(folder, "package.json"),
      join(rig.folder, "cache"),
    );
    const format = (name, text) => editor.lua(TIMED, name, text, path);
    const rows = [];
    for (const text of [firstLines(long, 300), long]) {
      // V8 takes several rounds to compile Prettier's hot functions.
      for (let round = 0; round < 10; round++) await format("unsandboxed", text);
      const { spawn, sandboxed, unsandboxed } = await interleave(
        {
          spawn: () => spawned(text),
          sandboxed: () => format("sandboxed", text),
          unsandboxed: () => format("unsandboxed", text),
        },
        ROUNDS,
        1,
      );
      const ours = [sandboxed, unsandboxed].flatMap((side) => [time(side), ratio(side, spawn)]);
      rows.push([text.split("\n").length, time(spawn), ...ours]);
    }
    printTable(
      `A warm format of TypeScript with ${SPEC}`,
      ["Lines", "Spawning its command", "In the sandbox", "Ratio", "`sandbox = false`", "Ratio"],
      rows,
    );
  });
}
