// Bundles the plugin's code for Node, where there is no editor.
import { resolve } from "node:path";
import { build } from "esbuild";

const NO_EDITOR = `export const host = new Proxy({}, {
  get: () => () => {
    throw new Error("there is no editor here: call it from an exported function, not at the top level or in a unit test");
  },
});
export const api = host;`;

const withoutEditor = {
  name: "without-editor",
  setup({ onLoad }) {
    onLoad({ filter: /imports\.ts$/ }, ({ path }) =>
      path === resolve("sdk/imports.ts") ? { contents: NO_EDITOR } : undefined,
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
    sourcemap: "inline",
    metafile: true,
    plugins: [withoutEditor],
  });
  return Object.keys(metafile.outputs).map((path) => resolve(path));
}
