// Builds what a worker loads only for the modules that need it: see src/config/bundles.ts.
import { copyFileSync } from "node:fs";
import { builtinModules, createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
/** Loading one of these warns, or changes the process. */
const OBSOLETE = /^(_|node:|(domain|punycode|repl|sys|wasi)$)/;

/** The names that each module of Node exports, so that any import of one links in the sandbox. */
function nodeExports() {
  const names = builtinModules.filter((name) => !OBSOLETE.test(name));
  return Object.fromEntries(
    names.map((name) => [name, Object.keys(require(name)).filter((key) => !key.startsWith("_"))]),
  );
}

/** @param common the esbuild options of the host's own bundles */
export async function buildGlue(common) {
  await Promise.all([
    build({
      ...common,
      entryPoints: { "js-host": "src/js/host/runner.ts", "js-v8": "src/js/v8/main.ts" },
      define: { NODE_EXPORTS: JSON.stringify(nodeExports()) },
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
      entryPoints: { "js-sandbox": "src/js/sandbox/main.ts" },
      platform: "neutral",
      target: "es2022",
      format: "iife",
      globalName: "sandbox",
      minifySyntax: true,
      minifyWhitespace: true,
      banner: { js: '(function (hostNatives) { "use strict";' },
      footer: { js: "return sandbox.entries; })" },
    }),
  ]);
  const wasm = require.resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
  copyFileSync(wasm, resolve(common.absWorkingDir, common.outdir, "quickjs.wasm"));
}
