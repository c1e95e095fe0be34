// Joins the entries of src/tools/catalog/ into dist/catalog.json, which both the editor and the service read.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

export function buildCatalog(root) {
  const folder = join(root, "src/tools/catalog");
  const entries = readdirSync(folder)
    .sort()
    .map((file) => [basename(file, ".json"), JSON.parse(readFileSync(join(folder, file), "utf8"))]);
  writeFileSync(join(root, "dist/catalog.json"), JSON.stringify(Object.fromEntries(entries)));
}
