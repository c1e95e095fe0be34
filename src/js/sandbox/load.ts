// Starts glue of any of wasm-bindgen's targets, and gives what it exports.
import type { Layout } from "../contract";
import { installGlobals, Module } from "./globals";
import { exportsOf, isLinked, link } from "./instance";
import { host } from "./natives";
import { awaited } from "./promises";

export type Namespace = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;

const IS_ES_MODULE = /^\s*(export|import)\s|\bexport\s*\{/m;

const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/"));
const importModule = (path: string) => awaited<Namespace>(import(path));

function requireScript(
  path: string,
  builtIn: Namespace,
  loaded = new Map<string, { exports: Namespace }>(),
): Namespace {
  const earlier = loaded.get(path);
  if (earlier) return earlier.exports;
  const module = { exports: {} };
  loaded.set(path, module);
  const require = (specifier: string) => {
    if (specifier.endsWith(".wasm")) return builtIn.guest;
    if (specifier.startsWith(".")) return requireScript(`${folderOf(path)}/${specifier}`, builtIn, loaded);
    return builtIn[specifier.replace(/^node:/, "")] ?? {};
  };
  // The no-modules target leaves its work in this variable.
  const source = `${host.source(path)}\n;if (typeof wasm_bindgen === "function") module.exports = wasm_bindgen;`;
  new Function("module", "exports", "require", "__dirname", source)(
    module,
    module.exports,
    require,
    folderOf(path),
  );
  return module.exports;
}

/** A bundler turns the web target's module into a frozen object, which the bundle need not export. */
function withFrozenNamespaces(load: () => Namespace): Namespace[] {
  const { freeze } = Object;
  const frozen: Namespace[] = [];
  Object.freeze = (value: Namespace) => {
    if (typeof value?.initSync === "function") frozen.push(value);
    return freeze(value);
  };
  try {
    return [load(), ...frozen];
  } finally {
    Object.freeze = freeze;
  }
}

/** The bundler target's file exports the imports, and leaves the rest to the bundler. */
function startBundled(glue: Namespace, layout: Layout, guest: Namespace): void {
  const imports: Record<string, Namespace> = {};
  for (const { module, name } of layout.imports)
    imports[module] ??= name in glue ? glue : importModule(`${folderOf(layout.entry)}/${module}`);
  link(layout, imports);
  (glue.__wbg_set_wasm as Callable | undefined)?.(guest);
  (guest.__wbindgen_start as Callable | undefined)?.();
}

export function load(layout: Layout): Namespace {
  const guest = exportsOf(layout);
  const builtIn = installGlobals(layout, guest);
  const { entry } = layout;
  const namespaces = withFrozenNamespaces(() =>
    IS_ES_MODULE.test(host.source(entry)) ? importModule(entry) : requireScript(entry, builtIn),
  );
  const [whole] = namespaces as [Namespace];
  // The nodejs target has started itself.
  if (isLinked()) return whole;

  const isBundled = "__wbg_set_wasm" in whole || layout.imports.some(({ name }) => name in whole);
  let failure: unknown;
  for (const glue of isBundled ? [] : namespaces) {
    // A package may wrap the web target's loader in one of its own, such as initWasm.
    const own = Object.keys(glue).find((name) => /^init_?(wasm)?$/i.test(name));
    const init = glue.initSync ?? (own ? glue[own] : (glue.default ?? glue));
    if (typeof init !== "function") continue;
    try {
      const module = new Module();
      // Later versions of wasm-bindgen take named arguments, and warn of the older form.
      awaited(init(`${init}`.includes("getPrototypeOf") ? { module, module_or_path: module } : module));
      if (isLinked()) return glue;
    } catch (error) {
      // One bundle may hold the glue of several modules.
      if (isLinked()) throw error;
      failure ??= error;
    }
  }
  if (failure) throw failure;
  if (!isBundled && layout.imports.length > 0)
    throw new Error("it exports neither the module's imports nor a loader");
  startBundled(whole, layout, guest);
  return whole;
}
