// A warm format of a file of about 1,000 lines: here, by the package's own JavaScript in bare Node, and by
// spawning the native tool as conform.nvim does. It fetches the packages from npm.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { FORMATTERS, pathOf, SAMPLES } from "../test/support/published-formatters.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

const ROUNDS = 40;
/** Node compiles wasm a second time, and better, only once a function has run for a while. */
const WARM_UPS = 60;

const dprint = (path, folder) => ["dprint", "fmt", "--config", join(folder, "native.json"), "--stdin", path];
const stylua = () => ["stylua", "--no-editorconfig", "-"];
/** Each is used if it is on PATH. */
const NATIVE = {
  json: dprint,
  typescript: dprint,
  markdown: dprint,
  yaml: dprint,
  gofmt: () => ["gofmt"],
  zig_fmt: () => ["zig", "fmt", "--stdin"],
  ruff_fmt: (path) => ["ruff", "format", "--isolated", "--stdin-filename", path, "-"],
  lua_fmt: stylua,
  stylua,
};

const TIMED = `local code, text, argument = ...
  local run, clock = loadstring(code), (vim.uv or vim.loop).hrtime
  local began = clock()
  local result = run(text, argument)
  return { (clock() - began) / 1e6, result }`;
const OURS = 'local text, path = ...; return require("wasm_nvim.format").text("tool", text, { path = path })';
const SPAWNED = `local text, command = ...
  local done = vim.system and vim.system(command, { stdin = text }):wait() or { stdout = vim.fn.system(command, text) }
  assert(#done.stdout > #text / 2, done.stderr)`;

async function measure(rig, name, formatter) {
  const text = SAMPLES[formatter.language]();
  const path = join(rig.folder, `sample.${formatter.language}`);
  const own = await formatter.own();
  const command = NATIVE[name](path, rig.folder);
  writeFileSync(join(rig.folder, "native.json"), JSON.stringify({ plugins: [pathOf(formatter)] }));
  const isInstalled = spawnSync(command[0], command.slice(1), { input: text, cwd: rig.folder }).status === 0;

  return rig.using([{}], async (editor) => {
    await editor.lua("vim.api.nvim_set_current_dir(...)", rig.folder);
    const [first] = await editor.lua(
      TIMED,
      `require("wasm_nvim").load(${JSON.stringify(pathOf(formatter))}, { name = "tool" }); ${OURS}`,
      text,
      path,
    );
    const bare = () => {
      const began = performance.now();
      const result = own(text, path);
      return [performance.now() - began, result];
    };
    const times = await interleave(
      { ours: () => editor.lua(TIMED, OURS, text, path), bare },
      ROUNDS,
      WARM_UPS,
    );
    // Its version may differ from the package's, and so its output.
    const { native } = await interleave(
      { native: isInstalled && (() => editor.lua(TIMED, SPAWNED, text, command)) },
      ROUNDS,
    );
    const spawning = native ? [time(native), ratio(times.ours, native)] : ["not on PATH", ""];
    return [
      name,
      `${Math.round(first)} ms`,
      time(times.ours),
      time(times.bare),
      ratio(times.ours, times.bare),
      ...spawning,
    ];
  });
}

export async function benchFormat(rig) {
  const rows = [];
  for (const [name, formatter] of Object.entries(FORMATTERS)) rows.push(await measure(rig, name, formatter));
  printTable(
    "Formatting about 1,000 lines",
    [
      "Tool",
      "First, with the host's start",
      "Warm",
      "Bare Node",
      "Ours to Node",
      "Native tool, spawned",
      "Ours to native",
    ],
    rows,
  );
}
