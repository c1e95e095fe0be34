// Compiles the bundled AssemblyScript modules: each folder of wasm/ and examples/ with an asconfig.json.
// wasm/<name>/ becomes wasm/<name>.wasm; an example goes where its "outFile" says.
// `node scripts/build-modules.mjs NAME...` builds only those.
import { execFile } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { neededFlags } from "../rplugin/node/wasm_nvim/address-space.js";

const here = fileURLToPath(import.meta.url);
const root = join(dirname(here), "..");
const compiler = createRequire(here).resolve("assemblyscript/bin/asc.js");

/** Runs the compiler on a folder's asconfig.json. */
export async function compile(folder, ...args) {
  // Without --enable-source-maps the compiler starts a second Node that has it.
  const command = ["--enable-source-maps", ...neededFlags(), compiler, ...args];
  try {
    await promisify(execFile)(process.execPath, command, { cwd: folder });
  } catch (error) {
    throw new Error(`${folder} does not compile:\n${error.stderr || error.message}`);
  }
}

function projectsIn(parent, names) {
  if (!existsSync(parent)) return [];
  return readdirSync(parent)
    .filter((name) => names.length === 0 || names.includes(name))
    .map((name) => join(parent, name))
    .filter((folder) => existsSync(join(folder, "asconfig.json")));
}

export async function buildModules(names = []) {
  const builds = [
    ...projectsIn(join(root, "wasm"), names).map((folder) =>
      compile(folder, "-o", `../${basename(folder)}.wasm`),
    ),
    ...projectsIn(join(root, "examples"), names).map((folder) => compile(folder)),
  ];
  if (builds.length === 0)
    throw new Error(`No folder of wasm/ or examples/ is called ${names.join(" or ")}.`);
  await Promise.all(builds);
}

if (process.argv[1] === here) await buildModules(process.argv.slice(2));
