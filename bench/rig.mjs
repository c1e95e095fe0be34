// The benchmark's modules and editors.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { attach } from "neovim";
import { compile } from "../scripts/build-modules.mjs";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const silent = { level: "error", info() {}, warn() {}, error() {}, debug() {} };

export class Rig {
  folder = mkdtempSync(join(tmpdir(), "wasm-bench-"));
  module = join(this.folder, "site/wasm/raw.wasm");

  /** `original` is the path of a build of the Rust plugin, if there is one. */
  constructor(neovim, original) {
    this.neovim = neovim;
    this.original = original;
  }

  async build() {
    const names = ["raw", "sdk"];
    await Promise.all(
      names.map((name) =>
        compile(join(ROOT, "bench/guests", name), "-o", join(this.folder, `site/wasm/${name}.wasm`)),
      ),
    );
    if (!this.original) return;
    // It loads every module on runtimepath, so it gets a folder with only the one that it can run.
    for (const part of ["lua", "wasm"]) mkdirSync(join(this.folder, "original", part), { recursive: true });
    copyFileSync(this.original, join(this.folder, "original/lua/wasm_nvim.so"));
    copyFileSync(this.module, join(this.folder, "original/wasm/raw.wasm"));
  }

  /** A Neovim with this plugin, or with the Rust one. `side(name, size)` runs a function of sides.lua there. */
  async editor({ original = false, lane, root = ROOT } = {}) {
    const paths = original ? [join(this.folder, "original")] : [root, join(this.folder, "site")];
    const child = spawn(this.neovim, ["--embed", "--headless", "--clean", "-n"], {
      stdio: ["pipe", "pipe", "inherit"],
      env: {
        ...process.env,
        // Node reads this file at every start, which would flatter the ratio of the first call.
        NODE_EXTRA_CA_CERTS: undefined,
        WASM_NVIM_LANE: lane,
        BENCH_NODE: process.execPath,
        BENCH_OBVIOUS: join(ROOT, "bench/obvious.mjs"),
        BENCH_MODULE: this.module,
      },
    });
    const nvim = attach({ proc: child, options: { logger: silent } });
    const lua = (code, ...args) => nvim.request("nvim_exec_lua", [code, args]);
    await lua(
      "local paths, sides = ...; vim.opt.runtimepath:prepend(paths); Sides = dofile(sides)",
      paths,
      join(ROOT, "bench/sides.lua"),
    );
    return {
      pid: child.pid,
      lua,
      setup: () =>
        lua(
          "require('wasm_nvim').setup(...)",
          original ? {} : { node: process.execPath, defaults: { timeout: false } },
        ),
      side: (name, size = 0) => lua("local name, size = ...; return Sides[name](size)", name, size),
      close: () => child.kill("SIGKILL") && once(child, "exit"),
    };
  }

  /** Lends out editors that are set up, one for each set of options. */
  async using(options, use) {
    const editors = await Promise.all(options.map((each) => this.editor(each)));
    try {
      for (const editor of editors) await editor.setup();
      return await use(...editors);
    } finally {
      await Promise.all(editors.map((editor) => editor.close()));
    }
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
