// Which item of `plugins` is this plugin? dprint would load each one and ask, but we never download for a project.
import { dirname } from "node:path";
import type { ProjectFiles } from "../files";
import type { Listed } from "./config";
import { isUrl } from "./file";
import { manifestIn, npmSpecifierOf, packageFolder, placeOf } from "./places";

/** What an item of `plugins` shows of its plugin. */
export interface Reference {
  package?: string;
  name: string;
  version?: string;
  /** Of the file, if that is a local one. */
  size?: number;
  /** It is a native program, and so none of ours. */
  isProcess: boolean;
}

/** "@dprint/json", "dprint_plugin_json" and "json" are one plugin. */
export const plainName = (name: string) =>
  name
    .toLowerCase()
    .replace(/^.*\//, "")
    .replaceAll("_", "-")
    .replace(/^dprint-(plugin-)?/, "");

const VERSION = /(?:^|-)v?(\d+\.\d+\.\d+(?:-[\w.]+)?)$/;
/** The parts of a release's address that name no plugin. */
const FILLER = /^(plugin|latest|releases|download|)$/;

export function referenceOf(files: ProjectFiles, { text, file }: Listed): Reference {
  const unsigned = text.replace(/@[\da-f]{64}$/i, "");
  const isProcess = /\.(json|exe-plugin)$/i.test(unsigned);
  const npm = npmSpecifierOf(unsigned);
  if (npm) {
    const folder = npm.version ? undefined : packageFolder(files, npm.name, file);
    const version = npm.version ?? (folder && `${manifestIn(files, folder).version}`);
    return { package: npm.name, name: plainName(npm.name), version, isProcess };
  }
  const parts = unsigned.replace(/\.[a-z-]+$/i, "").split(/[\\/]/);
  const name = parts.map((part) => part.replace(VERSION, "")).findLast((part) => !FILLER.test(part)) ?? "";
  const version = parts.map((part) => VERSION.exec(part)?.[1]).findLast(Boolean);
  const reference = { name: plainName(name), version, isProcess };
  if (isUrl(unsigned) || isUrl(file)) return reference;

  const path = placeOf(unsigned, file);
  const manifest = parts.includes("node_modules") ? manifestIn(files, dirname(path)) : {};
  return {
    ...reference,
    version: (manifest.version as string | undefined) ?? version,
    size: files.stat(path)?.size,
  };
}
