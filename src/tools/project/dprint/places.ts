// Where dprint finds its config files: above a file, and by the names in `extends`.
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { isRecord } from "../../../codecs/json";
import { foldersUp } from "../../../config/folders";
import { parseJsonc } from "../document";
import { below, type ProjectFiles } from "../files";
import { isUrl, type Root } from "./file";

const NAMES = ["dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc"];
const PLAIN_NAMES = NAMES.slice(0, 2);

/** A project's .config folder counts as a part of the folder around it. The user's own does not. */
export const isDotConfig = (folder: string) =>
  basename(folder) === ".config" && dirname(folder) !== homedir();

export function rootAbove(files: ProjectFiles, start: string): Root | undefined {
  for (const floating of foldersUp(start)) {
    if (isDotConfig(floating)) continue;
    const hidden = below(floating, ".config");
    const found =
      firstFile(files, floating, NAMES) ??
      (files.isFolder(hidden) && isDotConfig(hidden) && firstFile(files, hidden, PLAIN_NAMES));
    if (found) return { path: realpathSync.native(found), floating, anchored: dirname(found) };
  }
  return undefined;
}

const firstFile = (files: ProjectFiles, folder: string, names: string[]) =>
  names.map((name) => below(folder, name)).find((path) => files.isFile(path));

/** A URL or an absolute path, for a name in the config at `from`. Only a local config can name a local file. */
export function placeOf(name: string, from: string): string {
  if (isUrl(name)) return name;
  if (isUrl(from)) {
    const { href } = new URL(name, from);
    if (isUrl(href)) return href;
    throw new Error("a config from a URL can only name other URLs");
  }
  if (name.startsWith("file:")) return fileURLToPath(name);
  if (name.startsWith("~/")) return resolve(homedir(), name.slice(2));
  // Not `resolve`, which would take a ".." back before a link has been followed.
  return isAbsolute(name) ? name : dirname(from) + sep + name;
}

export function npmSpecifierOf(text: string) {
  const [, name, version, file] = /^npm:((?:@[^/@]+\/)?[^/@]+)(?:@([^/@]+))?(?:\/([^@]+))?/.exec(text) ?? [];
  return name === undefined ? undefined : { name, version, file };
}

export const manifestIn = (files: ProjectFiles, folder: string) =>
  files.read(join(folder, "package.json"), parseJsonc)?.value ?? {};

export function packageFolder(files: ProjectFiles, name: string, from: string): string | undefined {
  const folders = isUrl(from) ? [] : foldersUp(dirname(from));
  return folders.map((folder) => join(folder, "node_modules", name)).find((folder) => files.isFolder(folder));
}

/** The file or URL that an item of `extends` stands for. Throws a plain error that tells why there is none. */
export function extendedPlace(files: ProjectFiles, name: string, from: string): string {
  const specifier = npmSpecifierOf(name);
  const place = specifier ? configInPackage(files, specifier, from) : placeOf(name, from);
  if (isUrl(place)) return place;
  if (!files.isFile(place)) throw new Error(`${resolve(place)} is not a file`);
  return realpathSync.native(place);
}

/** dprint would download a package that has a version. A project's files never make us do that. */
function configInPackage(
  files: ProjectFiles,
  { name, version, file }: NonNullable<ReturnType<typeof npmSpecifierOf>>,
  from: string,
): string {
  const folder = packageFolder(files, name, from);
  const manifest = folder ? manifestIn(files, folder) : {};
  if (!folder || (version && manifest.version !== version))
    throw new Error(`it is not in node_modules; run "npm install -D ${name}${version ? `@${version}` : ""}"`);
  const target = exported(manifest.exports, file ? `./${file}` : ".");
  if (target === null) throw new Error('the "exports" of the package leave it out');
  const named = target ?? file;
  const main = typeof manifest.main === "string" && isJson(manifest.main) ? [manifest.main] : [];
  const found = named ? join(folder, named) : firstFile(files, folder, [...main, ...PLAIN_NAMES]);
  if (!found) throw new Error("the package has no dprint.json, and names no other config file");
  return found;
}

const isJson = (name: string) => /\.jsonc?$/i.test(name);

/** A package's `exports` as dprint reads them: `null` for a key that they forbid, and nothing for one they lack. */
function exported(exports: unknown, key: string): string | null | undefined {
  const isMap = isRecord(exports) && Object.keys(exports).some((name) => name.startsWith("."));
  const map = isMap ? exports : { ".": exports };
  if (Object.hasOwn(map, key)) return targetOf(map[key], false);
  const patterns = Object.keys(map).sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length);
  for (const pattern of patterns) {
    const [before = "", after] = pattern.split("*");
    if (after === undefined || !key.startsWith(before) || !key.endsWith(after)) continue;
    const target = targetOf(map[pattern], false);
    return target ? target.split("*").join(key.slice(before.length, key.length - after.length)) : target;
  }
  return undefined;
}

/** Outside a "dprint" condition only a JSON file counts, since the others are meant for JavaScript. */
function targetOf(target: unknown, forDprint: boolean): string | null | undefined {
  if (typeof target === "string") return forDprint || isJson(target) ? target : undefined;
  if (Array.isArray(target)) return target.map((item) => targetOf(item, forDprint)).find(Boolean);
  if (!isRecord(target)) return target === null ? null : undefined;
  return Object.entries(target)
    .filter(([condition]) => condition === "dprint" || condition === "default")
    .map(([condition, item]) => targetOf(item, forDprint || condition === "dprint"))
    .find((found) => found !== undefined);
}
