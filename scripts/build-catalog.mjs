// Builds what the service needs for projects: the catalog, and the large parsers that load only when a file needs one.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";

/** The entries of src/tools/catalog/, by their names. A biome.json would be read as a config, hence biome.entry.json. */
export function readCatalog(root) {
  const folder = join(root, "src/tools/catalog");
  const entries = readdirSync(folder)
    .sort()
    .map((file) => [file.split(".")[0], JSON.parse(readFileSync(join(folder, file), "utf8"))]);
  return Object.fromEntries(entries);
}

export function buildCatalog(root) {
  writeFileSync(join(root, "dist/catalog.json"), JSON.stringify(readCatalog(root)));
  const { resolve } = createRequire(import.meta.url);
  buildSync({
    entryPoints: { yaml: resolve("yaml"), editorconfig: resolve("editorconfig") },
    outdir: join(root, "dist"),
    bundle: true,
    minify: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
  // The editorconfig library reads its parser from beside its own code.
  const parser = createRequire(resolve("editorconfig")).resolve("@one-ini/wasm/one_ini_bg.wasm");
  copyFileSync(parser, join(root, "dist", basename(parser)));
}
