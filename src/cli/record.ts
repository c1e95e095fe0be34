// What a plugin's folder got from wasm_nvim, so that an upgrade can tell those files from the author's changes.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { version } from "../../package.json";
import { isRecord } from "../codecs/json";
import { sha256 } from "../codecs/sha256";
import { messageOf } from "../faults/errors";
import EARLIER from "./earlier-sdks.json";
import { isLanguage, LANGUAGES, type Language } from "./template";

export const RECORD = "wasm-nvim.json";
const FORMAT = 1;

export interface Scaffolded {
  language: Language;
  /** The module's name. */
  name: string;
  /** The version of wasm_nvim that wrote the files. Versions before 0.3 left no record. */
  release?: string;
  /** For each file, the digests that it may have had then. */
  files: Record<string, string[]>;
}

/** git may have changed the line endings. */
export const digestOf = (text: string) => sha256(Buffer.from(text.replaceAll("\r\n", "\n"))).slice(0, 16);

export function recordText(language: Language, name: string, files: Map<string, string>): string {
  const digests = [...files.keys()].sort().map((path) => [path, digestOf(files.get(path) as string)]);
  const record = { format: FORMAT, language, name, release: version, files: Object.fromEntries(digests) };
  return `${JSON.stringify(record, null, 2)}\n`;
}

/** The built modules, as paths in the plugin's folder. */
export function modulesIn(root: string): string[] {
  return ["plugin", "wasm"]
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith(".wasm"));
}

function parse(text: string): Scaffolded {
  const { format, language, name, release, files } = JSON.parse(text.replace(/^\ufeff/, ""));
  if (format !== FORMAT) throw new Error(`it has the format ${format}; update wasm_nvim`);
  const isInside = (path: string) => /^[\w./-]+$/.test(path) && !path.split("/").includes("..");
  if (
    !isLanguage(language) ||
    !/^\w[\w-]*$/.test(name) ||
    !isRecord(files) ||
    !Object.keys(files).every(isInside)
  )
    throw new Error("its language, name or files are not valid; restore it from version control");
  const digests = Object.entries(files).map(([path, digest]) => [path, [`${digest}`]]);
  return { language, name, release, files: Object.fromEntries(digests) };
}

/** A plugin of an earlier release is known by the files of its SDK, and by the module that its test loads. */
function recognise(root: string): Scaffolded {
  const share = (language: Language) => {
    const paths = Object.keys(EARLIER[language]);
    return paths.filter((path) => existsSync(join(root, path))).length / paths.length;
  };
  const language = LANGUAGES.reduce((best, other) => (share(other) > share(best) ? other : best));
  if (share(language) < 0.5)
    throw new Error(`${root} is not the folder of a plugin: it has neither ${RECORD} nor an SDK in sdk/.`);
  const test = join(root, "test/run.lua");
  const tested = existsSync(test) ? /\.module\("(\w+)"\)/.exec(readFileSync(test, "utf8"))?.[1] : undefined;
  const name = basename(modulesIn(root)[0] ?? "", ".wasm") || tested;
  if (!name || !/^\w[\w-]*$/.test(name))
    throw new Error("The name of the plugin's module is not known. Build the module, and try again.");
  return { language, name, files: EARLIER[language] };
}

export function readRecord(root: string): Scaffolded {
  const path = join(root, RECORD);
  if (!existsSync(path)) return recognise(root);
  try {
    return parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw new Error(`${path} cannot be used: ${messageOf(error)}.`);
  }
}
