// Builds all that the plugin needs: the host's bundles in dist/ and the bundled modules.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "esbuild";
import { buildCatalog } from "./build-catalog.mjs";
import { buildComponent } from "./build-component.mjs";
import { buildGlue } from "./build-glue.mjs";
import { buildModules } from "./build-modules.mjs";
import { buildWasi } from "./build-wasi.mjs";
import { prepareStamp } from "./stamp.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const common = {
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** Builds the worker as a function of `require`, with its bytecode, for src/worker/boot.ts. */
async function buildWorker() {
  const filename = join(root, "dist/worker.js");
  // V8 tells a stale cache only by the source's length, so one must never outlive its source.
  rmSync(`${filename}.cache`, { force: true });
  await build({
    ...common,
    entryPoints: { worker: "src/worker/main.ts" },
    // Without comments it is all ASCII, which is quicker to read.
    minifyWhitespace: true,
    banner: { js: "(function (require) {" },
    footer: { js: "})" },
  });
  setFlagsFromString("--no-lazy");
  const script = new Script(readFileSync(filename, "latin1"), { filename });
  setFlagsFromString("--lazy");
  writeFileSync(`${filename}.cache`, script.createCachedData());
}

const modules = !process.argv.includes("--host-only");
const stamp = prepareStamp(root, { modules });
await build({
  ...common,
  entryPoints: {
    host: "src/host/main.ts",
    boot: "src/worker/boot.ts",
    cli: "src/cli/main.ts",
    pack: "src/pack/main.ts",
  },
});
buildCatalog(root);
await build({
  ...common,
  entryPoints: { service: "src/service/main.ts", tool: "src/tools/worker/main.ts" },
  // The `main` of jsonc-parser hides its requires from a bundler.
  mainFields: ["module", "main"],
  minifyWhitespace: true,
});
await buildGlue(common);
await buildComponent(common);
await buildWasi(common);
await buildWorker();
if (modules) await buildModules();
stamp();
