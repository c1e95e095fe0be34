// A warm format of a file of about 1,000 lines: here, by the package's own JavaScript in bare Node, and by
// spawning the native tool as conform.nvim does. It fetches the packages from npm.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { FORMATTERS, pathOf, SAMPLES } from "../test/support/published-formatters.mjs";
import { interleave, printTable, ratio, summarise, time } from "./measure.mjs";

export const ROUNDS = 40;
/** Node compiles wasm a second time, and better, only once a function has run for a while. */
export const WARM_UPS = 60;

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

export const TIMED = `local code, text, argument = ...
  local run, clock = loadstring(code), (vim.uv or vim.loop).hrtime
  local began = clock()
  local result = run(text, argument)
  return { (clock() - began) / 1e6, result }`;
export const OURS =
  'local text, path = ...; return require("wasm_nvim.format").text("tool", text, { path = path })';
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

/** The longest that the main loop goes without a turn, until the first edit is about to go in. */
const STALL = `local path, text = ...
  local uv, format = vim.uv or vim.loop, require("wasm_nvim.format")
  require("wasm_nvim").load(path, { name = "tool" })
  local stalls = {}
  for round = 1, 9 do
    vim.cmd("enew!")
    vim.api.nvim_buf_set_name(0, round .. ".json")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(text, "\\n"))
    local last, longest, began, done = uv.hrtime(), 0, false, nil
    local function turn()
      local now = uv.hrtime()
      last, longest = now, began and longest or math.max(longest, now - last)
    end
    vim.api.nvim_buf_attach(0, false, { on_lines = function() turn(); began = true; return true end })
    format.buffer({ name = "tool" }, function(problem, changed) done = assert(changed, problem) end)
    assert(vim.wait(60000, function() turn(); return done end, 1))
    stalls[round] = longest / 1e6
  end
  return stalls`;

export async function stallOf(rig, root) {
  const entries = Array.from(
    { length: 3500 },
    (_, index) => `"key${index}":{\n"id":${index},\n"name":"n${index}"\n}`,
  );
  const text = `{\n${entries.join(",\n")}\n}`;
  return summarise(await rig.using([{ root }], (editor) => editor.lua(STALL, pathOf(FORMATTERS.json), text)));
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
  printTable(
    "Formatting 14,000 lines in the background",
    ["Work", "Time"],
    [["The editor's longest stall before the edits go in", time(await stallOf(rig))]],
  );
}
