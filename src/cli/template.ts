// The files of a new plugin: a language's template, the files that all templates share, and a copy of the SDK.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isRecord } from "../codecs/json";

export const LANGUAGES = ["assemblyscript", "rust", "zig", "c", "go", "typescript", "python"] as const;

export type Language = (typeof LANGUAGES)[number];

/** A template's toolchain.json. Each key with a string is also a word, such as `@build@`, that its files can use. */
export interface Toolchain {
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
  /** The lines of the workflow's steps that install the compiler. */
  ci: string[];
  /** Why two builds of the same source differ, if they do. */
  irreproducible?: string;
  /** For each permission, a pattern for the source that needs it. One import opens all kinds of handle. */
  uses: Record<"http" | "exec" | "net", string>;
}

export const TEST = "nvim --clean --headless -S test/run.lua";
/** It stands for wasm_nvim's address where that is not known. */
export const NO_URL = "WASM_NVIM_URL";
const TOOLCHAIN = "toolchain.json";
const BUILD_OUTPUT = new Set([
  "node_modules",
  "target",
  ".zig-cache",
  "zig-out",
  "Cargo.lock",
  "__pycache__",
]);
const COMPARE = [
  "# It passes only with the version of the compiler that built the committed module.",
  "- name: Check that the committed module was built from this source",
  "  run: git diff --exit-code -- '*.wasm'",
];

export function isLanguage(text: string): text is Language {
  return (LANGUAGES as readonly string[]).includes(text);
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

/** The address that wasm_nvim was cloned from, if that is a public one. A login in it must not be published. */
export function urlOf(packageRoot: string): string {
  if (!existsSync(join(packageRoot, ".git"))) return NO_URL;
  const { stdout } = spawnSync("git", ["config", "remote.origin.url"], {
    cwd: packageRoot,
    encoding: "utf8",
  });
  return /^https:\/\/[\w.:/~-]+$/.exec(stdout?.trim() ?? "")?.[0] ?? NO_URL;
}

/** The first JSON value, with those keys of the second that it lacks, at any depth. */
export function withMissingKeys(own: unknown, other: unknown): unknown {
  if (!isRecord(own) || !isRecord(other)) return own === undefined ? other : own;
  const keys = Object.keys({ ...own, ...other });
  return Object.fromEntries(keys.map((key) => [key, withMissingKeys(own[key], other[key])]));
}

const steps = (lines: string[]) => lines.map((line) => `      ${line}\n`).join("");

/** The text of each file, by its path in the plugin's folder. */
export function filesOf(language: Language, name: string, packageRoot: string): Map<string, string> {
  const toolchain = toolchainOf(language, packageRoot);
  const { prepare, build, ci, irreproducible } = toolchain;
  const words: Record<string, unknown> = {
    ...Object.fromEntries(Object.entries(toolchain).map(([key, text]) => [`@${key}@`, text])),
    my_plugin: name,
    MyPlugin: commandName(name),
    "@commands@": [prepare, build, TEST].filter(Boolean).join("\n"),
    "@language@": language,
    "@url@": urlOf(packageRoot),
  };
  const fill = (text: string) =>
    text
      .replace(/^ *# @(workflow|compare)@\r?\n/gm, (_, name) =>
        steps(name === "workflow" ? ci : irreproducible ? [] : COMPARE),
      )
      .replace(/my_plugin|MyPlugin|@[a-z]+@/g, (word) => `${words[word] ?? word}`);
  const files = new Map<string, string>();
  for (const template of ["shared", language]) {
    for (const [path, text] of filesIn(join(packageRoot, "wasm/templates", template))) {
      // Only package.json is in both.
      const shared = files.get(path);
      const both = shared && withMissingKeys(JSON.parse(shared), JSON.parse(text));
      files.set(fill(path), both ? `${JSON.stringify(both, null, 2)}\n` : fill(text));
    }
  }
  files.delete(TOOLCHAIN);
  for (const [path, text] of filesIn(join(packageRoot, "wasm/sdk", language), "sdk/")) files.set(path, text);
  return files;
}
