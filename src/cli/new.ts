// Writes a new plugin: a language's template, the files that all templates share, and a copy of the SDK.
import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export const LANGUAGES = ["assemblyscript", "rust", "zig", "c", "go", "typescript", "python"] as const;

type Language = (typeof LANGUAGES)[number];

/** A template's toolchain.json. Each key is also a word, such as `@build@`, that its files can use. */
interface Toolchain {
  needs: string;
  source: string;
  /** The folder that the module is built into. */
  output: string;
  /** A command to run once, before the first build. */
  prepare?: string;
  build: string;
  /** A quick build, with debug information. */
  dev: string;
  /** Makes a dev build after each change. */
  watch: string;
  /** Runs the unit tests, with no editor. */
  unit: string;
}

const TOOLCHAIN = "toolchain.json";
const TEST = "nvim --clean --headless -S test/run.lua";
const BUILD_OUTPUT = new Set(["node_modules", "target", ".zig-cache", "zig-out", "Cargo.lock"]);

function isLanguage(text: string): text is Language {
  return (LANGUAGES as readonly string[]).includes(text);
}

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

/** Each file below a folder, as its relative path and its text. */
function* filesIn(folder: string, prefix = ""): Generator<[string, string]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (BUILD_OUTPUT.has(entry.name)) continue;
    const path = join(folder, entry.name);
    // npm leaves .gitignore out of packages, so templates spell a leading dot out.
    const name = prefix + entry.name.replace(/^dot-/, ".");
    if (entry.isDirectory()) yield* filesIn(path, `${name}/`);
    else yield [name, readFileSync(path, "utf8")];
  }
}

/** "cafe_notes" is :CafeNotes. */
function commandName(module: string): string {
  return module.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function toolchainOf(language: Language, packageRoot: string): Toolchain {
  return JSON.parse(readFileSync(join(packageRoot, "wasm/templates", language, TOOLCHAIN), "utf8"));
}

function plan(language: Language, name: string, packageRoot: string): Map<string, string> {
  const toolchain = toolchainOf(language, packageRoot);
  const { prepare, build } = toolchain;
  const words: Record<string, string> = {
    ...Object.fromEntries(Object.entries(toolchain).map(([key, text]) => [`@${key}@`, text])),
    my_plugin: name,
    MyPlugin: commandName(name),
    "@commands@": [prepare, build, TEST].filter(Boolean).join("\n"),
    "@language@": language,
  };
  const files = new Map<string, string>();
  for (const template of ["shared", language]) {
    for (const [path, text] of filesIn(join(packageRoot, "wasm/templates", template))) {
      files.set(
        path,
        text.replace(/my_plugin|MyPlugin|@[a-z]+@/g, (word) => words[word] ?? word),
      );
    }
  }
  files.delete(TOOLCHAIN);
  for (const [path, text] of filesIn(join(packageRoot, "wasm/sdk", language), "sdk/")) files.set(path, text);
  files.set("test/wasm_nvim.path", `${resolve(packageRoot)}\n`);
  return files;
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
  const files = plan(language, name, packageRoot);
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
    "README.md shows how to have each save built, and reloaded in the editor.",
  ].join("\n");
}
