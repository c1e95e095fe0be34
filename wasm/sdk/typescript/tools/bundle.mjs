// Bundles the plugin's code: for the engine, and for unit tests in Node, where there is no editor.
import { resolve } from "node:path";
import { build } from "esbuild";
import { libraries, preloads } from "./libraries.mjs";
import { lineTable } from "./lines.mjs";
import { queueCalls } from "./queue.mjs";

const ENTRY = `import { start } from "./sdk/start";
export const guest = start(() => require("./src/index"));`;

/** The engine keeps the text of each function, once more for each function around it, so all is minified. */
const FOR_ENGINE = {
  bundle: true,
  write: false,
  minify: true,
  legalComments: "none",
  target: "es2023",
  // See globals/promise.ts.
  supported: { "async-await": false, "async-generator": false, "for-await": false },
};

/** One script. */
export async function bundleForEngine() {
  const { outputFiles } = await build({
    ...FOR_ENGINE,
    stdin: { contents: ENTRY, resolveDir: ".", sourcefile: "sdk/entry" },
    outfile: "bundle.js",
    format: "esm",
    keepNames: true,
    external: ["wasm-nvim:plugin/*", "wasi:*"],
    sourcemap: "external",
    plugins: [queueCalls, libraries(FOR_ENGINE)],
  });
  const [mapText, code] = [".map", ".js"].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end)).text,
  );
  const map = JSON.parse(mapText);
  const own = map.sourcesContent.filter((_, index) => map.sources[index].startsWith("src/"));
  return `${lineTable(map)}${code}\n${preloads(own)}__cqjs.runGc();\n`;
}

const withoutEditor = {
  name: "without-editor",
  setup({ onLoad }) {
    onLoad({ filter: /imports\.ts$/ }, ({ path }) =>
      path === resolve("sdk/imports.ts") ? { contents: "export const imports = {};" } : undefined,
    );
  },
};

/** Gives the paths of the bundles, which are CommonJS. */
export async function bundleForNode(entryPoints, outdir) {
  const { metafile } = await build({
    entryPoints,
    outdir,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    metafile: true,
    plugins: [withoutEditor],
    sourcemap: "inline",
  });
  return Object.keys(metafile.outputs).map((path) => resolve(path));
}
