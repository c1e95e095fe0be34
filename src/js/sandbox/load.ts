// Readies a package's exports for use. Like served.ts, this runs on Node's own engine too.
import type { Callable } from "./signature";

export type Namespace = Record<string, unknown>;

/** Emscripten's factory of a module, under the names that its versions give their parts. */
const FACTORY = /\b(moduleArg|readyPromiseResolve|onRuntimeInitialized)\b/;

const isFunction = (value: unknown): value is Callable => typeof value === "function";

/** CommonJS may export one function, and a compiler may have put all there is under `default`. */
function flattened(exported: unknown): Namespace {
  if (isFunction(exported)) return { ...exported, default: exported };
  const { __esModule: _, ...all } = Object(exported) as Namespace;
  return typeof all.default === "object" ? { ...all.default, ...all } : all;
}

/** Starts the wasm of a package that leaves that to its user. `wasm` reads the module's own file, if it has one. */
export async function readied(exported: unknown, wasm?: () => Uint8Array): Promise<Namespace> {
  // CommonJS cannot wait as it loads, so it may export a promise.
  const { default: promised } = Object(exported) as Namespace;
  const all = flattened(await (promised instanceof Promise ? promised : exported));
  const { default: main, initSync, ...rest } = all;
  if (isFunction(main) && FACTORY.test(Function.prototype.toString.call(main)))
    return (await main(wasm ? { wasmBinary: wasm() } : {})) as Namespace;
  const isInit = (name: string) => /^(_*(wbg_)?init_?(async|wasm)?|load_?wasm)$/i.test(name);
  const named = wasm && Object.entries(rest).find(([name]) => isInit(name))?.[1];
  const init =
    isFunction(main) && (initSync || (wasm && isInit(main.name))) ? main : (named ?? (wasm && initSync));
  if (!isFunction(init)) return all;
  await init(wasm?.());
  return rest;
}
