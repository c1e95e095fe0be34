// Finds a module's JavaScript among the files around it.
import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { Binary, Import } from "../../binary/types";

const SCRIPT = /\.[cm]?js$/;
const SCRIPT_BYTES = 16 * 1024 * 1024;
/** How far above the module its package.json may lie, and how much of that package is searched. */
const SEARCH = { height: 4, entries: 5000 };

const PACKAGE_NAME = /^(@[\w-][\w.-]*\/)?[\w-][\w.-]*$/;

/** Each is known by the `module name` of an import that only its JavaScript supplies. */
export const NODE_API = /^(env|napi|emnapi) _*(napi|emnapi|node_api)_/;
export const EMSCRIPTEN =
  /^env (_*emscripten_|_em(bind|val)_|invoke_[vijfd]+$|__syscall_|_abort_js|_tzset_js|_mmap_js)|^a [a-zA-Z]{1,2}$/;
export const GO = /^(gojs|go) (runtime|syscall)|^env syscall\/js\./;
const RUNTIMES = [
  { imported: EMSCRIPTEN, glue: /onRuntimeInitialized|wasmBinary/ },
  { imported: GO, glue: /syscall\/js\./ },
];

export interface Scripts {
  /** The script to load, or the package.json that names it. */
  entry: string;
  /** The package's folder. */
  root: string;
}

/** Whether a module's path names JavaScript, and not wasm. */
export const isScript = (path: string) => SCRIPT.test(path) || /(^|[\\/])package\.json$/.test(path);

export const isBindgenImport = ({ module, name }: Pick<Import, "module" | "name">) =>
  name.startsWith("__wb") || /^(wbg$|\.\/|__wbindgen)/.test(module);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A file that cannot be read is no glue, and must not keep a module from loading without any. */
function contentsOf(script: string): string {
  try {
    return readFileSync(script, "latin1");
  } catch {
    return "";
  }
}

function packageAround(folder: string): string | undefined {
  for (let at = folder, height = 0; height <= SEARCH.height; at = dirname(at), height++)
    if (existsSync(join(at, "package.json"))) return at;
  return undefined;
}

/**
 * The plainest first: the bundler target's file has no loader in it, a large one has much besides glue, and a
 * minified one has lost the names of its parameters.
 */
function scriptsIn(folder: string, entries: Dirent[]): string[] {
  const rank = (path: string) =>
    path.endsWith("_bg.js") ? 0 : statSync(path).size + (path.includes(".min.") ? SCRIPT_BYTES : 0);
  return entries
    .filter((entry) => entry.isFile() && SCRIPT.test(entry.name))
    .map(({ name }) => join(folder, name))
    .filter((path) => statSync(path).size <= SCRIPT_BYTES)
    .sort((a, b) => rank(a) - rank(b));
}

function* scriptsAround(folder: string, root: string | undefined): Generator<string> {
  yield* scriptsIn(folder, entriesOf(folder));
  const folders = root ? [root] : [];
  let seen = 0;
  for (const next of folders) {
    const entries = entriesOf(next);
    seen += entries.length;
    if (seen > SEARCH.entries) return;
    if (next !== folder) yield* scriptsIn(next, entries);
    for (const entry of entries)
      if (entry.isDirectory() && !/^(node_modules$|\.)/.test(entry.name))
        folders.push(join(next, entry.name));
  }
}

function isGlueOf({ imports, exports }: Binary, source: string): boolean {
  if (!source.includes("__wb")) return false;
  const words = new Set(source.match(/[\w$]+/g));
  const functions = [...exports.values()].filter(({ signature }) => signature);
  return (
    imports.every(({ name }) => !name.startsWith("__wb") || words.has(name)) &&
    functions.filter(({ name }) => words.has(name)).length * 2 >= functions.length
  );
}

/** The glue that wasm-bindgen wrote for a module. */
export function bindgenGlueOf(binary: Binary, path: string): Scripts | undefined {
  const folder = dirname(realpathSync(path));
  const root = packageAround(folder);
  for (const entry of scriptsAround(folder, root))
    if (isGlueOf(binary, contentsOf(entry))) return { entry, root: root ?? folder };
  return undefined;
}

/**
 * The package of a module that Emscripten or Go built for their JavaScript runtimes. Its own entry knows how to
 * start those. A module in no package, or in one with no entry, has the script of its own name.
 */
export function runtimeGlueOf({ imports }: Binary, path: string): Scripts | undefined {
  const names = imports.map(({ module, name }) => `${module} ${name}`);
  const runtime = RUNTIMES.find(({ imported }) => names.some((name) => imported.test(name)));
  if (!runtime || names.some((name) => NODE_API.test(name))) return undefined;
  const real = realpathSync(path);
  const root = packageAround(dirname(real));
  const isGlue = (script: string) => runtime.glue.test(contentsOf(script));
  const manifest = root && manifestIn(root);
  if (root && manifest && (manifest.exports || manifest.main || existsSync(join(root, "index.js"))))
    for (const script of scriptsAround(dirname(real), root))
      if (isGlue(script)) return { entry: join(root, "package.json"), root };
  const entry = [".js", ".mjs", ".cjs"].map((extension) => real.replace(/\.wasm$/, extension)).find(isGlue);
  return entry ? scriptsOf(entry) : undefined;
}

export function scriptsOf(path: string): Scripts {
  return { entry: path, root: packageAround(dirname(path)) ?? dirname(path) };
}

function manifestIn(folder: string): Record<string, unknown> | undefined {
  try {
    return { ...JSON.parse(contentsOf(join(folder, "package.json"))) };
  } catch {
    return undefined;
  }
}

/** Where npm has installed a package, its dependencies lie beside it and not within. */
export function dependenciesBeside(root: string): string[] {
  const found = new Set([realpathSync(root)]);
  for (const folder of found) {
    const places = [...folder.matchAll(/[\\/]node_modules(?=[\\/])/g)].map((match) =>
      folder.slice(0, match.index + match[0].length),
    );
    const manifest = places.length > 0 ? manifestIn(folder) : undefined;
    const lists = [manifest?.dependencies, manifest?.optionalDependencies, manifest?.peerDependencies];
    for (const name of Object.keys(Object.assign({}, ...lists)).filter((name) => PACKAGE_NAME.test(name))) {
      const nearest = [join(folder, "node_modules"), ...places.toReversed()]
        .map((at) => join(at, name))
        .find((at) => existsSync(at));
      // A link could lead anywhere.
      if (nearest && realpathSync(nearest).includes(`${sep}node_modules${sep}`))
        found.add(realpathSync(nearest));
    }
  }
  return [...found].slice(1);
}
