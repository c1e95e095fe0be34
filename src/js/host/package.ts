// Finds a module's glue among the files around it, by the names that the two share.
import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { Declarations } from "../../abi/declarations";
import type { Binary, Import } from "../../binary/types";

const SCRIPT = /\.[cm]?js$/;
const SCRIPT_BYTES = 16 * 1024 * 1024;
/** How far above the module its package.json may lie, and how much of that package is searched. */
const SEARCH = { height: 4, entries: 5000 };

export const isGlueImport = ({ module, name }: Pick<Import, "module" | "name">) =>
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

/** The JavaScript of one package. Its paths begin with "/", which is the package's folder. */
export class GluePackage {
  readonly entry: string;
  readonly declarations: Declarations;

  private constructor(
    private readonly root: string,
    readonly file: string,
  ) {
    this.declarations = new Declarations(dirname(file));
    this.entry = `/${relative(root, file).replaceAll(sep, "/")}`;
  }

  static of(binary: Binary, path: string): GluePackage | undefined {
    const folder = dirname(realpathSync(path));
    const root = packageAround(folder);
    for (const script of scriptsAround(folder, root))
      if (isGlueOf(binary, contentsOf(script))) return new GluePackage(root ?? folder, script);
    return undefined;
  }

  /** Nothing unless it is a script inside the package. */
  source(path: string): string | undefined {
    const named = [path, `${path}.js`].map((name) => join(this.root, name)).find((name) => existsSync(name));
    const file = named && realpathSync(named);
    if (!file?.startsWith(join(this.root, sep)) || !SCRIPT.test(file)) return undefined;
    const stat = statSync(file);
    return stat.isFile() && stat.size <= SCRIPT_BYTES ? readFileSync(file, "utf8") : undefined;
  }
}
