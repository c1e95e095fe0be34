// The time from saving a new plugin's source to running the new code, with its watch command and `watch = true`.
// `node bench/author-loop.mjs [LANGUAGE...]` needs Linux and `eval "$(scripts/toolchains)"`.
import { execFile, execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
io.stdout:write(" ")
io.stdout:flush()
local source, times = table.concat(vim.fn.readfile(vim.env.SOURCE), "\\n"), {}
for save = 1, ${SAVES} do
  local start = vim.loop.hrtime()
  vim.fn.writefile(vim.split((source:gsub("Hello", "Hi" .. save, 1)), "\\n"), vim.env.SOURCE)
  assert(vim.wait(120000, function() return wasm.timed.greet("") == "Hi" .. save .. ", !" end, 20))
  times[save] = (vim.loop.hrtime() - start) / 1e9
end
io.stdout:write(vim.json.encode(times))
vim.cmd("qall!")`;

/** The CPU seconds of a process group and of the children that it has waited for. Other work barely changes them. */
function cpuOf(group) {
  let ticks = 0;
  for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ").map(Number);
      if (fields[2] === group) ticks += fields[11] + fields[12] + fields[13] + fields[14];
    } catch (error) {
      if (!["ENOENT", "ESRCH"].includes(error.code)) throw error;
    }
  }
  return ticks / 100;
}

async function timesOf(language, parent) {
  const cwd = join(parent, "timed");
  const { source, prepare, watch } = JSON.parse(
    readFileSync(join(TEMPLATES, language, "toolchain.json"), "utf8"),
  );
  execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), "new", language, cwd]);
  if (prepare) execSync(prepare, { cwd, stdio: "ignore" });
  writeFileSync(join(parent, "author.lua"), AUTHOR);
  const watcher = spawn(watch, { cwd, shell: true, detached: true });
  for (const stream of [watcher.stdout, watcher.stderr]) stream.resume();
  const closed = once(watcher, "close");
  try {
    const env = { ...process.env, WASM_NVIM: ROOT, SOURCE: source };
    const args = ["--clean", "--headless", "-S", "../author.lua", "-c", "cquit"];
    const editor = promisify(execFile)(process.env.NVIM_BIN ?? "nvim", args, { cwd, env });
    // It writes a space before the first save.
    await Promise.race([editor, once(editor.child.stdout, "data")]);
    const before = cpuOf(watcher.pid);
    const times = JSON.parse((await editor).stdout).sort((a, b) => a - b);
    return { median: times[SAVES >> 1], cpu: (cpuOf(watcher.pid) - before) / SAVES };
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
    const { median, cpu } = await timesOf(language, parent);
    const [time, build, load] = [median, cpu, loadavg()[0]].map((number) => number.toFixed(1));
    console.log(`${language}: ${time} s, with ${build} s of CPU for the build, at a load average of ${load}`);
  } finally {
    rmSync(parent, { recursive: true, force: true });
  }
}
