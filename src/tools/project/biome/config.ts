// Finds biome's config for a file, and merges it with those that it extends.
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Options } from "../../../abi/tool";
import { isRecord } from "../../../codecs/json";
import { foldersUp } from "../../../config/folders";
import { type Document, type Keys, parseJsonc } from "../document";
import type { ProjectFiles } from "../files";

const NAMES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
const ROOT = "//";

/** Some settings, and where each of them stands. */
export interface Layer {
  value: Options;
  path: string;
  where(keys: Keys): string;
}

export interface Config {
  /** The folder that its globs start from. */
  folder: string;
  /** The base first. */
  layers: Layer[];
  value: Options;
}

export interface Configs {
  root: Config;
  /** The root, or the one of a package below it. */
  nearest: Config;
  /** None if only the user has a config. */
  file?: string;
}

export const at = (value: unknown, ...keys: Keys): unknown =>
  keys.reduce(
    (inner, key) => (typeof inner === "object" && inner ? Reflect.get(inner, key) : undefined),
    value,
  );

/** Biome joins lists, but for those among a rule's options. A rule keeps its options when only its level changes. */
function merged(below: unknown, above: unknown, keys: string[]): unknown {
  if (above === null || above === undefined) return below;
  if (Array.isArray(below) && Array.isArray(above))
    return keys.includes("options") ? above : [...below, ...above];
  if (isRecord(below) && typeof above === "string" && "level" in below) return { ...below, level: above };
  if (!isRecord(above)) return above;
  const base = isRecord(below) && !(keys[0] === "assist" && keys.at(-1) === "options") ? below : {};
  const inner = Object.entries(above).map(([key, value]) => [
    key,
    merged(at(base, key), value, [...keys, key]),
  ]);
  return { ...base, ...Object.fromEntries(inner) };
}

export function configOf(folder: string, layers: Layer[]): Config {
  return {
    folder,
    layers,
    value: layers.reduce((value, layer) => merged(value, layer.value, []) as Options, {}),
  };
}

/** Where the setting that counts stands. */
export const whereIs = ({ layers }: Config, keys: Keys): string | undefined =>
  layers.findLast((layer) => at(layer.value, ...keys) !== undefined)?.where(keys);

/** What a package's `exports` give for a subpath. */
function exported(exports: unknown, subpath: string): string | undefined {
  if (typeof exports === "string") return subpath === "." ? exports : undefined;
  if (Array.isArray(exports)) return exported(exports[0], subpath);
  if (!isRecord(exports)) return undefined;
  for (const [key, target] of Object.entries({ [subpath]: exports[subpath], ...exports })) {
    const [before = "", after] = key.split("*");
    let found: string | undefined;
    if (key === "biome" || key === "default") found = exported(target, subpath);
    else if (key === subpath) found = exported(target, ".");
    else if (after !== undefined && subpath.startsWith(before) && subpath.endsWith(after))
      found = exported(target, ".")?.replaceAll(
        "*",
        subpath.slice(before.length, subpath.length - after.length),
      );
    if (found) return found;
  }
  return undefined;
}

/** The file of an entry of `extends`: a path, or a package in node_modules. */
function resolved(files: ProjectFiles, folder: string, specifier: string): string | undefined {
  const plain = resolve(folder, specifier);
  if (files.isFile(plain)) return plain;
  const [, name, rest = ""] = /^((?:@[^/]+\/)?[^./][^/]*)(\/.*)?$/.exec(specifier) ?? [];
  const home =
    name &&
    foldersUp(folder)
      .map((each) => join(each, "node_modules", name))
      .find((each) => files.isFolder(each));
  if (!home) return undefined;
  const { exports, main } = files.read(join(home, "package.json"), parseJsonc)?.value ?? {};
  const target = exports === undefined ? rest || `${main}` : exported(exports, `.${rest}`);
  return target && files.isFile(join(home, target)) ? realpathSync(join(home, target)) : undefined;
}

/** Biome follows the `extends` of the file that it has found, and not those of the files that this names. */
function layersOf(files: ProjectFiles, document: Document): Layer[] {
  const bases = (extendsRoot(document) ? [] : (document.strings(["extends"]) ?? [])).map((specifier) => {
    const path = resolved(files, dirname(document.path), specifier);
    if (path) return files.read(path, parseJsonc) as Document;
    const hint = specifier.startsWith(".")
      ? undefined
      : "if that is a package, install the project's dependencies";
    throw document.refuse(["extends"], `it extends ${JSON.stringify(specifier)}, which does not exist`, hint);
  });
  return [...bases, document];
}

const extendsRoot = (document: Document) => document.get(["extends"]) === ROOT;
const isRoot = (document: Document) => document.get(["root"]) ?? !extendsRoot(document);

function userFolder(): string {
  const { APPDATA = "", XDG_CONFIG_HOME } = process.env;
  if (process.platform === "win32") return join(APPDATA, "biome/config");
  if (process.platform === "darwin") return join(homedir(), "Library/Application Support/biome");
  return join(XDG_CONFIG_HOME || join(homedir(), ".config"), "biome");
}

/** @param below gives what lies under the root's own settings, which is an .editorconfig's */
export function configsFor(
  files: ProjectFiles,
  path: string,
  cwd: string,
  below: (root: Config) => Layer[],
): Configs | undefined {
  const inFolder = (folder: string) => {
    const found = NAMES.map((name) => join(folder, name)).find((each) => files.isFile(each));
    return found === undefined ? undefined : files.read(found, parseJsonc);
  };
  let nested: Document | undefined;
  let top: Document | undefined;
  for (const folder of foldersUp(dirname(path))) {
    const document = inFolder(folder);
    if (document && isRoot(document)) top = document;
    else nested ??= document;
    if (top) break;
  }
  const file = (nested ?? top)?.path;
  const document = top ?? nested ?? inFolder(userFolder());
  if (!document) return undefined;

  const own = configOf(file ? dirname(document.path) : cwd, layersOf(files, document));
  const root = configOf(own.folder, [...below(own), ...own.layers]);
  if (!nested || !top) return { root, nearest: root, file };
  const layers = [...(extendsRoot(nested) ? root.layers : []), ...layersOf(files, nested)];
  return { root, nearest: configOf(dirname(nested.path), layers), file };
}
