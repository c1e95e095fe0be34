// A plugin made as a user makes one: scaffolded outside the checkout, and built by its own command.
import { exec, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { scaffold } from "../../src/cli/new.ts";
import { toolchainOf } from "../../src/cli/template.ts";
import { ROOT } from "../support/editor.mjs";

export class Plugin {
  /** With `offline`, the checkout's packages stand in for `npm install`. */
  constructor(language, { offline = false, name = "Café notes.nvim" } = {}) {
    this.language = language;
    this.toolchain = toolchainOf(language, ROOT);
    this.extension = this.toolchain.source.split(".").at(-1);
    this.parent = realpathSync(mkdtempSync(join(tmpdir(), "wasm-test é ")));
    this.folder = join(this.parent, name);
    const printed = scaffold(language, this.folder, ROOT);
    this.module = join(this.folder, /\w+\/\w+\.wasm/.exec(printed)[0]);
    /** What `new` tells the user to run after `cd`. The last two build and test. */
    this.commands = printed.match(/(?<=^ {2}).+/gm).slice(1);
    if (offline) {
      symlinkSync(join(ROOT, "node_modules"), join(this.folder, "node_modules"), "junction");
      this.commands = this.commands.filter((command) => command !== "npm install");
    }
  }

  /** Runs a command line in the plugin's folder, and gives its standard output. */
  async run(command) {
    const env = { ...process.env, WASM_NVIM: undefined };
    for (const kind of ["CONFIG", "DATA", "STATE"]) env[`XDG_${kind}_HOME`] = join(this.parent, kind);
    const neovim = process.platform === "win32" ? '"%NVIM_BIN%" ' : '"$NVIM_BIN" ';
    try {
      return (await promisify(exec)(command.replace(/^nvim /, neovim), { cwd: this.folder, env })).stdout;
    } catch (error) {
      throw new Error(`${error.message}${error.stdout}`);
    }
  }

  source() {
    return readFileSync(join(this.folder, this.toolchain.source), "utf8");
  }

  save(source) {
    writeFileSync(join(this.folder, this.toolchain.source), source);
  }

  /** Runs the watch command, whose output goes to `watched`, until the test ends or the result is called. */
  async watch() {
    rmSync(this.module, { force: true });
    const child = spawn(this.toolchain.watch, { cwd: this.folder, shell: true, detached: true });
    const closed = once(child, "close");
    this.watched = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (this.watched += text));
    const stop = async () => {
      if (child.exitCode !== null || child.signalCode !== null) return;
      if (process.platform === "win32") spawn("taskkill", ["/pid", child.pid, "/t", "/f"]);
      else process.kill(-child.pid);
      await closed;
    };
    onTestFinished(stop);
    await expect.poll(() => existsSync(this.module) || this.watched, { timeout: 600_000 }).toBe(true);
    return stop;
  }

  /** Builds the plugin, with other code if that is given, and gives the module's bytes. */
  async build(source) {
    if (source !== undefined) this.save(source);
    await this.run(this.commands.at(-2));
    return readFileSync(this.module);
  }

  /** Builds this language's version of a guest in this folder. */
  buildGuest(name) {
    return this.build(readFileSync(join(ROOT, `test/conformance/${name}.${this.extension}`)));
  }

  test() {
    return this.run(this.commands.at(-1));
  }

  remove() {
    rmSync(this.parent, { recursive: true, force: true });
  }
}

/** The code blocks of one language in a page of docs/. */
export function codeBlocks(page, tag) {
  const blocks = readFileSync(join(ROOT, "docs", page), "utf8").matchAll(/^```(\w+)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => block[1] === tag).map((block) => block[2]);
}
