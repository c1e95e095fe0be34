// A real headless Neovim for one test, with a home folder of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { attach } from "neovim";
import { onTestFinished } from "vitest";

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), "../..");

/** Set by scripts/platform. */
export const PLATFORM = process.env.TEST_PLATFORM;
/** Node alone can then take as long to start as a call may by default. */
const EMULATED = PLATFORM === "windows" || PLATFORM === "arm64";

const silent = { level: "error", info() {}, warn() {}, error() {}, debug() {} };

/** Writes `{ "relative/path": contents }` below a folder. */
export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** A folder that goes when the test ends. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "wasm-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** A built copy of the plugin, with `more` of the checkout's files and folders. */
export function copyPlugin({ more = [], name = "wasm_nvim" } = {}) {
  const folder = join(tempFolder(), name);
  const filter = (path) => !/[\\/](node_modules|target)$/.test(path);
  for (const part of ["dist", "lua", "plugin", "rplugin", "wasm", ...more]) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true, filter });
  }
  return folder;
}

/** The text of `:checkhealth wasm_nvim`. */
export async function healthOf(editor) {
  await editor.command("silent checkhealth wasm_nvim");
  await editor.until("table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true)):find('wasm_nvim: modules')");
  return (await editor.lines()).join("\n");
}

class Editor {
  constructor({ child, reader, writer }, home) {
    this.child = child;
    this.home = home;
    /** On runtimepath, and the working directory. */
    this.site = join(home, "site");
    this.nvim = attach({ reader, writer, options: { logger: silent } });
    this.exited = once(child, "exit");
  }

  /** Runs Lua, in which `wasm` is the plugin and `...` the arguments, and gives what it returns. */
  lua(code, ...args) {
    return this.request("nvim_exec_lua", `local wasm = require("wasm_nvim"); ${code}`, args);
  }

  /** The message of the error that the Lua must raise. */
  async error(code, ...args) {
    const [ok, message] = await this.lua(
      `local ok, message = pcall(function(...) ${code}\nend, ...); return { ok, tostring(message) }`,
      ...args,
    );
    if (ok) throw new Error(`No error from: ${code}`);
    return message;
  }

  /** Lets the editor run until a Lua expression is true, and gives its value. */
  until(expression, ...args) {
    return this.lua(
      `local args, value = { ... }, nil
      local function check(...) return ${expression} end
      assert(vim.wait(60000, function() value = check(unpack(args)); return value end, 5), "never became true")
      return value`,
      ...args,
    );
  }

  /** Waits for a module's command, and for the rest of the init function that makes it in the background. */
  untilStarted(name, command) {
    return this.until(
      `vim.fn.exists(args[2]) == 2 and vim.tbl_filter(function(module)
        return module.name == args[1]
      end, wasm.list())[1].state == "loaded"`,
      name,
      command,
    );
  }

  /** Runs an Ex command and gives its output. */
  command(line) {
    return this.request("nvim_exec", line, true);
  }

  /** Types keys as a user would. */
  type(keys) {
    return this.nvim.request("nvim_input", [keys]);
  }

  lines() {
    return this.request("nvim_buf_get_lines", 0, 0, -1, true);
  }

  /** An API request that fails at once if Neovim exits or stops at a hit-enter prompt. */
  request(method, ...args) {
    return new Promise((resolve, reject) => {
      const watch = setInterval(async () => {
        const { mode, blocking } = await this.nvim.request("nvim_get_mode", []);
        if (blocking && mode.startsWith("r")) reject(new Error(`Neovim is blocked at a prompt in ${method}`));
      }, 250).unref();
      const died = (code, signal) => reject(new Error(`Neovim exited (${code ?? signal}) in ${method}`));
      this.child.once("exit", died);
      this.nvim
        .request(method, args)
        .then(resolve, reject)
        .finally(() => {
          clearInterval(watch);
          this.child.off("exit", died);
        });
    });
  }

  async kill() {
    this.child.kill("SIGKILL");
    await this.exited;
  }
}

function embedded([program, ...args], options) {
  const child = spawn(program, [...args, "--embed"], options);
  child.stdin.on("error", () => {});
  child.stderr.resume();
  return { child, reader: child.stdout, writer: child.stdin };
}

/** Wine cannot use Node's pipes as stdio, so the editor connects to us. */
async function underWine([program, ...args], { cwd, env }) {
  const server = createServer({ noDelay: true }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const dial = `call sockconnect('tcp', '127.0.0.1:${server.address().port}', { 'rpc': v:true })`;
  for (const name of ["TEST_SITE", "TEST_PLUGIN"]) env[name] = `Z:${env[name]}`;
  // Wine keeps the XDG_ variables from Windows programs.
  const data = `let $XDG_DATA_HOME = 'Z:${env.HOME}/.local/share'`;
  const child = spawn(program, ["--cmd", data, ...args, "-c", dial], { cwd, env, stdio: "ignore" });
  const died = once(child, "exit").then(([code, signal]) => {
    throw new Error(`Wine exited (${code ?? signal}) before Neovim had connected`);
  });
  const [socket] = await Promise.race([once(server, "connection"), died]).finally(() => server.close());
  socket.on("error", () => {});
  return { child, reader: socket, writer: socket };
}

/**
 * @param modules `{ name: bytes }`, written to wasm/ on runtimepath
 * @param files   further files below that runtimepath folder
 * @param setup   Lua source of a table for `setup()`, run before start-up ends
 * @param home    an earlier editor's home, to share its stored data
 * @param plugin  where wasm_nvim is installed
 * @param shell   a line of sh to run first, such as a `ulimit`
 */
export async function startEditor({
  modules = {},
  files = {},
  setup,
  home,
  env,
  plugin = ROOT,
  args = [],
  shell,
} = {}) {
  home ??= tempFolder();
  const site = join(home, "site");
  for (const folder of [site, join(home, "tmp")]) mkdirSync(folder, { recursive: true });
  writeFiles(site, files);
  for (const [name, bytes] of Object.entries(modules)) writeFiles(site, { [`wasm/${name}.wasm`]: bytes });
  writeFiles(home, {
    "init.lua": `vim.opt.runtimepath:prepend({ vim.env.TEST_SITE, vim.env.TEST_PLUGIN })
      ${EMULATED ? 'require("wasm_nvim.config.limits").timeout = 120000' : ""}
      ${setup ? `require("wasm_nvim").setup(${setup})` : ""}`,
  });

  const start = ["--headless", "-n", "-i", "NONE", "-u", join(home, "init.lua"), ...args];
  const prefix = shell ? ["sh", "-c", `${shell}; exec "$@"`, "-"] : [];
  const launch = PLATFORM === "windows" ? underWine : embedded;
  const connection = await launch([...prefix, process.env.NVIM_BIN, ...start], {
    cwd: site,
    env: {
      PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
      HOME: home,
      TMPDIR: join(home, "tmp"),
      LANG: "C.UTF-8",
      WASM_NVIM_LANE: process.env.WASM_NVIM_LANE,
      TEST_SITE: site,
      TEST_PLUGIN: plugin,
      ...env,
    },
  });
  const editor = new Editor(connection, home);
  onTestFinished(() => editor.kill());
  editor.minor = await editor.request("nvim_exec_lua", "return vim.version().minor", []);
  return editor;
}
