// Asks what a project says of a file, with no editor and no tool.
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { readCatalog } from "../../scripts/build-catalog.mjs";
import { ROOT, tempFolder } from "./editor.mjs";

export const CATALOG = readCatalog(ROOT);

/** The exports of these files of src/tools/project/. They find the bundles of dist/, as the service does. */
export function projectSource(...names) {
  const contents = names.map((name) => `export * from "./${name}";`).join("\n");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(ROOT, "src/tools/project") },
    bundle: true,
    platform: "node",
    write: false,
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(
    module,
    createRequire(join(ROOT, "dist/project.js")),
  );
  return module.exports;
}

const { askProject, ProjectFiles } = projectSource("index", "files");

/**
 * Writes a project, and gives `ask(entry, file, question)`, where an entry is data or a name of the catalog. In an
 * answer or an error, the project's folder reads "~".
 */
export function project(files) {
  const folder = tempFolder(files);
  const short = (text) => text.replaceAll(folder, "~");
  async function ask(entry, file, question = {}) {
    const answer = await askProject({
      path: join(folder, file),
      cwd: folder,
      text: "",
      purpose: "format",
      entry: CATALOG[entry] ?? entry,
      files: new ProjectFiles(),
      ...question,
    }).catch((error) => Promise.reject(Object.assign(error, { message: short(error.message) })));
    return JSON.parse(short(JSON.stringify(answer)));
  }
  return { folder, ask };
}
