// The time from saving a new plugin's source to running the new code, with its watch command and `watch = true`.
// `node bench/author-loop.mjs [LANGUAGE...]` needs `eval "$(scripts/toolchains)"`, and no other work on the machine.
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const TEMPLATES = join(ROOT, "wasm/templates");
const SAVES = 5;

const AUTHOR = `vim.opt.runtimepath:prepend({ vim.fn.getcwd(), vim.env.WASM_NVIM })
assert(vim.wait(900000, function() return vim.fn.filereadable("plugin/timed.wasm") == 1 end, 50))
local wasm = require("wasm_nvim")
wasm.setup({ modules = { timed = { watch = true } } })
wasm.timed.greet("")
local source, times = table.concat(vim.fn.readfile(vim.env.SOURCE), "\\n"), {}
for save = 1, ${SAVES} do
  local start = vim.loop.hrtime()
  vim.fn.writefile(vim.split((source:gsub("Hello", "Hi" .. save, 1)), "\\n"), vim.env.SOURCE)
  assert(vim.wait(120000, function() return wasm.timed.greet("") == "Hi" .. save .. ", !" end, 20))
  times[save] = (vim.loop.hrtime() - start) / 1e9
end
io.stdout:write(vim.json.encode(times))
vim.cmd("qall!")`;

async function timesOf(language, parent) {
  const cwd = join(parent, "timed");
  const { source, watch } = JSON.parse(readFileSync(join(TEMPLATES, language, "toolchain.json"), "utf8"));
  execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), "new", language, cwd]);
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
  writeFileSync(join(parent, "author.lua"), AUTHOR);
  const watcher = spawn(watch, { cwd, shell: true, detached: true });
  for (const stream of [watcher.stdout, watcher.stderr]) stream.resume();
  const closed = once(watcher, "close");
  try {
    const env = { ...process.env, WASM_NVIM: ROOT, SOURCE: source };
    const args = ["--clean", "--headless", "-S", "../author.lua", "-c", "cquit"];
    return JSON.parse((await promisify(execFile)(process.env.NVIM_BIN ?? "nvim", args, { cwd, env })).stdout);
  } finally {
    process.kill(-watcher.pid);
    await closed;
  }
}

const asked = process.argv.slice(2);
for (const language of asked.length > 0
  ? asked
  : readdirSync(TEMPLATES).filter((name) => name !== "shared")) {
  const parent = mkdtempSync(join(tmpdir(), "wasm-loop-"));
  try {
    const times = (await timesOf(language, parent)).sort((a, b) => a - b).map((time) => time.toFixed(1));
    const load = loadavg()[0].toFixed(1);
    console.log(
      `${language}: median ${times[SAVES >> 1]} s, at most ${times.at(-1)} s, load average ${load}`,
    );
  } finally {
    rmSync(parent, { recursive: true, force: true });
  }
}
