// CommonJS, and the way by which ES modules reach it.
import { LOADER, SPECIAL } from "../contract";
import { host, query } from "./natives";
import { nodeModules } from "./node";
import { awaited } from "./promises";

type Script = (...args: unknown[]) => void;

export const cache: Record<string, { exports: unknown }> = { [SPECIAL.empty]: { exports: {} } };
const nodeModule = nodeModules(createRequire);

const folderOf = (path: string) => query("path", "", "dirname", [path]);

function createRequire(importer: string) {
  const resolve = (specifier: string, from = importer) => query("resolve", from, specifier, "require");
  return Object.assign((specifier: string) => load(resolve(specifier)), {
    cache,
    extensions: {},
    resolve: (specifier: string, options?: { paths?: string[] }) =>
      resolve(specifier, options?.paths && `${options.paths[0]}/index.js`).replace(/^node:/, ""),
  });
}

/** Bundlers' helpers take the default export only from a module with this mark, which Node adds too. */
const marked = (namespace: object) =>
  "default" in namespace ? { __esModule: true, ...namespace } : namespace;

/** What `require` gives for a path that has been resolved. */
export function load(path: string): unknown {
  if (path.startsWith("node:")) return nodeModule(path.slice("node:".length));
  if (cache[path]) return cache[path].exports;
  const script = host.script(path) as Script | string | undefined;
  if (script === undefined) return marked(awaited(import(path)));
  const require = createRequire(path);
  const module = {
    exports: typeof script === "string" ? JSON.parse(script) : {},
    id: path,
    filename: path,
    children: [],
    paths: [],
    require,
  };
  cache[path] = module;
  try {
    if (typeof script === "function")
      script.call(module.exports, module.exports, require, module, path, folderOf(path));
  } catch (error) {
    delete cache[path];
    throw error;
  }
  return module.exports;
}

function describe(meta: object, path: string): void {
  const urlOf = (found: string) => (found.startsWith("node:") ? found : query("pathToUrl", found));
  Object.assign(meta, {
    url: urlOf(path),
    filename: path,
    dirname: folderOf(path),
    resolve: (specifier: string) => urlOf(query("resolve", path, specifier, "import")),
  });
}

Object.defineProperty(globalThis, LOADER, { value: { load, describe } });
