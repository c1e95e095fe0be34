// Starts glue of any of wasm-bindgen's targets, and gives what it exports.
import { type Compiled, SPECIAL } from "../contract";
import type { Namespace } from "./load";
import { query } from "./natives";
import { awaited } from "./promises";
import { cache, load } from "./require";
import type { Callable } from "./signature";
import { adopt, isLinked, link, Module } from "./wasm";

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

const importsOf = ({ imports }: Compiled) => imports.filter(({ kind }) => kind === "function");

/** The bundler target's file exports the imports, and leaves the rest to the bundler. */
function startBundled(glue: Namespace, entry: string, compiled: Compiled, guest: Namespace): void {
  const imports: Record<string, Namespace> = {};
  for (const { module, name } of importsOf(compiled))
    imports[module] ??=
      name in glue ? glue : (load(query("resolve", entry, `./${module}`, "import")) as Namespace);
  link(compiled, imports);
  (glue.__wbg_set_wasm as Callable | undefined)?.(guest);
  (guest.__wbindgen_start as Callable | undefined)?.();
}

export function startGlue(entry: string, compiled: Compiled): Namespace {
  const guest = adopt(compiled);
  cache[SPECIAL.guest] = { exports: guest };
  const namespaces = withFrozenNamespaces(() => load(entry) as Namespace);
  const [whole] = namespaces as [Namespace];
  // The nodejs target has started itself.
  if (isLinked()) return whole;

  const isBundled = "__wbg_set_wasm" in whole || importsOf(compiled).some(({ name }) => name in whole);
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
  if (!isBundled && importsOf(compiled).length > 0)
    throw new Error("it exports neither the module's imports nor a loader");
  startBundled(whole, entry, compiled, guest);
  return whole;
}
