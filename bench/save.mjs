// A warm save of about 1,000 lines in a project with a config file: with format_on_save, and with the native tool
// spawned from BufWritePre, as conform.nvim does. It fetches the packages from npm.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FORMATTERS, pathOf, SAMPLES } from "../test/support/published-formatters.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";
import { ROOT } from "./rig.mjs";

const ROUNDS = 25;
/** Node compiles wasm a second time, and better, only once a function has run for a while. */
const WARM_UPS = 50;

function script() {
  const body = ["scripts/toolchains", "scripts/platform"]
    .map((name) => readFileSync(join(ROOT, name), "utf8"))
    .join("");
  return body.repeat(Math.round(1000 / body.split("\n").length));
}

/** Each native tool is used if it is on PATH. */
const TOOLS = {
  ruff: {
    file: "a.py",
    text: SAMPLES.py,
    config: () => ["ruff.toml", 'line-length = 100\n[format]\nquote-style = "single"\n'],
    native: (path) => ["ruff", "format", "--stdin-filename", path, "-"],
  },
  stylua: {
    file: "a.lua",
    text: SAMPLES.lua,
    config: () => ["stylua.toml", 'indent_type = "Spaces"\nindent_width = 2\n'],
    native: (path) => ["stylua", "--respect-ignores", "--stdin-filepath", path, "-"],
  },
  shfmt: {
    file: "a.sh",
    text: script,
    config: () => [".editorconfig", "root = true\n[*.sh]\nindent_style = space\nindent_size = 4\n"],
    native: (path) => ["shfmt", "--filename", path],
  },
  biome: {
    file: "a.ts",
    text: SAMPLES.ts,
    config: () => ["biome.json", '{ "formatter": { "indentStyle": "space", "lineWidth": 100 } }'],
    native: (path) => ["biome", "format", "--stdin-file-path", path],
  },
  dprint: {
    add: "typescript",
    file: "a.ts",
    text: SAMPLES.ts,
    config: () => [
      "dprint.json",
      JSON.stringify({ lineWidth: 100, plugins: [pathOf(FORMATTERS.typescript)] }),
    ],
    native: (path) => ["dprint", "fmt", "--stdin", path],
  },
};

const OURS = `require("wasm_nvim.pack").add({ ... })
  require("wasm_nvim").setup({ node = vim.env.BENCH_NODE, format_on_save = true })`;
/** It replaces only the lines that differ, as conform.nvim does. */
const NATIVE = `local command = ...
  vim.api.nvim_create_autocmd("BufWritePre", { callback = function()
    local text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\\n") .. "\\n"
    local output = vim.system and vim.system(command, { stdin = text }):wait().stdout or vim.fn.system(command, text)
    local lines, hunks = vim.split(output, "\\n"), (vim.text and vim.text.diff or vim.diff)(text, output, { result_type = "indices" })
    for index = #hunks, 1, -1 do
      local from, count, start, length = unpack(hunks[index])
      from = count == 0 and from or from - 1
      vim.api.nvim_buf_set_lines(0, from, from + count, true, vim.list_slice(lines, start, start + length - 1))
    end
  end })`;
/** The usual save: the file is formatted, but for one line that the user has just typed. */
const SAVE = `local clock, row = (vim.uv or vim.loop).hrtime, vim.fn.search("^ \\\\+\\\\w\\\\+ *= *[a-z\\"']", "nw")
  local before = vim.fn.getline(row)
  vim.fn.setline(row, before .. "   ")
  local began = clock()
  vim.cmd("silent write")
  return { (clock() - began) / 1e6, vim.fn.getline(row) == before }`;

/** The user's own packages and lockfile stay as they are, and the disk's speed stays out of the result. */
const HOME = `local folder = ...
  vim.env.XDG_DATA_HOME, vim.env.XDG_CONFIG_HOME = folder .. "/.data", folder .. "/.settings"
  vim.api.nvim_set_current_dir(folder)
  vim.o.fsync = false`;

/** Sets an editor up to format a file on save, and gives a function that times one save. */
async function saving(editor, path, setup, argument) {
  await editor.lua(HOME, dirname(path));
  await editor.lua(setup, argument);
  await editor.lua('vim.cmd("edit " .. vim.fn.fnameescape(...)); vim.cmd("silent write")', path);
  return async () => {
    const [milliseconds, isFormatted] = await editor.lua(SAVE);
    if (!isFormatted) throw new Error(`A save did not format ${path}`);
    return [milliseconds];
  };
}

async function measure(rig, name, { add = name, file, text, config, native }) {
  const folder = join(rig.folder, "save", name);
  const [ours, theirs] = ["ours", "theirs"].map((side) => join(folder, `${side}-${file}`));
  const [configName, settings] = config();
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, configName), settings);
  for (const path of [ours, theirs]) writeFileSync(path, text());
  const command = native(theirs);
  const isOnPath = spawnSync(command[0], ["--version"]).status === 0;

  return rig.using([{}, {}], async (first, second) => {
    const sides = {
      ours: await saving(first, ours, OURS, add),
      native: isOnPath && (await saving(second, theirs, NATIVE, command)),
    };
    const times = await interleave(sides, ROUNDS, WARM_UPS);
    const spawning = isOnPath ? [time(times.native), ratio(times.ours, times.native)] : ["not on PATH", ""];
    return [name, time(times.ours), ...spawning];
  });
}

export async function benchSave(rig) {
  const rows = [];
  for (const [name, tool] of Object.entries(TOOLS)) rows.push(await measure(rig, name, tool));
  printTable(
    "A warm save of about 1,000 lines, with the project's config",
    ["Tool", "Ours", "Native tool, spawned", "Ours to native"],
    rows,
  );
}
