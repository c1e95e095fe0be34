// `wasm-nvim new`: writes a new plugin.
import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { RECORD, recordText } from "./record";
import { filesOf, isLanguage, LANGUAGES, TEST, toolchainOf } from "./template";

/** A name that Lua, file systems and each language's build tool all take: "Café-Notes.nvim" is cafe_notes. */
function moduleName(folder: string): string {
  const name = basename(folder)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/^nvim[-_.]|[-_.]nvim$/g, "")
    .replace(/[^a-z0-9]+/g, "_")
    .replace(/^_|_$/g, "");
  return /^[a-z]/.test(name) ? name : ["plugin", name].filter(Boolean).join("_");
}

/** What keeps a file from being made: the file itself, or something that is no folder where one must be. */
function obstacle(path: string, mustBeFolder = false): string | undefined {
  const above = dirname(path) === path ? undefined : obstacle(dirname(path), true);
  if (above || !lstatSync(path, { throwIfNoEntry: false })) return above;
  return mustBeFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : path;
}

function shellWord(text: string): string {
  if (process.platform === "win32") return `"${text}"`;
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Writes a plugin into `folder`, which may exist, and gives the text to print. It overwrites nothing. */
export function scaffold(language: string, folder: string, packageRoot: string): string {
  if (!isLanguage(language)) {
    throw new Error(`There is no template for "${language}". Choose one of: ${LANGUAGES.join(", ")}.`);
  }
  if (folder === "") throw new Error("Name the folder to write the plugin into.");
  const root = resolve(folder);
  const name = moduleName(root);
  const files = filesOf(language, name, packageRoot);
  files.set(RECORD, recordText(language, name, files));
  files.set("test/wasm_nvim.path", `${resolve(packageRoot)}\n`);
  const { needs, source, output, prepare, build } = toolchainOf(language, packageRoot);

  // The first build would overwrite a module that is already there.
  const paths = [...files.keys(), `${output}/${name}.wasm`];
  const taken = [...new Set(paths.flatMap((path) => obstacle(join(root, path)) ?? []))];
  if (taken.length > 0) {
    const more = taken.length > 3 ? ` and ${taken.length - 3} more` : "";
    throw new Error(
      `Nothing was written, as this is in the way: ${taken.slice(0, 3).join(", ")}${more}. Choose a new folder.`,
    );
  }
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { flag: "wx" });
  }

  const commands = [`cd ${shellWord(root)}`, prepare, build, TEST].filter(Boolean);
  return [
    `Wrote the plugin ${name} to ${root}: your code is ${source}, its test is test/run.lua, and sdk/ is the SDK.`,
    `It needs ${needs}. To build ${output}/${name}.wasm and test it:`,
    "",
    ...commands.map((command) => `  ${command}`),
    "",
    "README.md shows how to have each save built and reloaded in the editor, and how to publish the plugin.",
  ].join("\n");
}
