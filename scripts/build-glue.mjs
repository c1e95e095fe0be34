// Builds what a worker loads only for the modules that need it: see src/abi/bundles.ts.
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "esbuild";

/** @param common the esbuild options of the host's own bundles */
export async function buildGlue(common) {
  await Promise.all([
    build({
      ...common,
      entryPoints: { "glue-host": "src/js/host/glue.ts" },
    }),
    build({
      ...common,
      entryPoints: { quickjs: "src/js/host/emscripten.ts" },
      // This variant of the loader reaches for none of Node's modules.
      platform: "browser",
      format: "iife",
      define: { "import.meta.url": '""' },
    }),
    build({
      ...common,
      entryPoints: { "glue-sandbox": "src/js/sandbox/main.ts" },
      platform: "neutral",
      target: "es2022",
      format: "iife",
      globalName: "entries",
      minifySyntax: true,
      banner: { js: '(function (hostNatives, hostSlots) { "use strict";' },
      footer: { js: "return entries; })" },
    }),
  ]);
  const wasm = createRequire(import.meta.url).resolve("@jitl/quickjs-ng-wasmfile-release-sync/wasm");
  copyFileSync(wasm, resolve(common.absWorkingDir, common.outdir, "quickjs.wasm"));
}
