// A user's build: `node scripts/install.mjs`, from any folder. It fetches only what building needs, builds in a
// copy of the sources and keeps just the result, so a failure leaves the earlier build as it was.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The devDependencies that only tests and linters use. */
const NOT_FOR_BUILDING = [
  "@biomejs/biome",
  "@bytecodealliance/jco-transpile",
  "@johnnymorganz/stylua-bin",
  "fast-check",
  "neovim",
  "typescript",
  "vitest",
  "wabt",
];
const SOURCES = [
  ".npmrc",
  "package-lock.json",
  "tsconfig.json",
  "examples",
  "lua",
  "rplugin",
  "scripts",
  "src",
  "wasm",
];
const NO_SOURCES = /[\\/](node_modules|target|zig-out|\.zig-cache)$|\.wasm$/;

const root = fileURLToPath(new URL("..", import.meta.url));
/** Beside the result, since a rename cannot cross disks and a temporary folder may forbid programs. */
const stages = join(root, ".build");
const stage = join(stages, String(process.pid));

// On Windows, the blocking forms of rm and cp mishandle paths that are not ASCII (Node 22 and later).
const remove = (path) => fs.promises.rm(path, { recursive: true, force: true, maxRetries: 5 });

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}

/** Ours, and those of builds that were killed. */
async function removeStages() {
  for (const name of fs.existsSync(stages) ? fs.readdirSync(stages) : []) {
    if (Number(name) === process.pid || !isRunning(Number(name))) await remove(join(stages, name));
  }
  if (fs.existsSync(stages) && fs.readdirSync(stages).length === 0) await remove(stages);
}

function run(what, command, args, shell = false) {
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  // npm lies beside a Node that was named by its path. The project's options are not meant for it.
  const folders = [process.env[path], dirname(process.execPath)].filter(Boolean);
  const env = { ...process.env, [path]: folders.join(delimiter), NODE_OPTIONS: keptOptions() };
  const options = { cwd: stage, env, shell, stdio: ["ignore", 1, 2] };
  const { error, status, signal } = spawnSync(command, args, options);
  if (error?.code === "ENOENT")
    throw new Error(`${command} was not found; install it, as it comes with Node`);
  if (status !== 0) throw new Error(`${what} failed (${error?.message ?? signal ?? `code ${status}`})`);
}

const keptOptions = () => /--use-openssl-ca/.exec(process.env.NODE_OPTIONS ?? "")?.[0] ?? "";

function fetchPackages() {
  const manifest = fs.readFileSync(join(root, "package.json"), "utf8");
  const { devDependencies, ...rest } = JSON.parse(manifest);
  const needed = Object.entries(devDependencies).filter(
    ([name]) => !NOT_FOR_BUILDING.includes(name) && !name.startsWith("@types/"),
  );
  const trimmed = { ...rest, devDependencies: Object.fromEntries(needed) };
  fs.writeFileSync(join(stage, "package.json"), JSON.stringify(trimmed));
  const args = ["ci", "--ignore-scripts", "--include=dev", "--include=optional", "--no-audit", "--no-fund"];
  // On Windows npm is a batch file, which only a shell runs.
  if (process.platform === "win32") run("npm ci", ["npm", ...args].join(" "), [], true);
  else run("npm ci", "npm", args);
}

async function copySources(names) {
  const filter = (path) => !NO_SOURCES.test(path.slice(root.length - 1));
  for (const name of names) {
    await fs.promises.cp(join(root, name), join(stage, name), {
      recursive: true,
      preserveTimestamps: true,
      filter,
    });
  }
}

async function keepResult() {
  for (const folder of ["wasm", "examples"]) {
    for (const name of fs.readdirSync(join(stage, folder), { recursive: true })) {
      if (!name.endsWith(".wasm")) continue;
      fs.mkdirSync(dirname(join(root, folder, name)), { recursive: true });
      fs.renameSync(join(stage, folder, name), join(root, folder, name));
    }
  }
  await remove(join(root, "dist"));
  fs.renameSync(join(stage, "dist"), join(root, "dist"));
}

async function install() {
  if (Number(process.versions.node.split(".")[0]) < 20) {
    throw new Error(`Node ${process.versions.node} is too old; install Node 20 or later`);
  }
  await removeStages();
  fs.mkdirSync(stage, { recursive: true });
  await copySources(SOURCES);
  console.log("wasm_nvim: [1/3] fetching the build tools with npm");
  fetchPackages();
  await copySources(["package.json"]);
  console.log("wasm_nvim: [2/3] compiling the host and the bundled modules");
  run("the compiler", process.execPath, [join(stage, "scripts/build.mjs")]);
  console.log("wasm_nvim: [3/3] removing the build tools");
  await keepResult();
}

try {
  try {
    await install();
  } finally {
    await removeStages();
  }
  const leftover = fs.existsSync(join(root, "node_modules"));
  console.log(`wasm_nvim: built${leftover ? "; only its tests need the node_modules in its folder" : ""}`);
} catch (error) {
  console.error(`wasm_nvim: ${error.message}`);
  process.exitCode = 1;
}
