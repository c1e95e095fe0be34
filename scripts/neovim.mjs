// Finds a Neovim for the demo, the tests and the benchmark.
// `node scripts/neovim.mjs SUITE` unpacks the Neovim of a Debian suite and prints its path.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(import.meta.url);
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "wasm_nvim");

const runs = (command) => spawnSync(command, ["--version"], { stdio: "ignore" }).status === 0;
const shellWord = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** Unpacks the Neovim of a Debian suite, or of the machine's own release, and returns its launcher. */
export function unpackNeovim(suite) {
  const folder = join(cache, `neovim-${suite}`);
  const launcher = join(folder, "nvim");
  if (existsSync(launcher)) return launcher;

  console.error(`Unpacking Neovim (${suite}) into ${folder}`);
  execFileSync("bash", [join(dirname(here), "debian-unpack"), folder, suite, "neovim", "patchelf"], {
    stdio: ["ignore", 2, 2],
  });
  const root = join(folder, "root");
  const entries = readdirSync(root, { recursive: true, withFileTypes: true });
  const loaderEntry = entries.find((entry) => entry.isFile() && entry.name.startsWith("ld-linux"));
  const loaderFolder = loaderEntry.parentPath ?? loaderEntry.path;
  const loader = join(loaderFolder, loaderEntry.name);
  const libraries = join(root, "usr/lib", basename(loaderFolder));
  const libraryPath = [libraries, loaderFolder].join(delimiter);
  const binary = join(root, "usr/bin/nvim");

  // LD_LIBRARY_PATH would leak these libraries into Node, so their place goes into the binary itself.
  const patch = ["--set-interpreter", loader, "--force-rpath", "--set-rpath", libraryPath, binary];
  execFileSync(loader, ["--library-path", libraryPath, join(root, "usr/bin/patchelf"), ...patch]);
  const script = [
    "#!/bin/sh",
    `VIMRUNTIME=${shellWord(join(root, "usr/share/nvim/runtime"))} \\`,
    `LUA_CPATH=${shellWord(`${libraries}/lua/5.1/?.so;;`)} \\`,
    `exec ${shellWord(binary)} "$@"`,
  ];
  writeFileSync(launcher, `${script.join("\n")}\n`, { mode: 0o755 });
  return launcher;
}

function isDebianLike() {
  const release = "/etc/os-release";
  return existsSync(release) && /^ID(_LIKE)?=.*\b(debian|ubuntu)\b/m.test(readFileSync(release, "utf8"));
}

const INSTALL = `Install Neovim 0.7.2 or later (macOS: brew install neovim; Windows: winget install Neovim.Neovim;
elsewhere: your package manager's "neovim"), then put nvim on PATH or its path in NVIM_BIN.`;

function locate() {
  const chosen = process.env.NVIM_BIN;
  if (chosen && !runs(chosen)) throw new Error(`NVIM_BIN is ${chosen}, which does not run. ${INSTALL}`);
  if (chosen) return chosen;
  if (runs("nvim")) return "nvim";
  if (isDebianLike()) return unpackNeovim("system");
  throw new Error(`No Neovim was found. ${INSTALL}`);
}

/** $NVIM_BIN, else the nvim on PATH, else on Debian and Ubuntu one unpacked into the user's cache. */
export function findNeovim() {
  const neovim = locate();
  const [version, major, minor] = /v(\d+)\.(\d+)\S*/.exec(execFileSync(neovim, ["--version"]).toString());
  if (major === "0" && Number(minor) < 7) throw new Error(`${neovim} is Neovim ${version}. ${INSTALL}`);
  return neovim;
}

if (process.argv[1] === here) console.log(process.argv[2] ? unpackNeovim(process.argv[2]) : findNeovim());
