// What a project says to Prettier. A config that is data is read here, and one that is code is left to the sandbox.
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import JSON5 from "json5";
import picomatch from "picomatch";
import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import { foldersUp } from "../../config/folders";
import { messageOf } from "../../faults/errors";
import { optionWithCode, type ScriptProject } from "../../js/project";
import { foldersInProject, projectCode, rootOf } from "./code";
import { Document, type Keys, parseJsonc, parseToml, parseYaml, withoutBom } from "./document";
import { type Properties, parseEditorconfig } from "./editorconfig";
import { badConfig, type Parser, type ProjectFiles } from "./files";
import { ignoredBy, leavesOut, pathWithin } from "./ignore";
import type { Answer, Question } from "./reader";

/** In Prettier's own order. */
const CONFIG_FILES = [
  "package.json",
  "package.yaml",
  ...["", ".json", ".yml", ".yaml", ".json5"].map((extension) => `.prettierrc${extension}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((end) => [
    `.prettierrc.${end}`,
    `prettier.config.${end}`,
  ]),
  ".prettierrc.toml",
];
/** Prettier formats these only with a plugin. */
const PLUGIN_FILETYPES = ["astro", "svelte"];
/** JSON has no infinity. */
const NO_LIMIT = Number.MAX_SAFE_INTEGER;

function parseJson5(text: string, path: string): Document {
  let value: unknown;
  try {
    value = JSON5.parse(text);
  } catch (error) {
    const line = (error as { lineNumber?: number }).lineNumber;
    throw badConfig(path, line, `it is not valid JSON5 (${messageOf(error).replace("JSON5: ", "")})`);
  }
  return new Document(path, value, () => undefined);
}

const PARSERS: Record<string, Parser<Document>> = {
  "": parseYaml,
  ".yml": parseYaml,
  ".yaml": parseYaml,
  ".json": parseJsonc,
  ".json5": parseJson5,
  ".toml": parseToml,
};

/** Nothing for a config that is code, or is only the name of a shared config. */
function parseConfig(text: string, path: string): Document | undefined {
  const isName = /^\s*(["'][^\n]*["']|[\w./][\w@./-]*)\s*$/.test(
    withoutBom(text).replace(/^\s*(#|\/\/).*/gm, ""),
  );
  return isName ? undefined : PARSERS[extname(path)]?.(text, path);
}

/** Prettier passes over a package file that it cannot read. */
function packageAt(files: ProjectFiles, path: string): Document | undefined {
  try {
    return files.read(path, parseConfig);
  } catch {
    return undefined;
  }
}

const isPackage = (path: string) => basename(path).startsWith("package.");

function configFileOf({ files, path }: Question): string | undefined {
  for (const file of files.above(dirname(path), CONFIG_FILES))
    if (!isPackage(file) || packageAt(files, file)?.get(["prettier"])) return file;
  return undefined;
}

class Collected {
  readonly config: Options = {};
  readonly sources: Record<string, string> = {};

  set(key: string, value: unknown, where: string): void {
    this.config[key] = value === Number.POSITIVE_INFINITY ? NO_LIMIT : value;
    this.sources[key] = where;
  }

  takeTable(document: Document, keys: Keys): void {
    for (const [key, value] of Object.entries(document.get(keys) ?? {}))
      if (key !== "overrides" && key !== "$schema") this.set(key, value, document.where([...keys, key]));
  }
}

/** Unlike other tools, Prettier looks no higher than the repository. */
function editorconfigOf({ files, path }: Question): Properties {
  const found: Properties[] = [];
  for (const folder of foldersUp(dirname(path))) {
    const file = files.read(join(folder, ".editorconfig"), parseEditorconfig);
    const sections = file?.sections.filter((section) => section.matches(path)) ?? [];
    found.unshift(...sections.map((section) => section.properties));
    if (file?.root || files.stat(join(folder, ".git")) || files.isFolder(join(folder, ".hg"))) break;
  }
  return new Map(found.flatMap((properties) => [...properties]));
}

function takeEditorconfig(settings: Collected, properties: Properties): void {
  const value = (key: string) => properties.get(key)?.value;
  const isCount = (key: string) => Number.isSafeInteger(value(key)) && Number(value(key)) > 0;
  const take = (option: string, key: string, result: unknown = value(key)) => {
    const { path, line } = properties.get(key) ?? {};
    settings.set(option, result, `${path}:${line}`);
  };
  const spaces = value("indent_style") === "space";
  if (spaces || value("indent_style") === "tab") take("useTabs", "indent_style", !spaces);
  else if (value("indent_size") === "tab") take("useTabs", "indent_size", true);
  const width = (spaces ? ["indent_size", "tab_width"] : ["tab_width", "indent_size"]).find(isCount);
  if (width) take("tabWidth", width);
  if (value("max_line_length") === "off") take("printWidth", "max_line_length", NO_LIMIT);
  else if (isCount("max_line_length")) take("printWidth", "max_line_length");
  if (value("quote_type") === "single" || value("quote_type") === "double")
    take("singleQuote", "quote_type", value("quote_type") === "single");
  if (["lf", "crlf", "cr"].includes(`${value("end_of_line")}`)) take("endOfLine", "end_of_line");
}

function takeConfig(settings: Collected, document: Document, top: Keys, path: string): void {
  settings.takeTable(document, top);
  const overrides = document.get([...top, "overrides"]) ?? [];
  if (!Array.isArray(overrides)) throw document.refuse([...top, "overrides"], '"overrides" must be a list');
  const name = relative(dirname(document.path), path).replaceAll(sep, "/");
  for (const index of overrides.keys()) {
    const keys = [...top, "overrides", index];
    const globs = document.strings([...keys, "files"]);
    if (!globs?.every(Boolean)) throw document.refuse(keys, 'an override needs "files"');
    const ignore = document.strings([...keys, "excludeFiles"]);
    if (
      globs.some((glob) =>
        picomatch.isMatch(name, glob, { ignore, dot: true, basename: !glob.includes("/") }),
      )
    )
      settings.takeTable(document, [...keys, "options"]);
  }
  const { plugins } = settings.config;
  if (Array.isArray(plugins))
    settings.config.plugins = plugins.map((plugin) =>
      `${plugin}`.startsWith(".") ? resolve(dirname(document.path), plugin) : plugin,
    );
}

/** Prettier reads the two files of the folder that it runs in, which may be any of these. */
function ignoreFileOf(question: Question, folders: string[]): string | undefined {
  const { files, path, cwd } = question;
  const starts = folders.filter(
    (folder) =>
      [cwd, rootOf(question)].includes(folder) ||
      [".prettierignore", "package.json"].some((name) => files.isFile(join(folder, name))),
  );
  return starts
    .flatMap((folder) =>
      [".prettierignore", ".gitignore"].map((name) => ({ path: join(folder, name), folder })),
    )
    .find((file) => ignoredBy(files, path, [file]))?.path;
}

function dependencyOf(files: ProjectFiles, folders: string[]): Answer["pinned"] {
  for (const file of folders.map((folder) => join(folder, "package.json"))) {
    const manifest = packageAt(files, file);
    const version =
      manifest?.get(["devDependencies", "prettier"]) ?? manifest?.get(["dependencies", "prettier"]);
    if (typeof version === "string") return { version, file };
  }
  return undefined;
}

/** The options of .editorconfig and of the config, and the config's path again if only running it tells them. */
function settingsOf(question: Question, file: string | undefined): [Collected, script?: string] {
  const settings = new Collected();
  takeEditorconfig(settings, editorconfigOf(question));
  if (!file) return [settings];
  const document = question.files.read(file, parseConfig);
  const top = isPackage(file) ? ["prettier"] : [];
  if (!document || typeof document.get(top) === "string") return [settings, file];
  if (!isRecord(document.get(top))) throw document.refuse(top, '"prettier" must hold keys and values');
  takeConfig(settings, document, top, question.path);
  return [settings];
}

export function readPrettier(question: Question): Answer {
  const { files, path, filetype, cwd } = question;
  const folders = foldersInProject(question);
  const nearest = (name: string) => folders.map((at) => join(at, name)).find((file) => files.isFile(file));
  const file = configFileOf(question);
  const dependency = dependencyOf(files, folders);
  // A config above the project, such as one in the home folder, sets options but does not choose the tool.
  const ownConfig = file && folders.includes(dirname(file)) ? file : undefined;
  const chosenBy = ownConfig ?? dependency?.file ?? nearest(".prettierignore");
  const ignoreFile = ignoreFileOf(question, folders);
  const ignored = (pathWithin(cwd, path) ?? path).split(/[\\/]/).includes("node_modules")
    ? "Prettier leaves out all that lies in node_modules"
    : ignoreFile && leavesOut(ignoreFile);
  const plain = PLUGIN_FILETYPES.includes(filetype ?? "") ? { claim: 0 } : {};
  // A config that we cannot read must not hide that the project uses Prettier.
  if (!question.installed) return { chosenBy, ignored };

  const [{ config, sources }, script] = settingsOf(question, file);
  const entry = rootOf(question) && nearest("node_modules/prettier/package.json");
  const mayHavePlugins = script !== undefined || optionWithCode(config) !== undefined;
  const project: ScriptProject = {
    code: entry || mayHavePlugins ? projectCode(question, file, entry) : undefined,
    keys: Object.keys(config),
    script: script ? { file: script, base: config } : undefined,
  };
  const read = new Set(
    [file ?? [], Object.values(sources).map((where) => where.replace(/:\d+$/, ""))].flat(),
  );
  return {
    ...(mayHavePlugins ? {} : plain),
    config: script ? {} : read.size > 0 ? config : undefined,
    sources,
    files: [...read],
    chosenBy,
    ignored,
    pinned: entry ? undefined : dependency,
    notes: entry ? [`it runs the project's own Prettier, from ${dirname(entry)}`] : [],
    project,
  };
}
