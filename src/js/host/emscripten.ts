// The loader of QuickJS's wasm. It is a bundle of its own, as it runs in a context of its own: see engine.ts.
import loadEmscripten from "@jitl/quickjs-wasmfile-release-sync/emscripten-module";
import { QuickJSFFI } from "@jitl/quickjs-wasmfile-release-sync/ffi";

export type Emscripten = ConstructorParameters<typeof QuickJSFFI>[0];

export interface Loading {
  options: object;
  loaded?: { emscripten: Emscripten; ffi: QuickJSFFI };
  error?: unknown;
}

declare const loading: Loading;

loadEmscripten(loading.options).then(
  (emscripten) => {
    loading.loaded = { emscripten, ffi: new QuickJSFFI(emscripten) };
  },
  (error: unknown) => {
    loading.error = error;
  },
);
