// Instantiates QuickJS through the loader that Emscripten wrote for it.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { bundlePath } from "../../config/bundles";
import type { Loading } from "./emscripten";

let compiled: WebAssembly.Module | undefined;

/** `grown` runs after each attempt to grow the memory, outside the handler with which Emscripten hides a failure. */
export function loadEmscripten(wasmMemory: WebAssembly.Memory, grown: () => void) {
  compiled ??= new WebAssembly.Module(readFileSync(bundlePath("quickjs.wasm")));
  const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => {
    // The imports' names are minified. The one that grows the memory is among those that take one argument.
    for (const functions of Object.values(imports)) {
      for (const [name, run] of Object.entries(functions)) {
        if (typeof run !== "function" || run.length !== 1) continue;
        functions[name] = (argument: number) => {
          const result: unknown = run(argument);
          grown();
          return result;
        };
      }
    }
    done(new WebAssembly.Instance(compiled as WebAssembly.Module, imports));
  };
  const loading: Loading = { options: { wasmMemory, instantiateWasm } };
  // The loader is asynchronous, and a worker never returns to its event loop. This kind of context has a queue
  // of promises of its own, which is run before the call returns.
  const quiet = { log() {}, error() {} };
  const globals = { loading, WebAssembly, TextDecoder, performance, console: quiet };
  runInNewContext(readFileSync(bundlePath("quickjs.js"), "utf8"), globals, {
    microtaskMode: "afterEvaluate",
  });
  if (!loading.loaded) throw new Error(`QuickJS did not start (${loading.error}); build wasm_nvim again`);
  return loading.loaded;
}
