// Builds src/index.ts into plugin/<the package's name>.wasm. With --watch it does so after each change.
import { mkdirSync, readFileSync, renameSync, watch, writeFileSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { componentize } from "componentize-qjs";
import { build } from "esbuild";
import { bundleForNode } from "./bundle.mjs";

const ENTRY = `import { serve } from "./sdk/serve";
import * as plugin from "./src/index";
export const guest = serve(plugin);`;

/** The manifest as JSON, with each function by its name. */
async function readManifest() {
  const require = createRequire(import.meta.url);
  const [path] = await bundleForNode(["src/index.ts"], "build");
  delete require.cache[path];
  const plugin = require(path);
  const exported = Object.entries(plugin).filter(([, value]) => typeof value === "function");
  for (const [name, { length }] of exported) {
    if (length > 1)
      throw new Error(`the export ${name} has ${length} parameters, but Lua passes one value at most`);
  }
  return JSON.stringify(plugin.manifest, (_, value) => {
    if (typeof value !== "function") return value;
    const name = exported.find(([, candidate]) => candidate === value)?.[0];
    if (!name)
      throw new Error(`the manifest calls ${value.name || "a function"}, which src/index.ts must export`);
    return name;
  });
}

/** One script, with a table by which an exception can name the lines of the sources. */
async function bundle() {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: ".", sourcefile: "sdk/entry" },
    outfile: "bundle.js",
    bundle: true,
    format: "esm",
    target: "es2023",
    external: ["wasm-nvim:*"],
    sourcemap: "external",
    write: false,
  });
  const [mapText, code] = [".map", ".js"].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end)).text,
  );
  const payload = JSON.parse(mapText);
  const map = new SourceMap(payload);
  const lines = code.split("\n").map((text, line) => {
    const found = map.findEntry(line, Math.max(text.search(/\S/), 0));
    return found.originalSource ? [payload.sources.indexOf(found.originalSource), found.originalLine + 1] : 0;
  });
  // As one string, it costs the engine nothing until something throws.
  const table = JSON.stringify(JSON.stringify({ files: payload.sources, lines }));
  return `${code}\nglobalThis.wasmNvimLines = ${table};\n`;
}

function customSection(name, text) {
  const contents = Buffer.concat([Buffer.of(name.length), Buffer.from(name + text)]);
  const size = [0, 7, 14, 21].map((shift) => ((contents.length >> shift) & 0x7f) | (shift < 21 ? 0x80 : 0));
  return Buffer.concat([Buffer.of(0, ...size), contents]);
}

async function buildPlugin() {
  try {
    const [manifest, jsSource] = await Promise.all([readManifest(), bundle()]);
    const jsPath = "build/bundle.js";
    writeFileSync(jsPath, jsSource);
    const { component } = await componentize({
      witPath: "sdk/generated/plugin.wit",
      jsSource,
      jsPath,
      sync: true,
    });
    const output = `plugin/${JSON.parse(readFileSync("package.json", "utf8")).name}.wasm`;
    mkdirSync("plugin", { recursive: true });
    // An editor that watches the file must never see half of it.
    writeFileSync(
      "build/next.wasm",
      Buffer.concat([component, ...(manifest ? [customSection("wasm_nvim", manifest)] : [])]),
    );
    renameSync("build/next.wasm", output);
    console.log(`built ${output}`);
  } catch (error) {
    // esbuild has shown its own.
    if (!error.errors) console.error(error.message);
    process.exitCode = 1;
  }
}

let building = buildPlugin();
if (process.argv.includes("--watch")) {
  let queued = false;
  watch("src", { recursive: true }, () => {
    if (queued) return;
    queued = true;
    building = building.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, 50));
      queued = false;
      await buildPlugin();
    });
  });
}
