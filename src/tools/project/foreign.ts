// The formatters that no package holds. A project that uses one must not be reformatted by another tool.
import { basename, dirname } from "node:path";
import FOREIGN from "../foreign.json";
import { parseJsonc, parseToml } from "./document";
import { parseEditorconfig } from "./editorconfig";
import type { ProjectFiles } from "./files";

type Foreign = (typeof FOREIGN)[number];

const HOOKS = ".pre-commit-config.yaml";

const hooksIn = (text: string) =>
  [...text.matchAll(/^[^#\n]*?\bid:\s*["']?([\w-]+)/gm)].map(([, id]) => id as string);

/** The nearest config of pre-commit, if it runs one of these hooks. */
export function hookFile(files: ProjectFiles, path: string, ids: string[]): string | undefined {
  const [file] = files.above(dirname(path), [HOOKS]);
  return file && files.read(file, hooksIn)?.some((id) => ids.includes(id)) ? file : undefined;
}

function isConfigOf(
  { table, properties }: Foreign,
  files: ProjectFiles,
  config: string,
  path: string,
): boolean {
  if (!properties) return !table || files.read(config, parseToml)?.get(table.split(".")) !== undefined;
  const sections = files.read(config, parseEditorconfig)?.sections ?? [];
  return sections.some((it) => properties.some((key) => it.properties.has(key)) && it.matches(path));
}

/** Those that the project uses for a file, each with the config file that shows it. */
export function foreignFormatters(
  files: ProjectFiles,
  path: string,
  takes: (filetypes: string[]) => boolean,
): { tool: string; chosenBy: string }[] {
  return FOREIGN.filter(({ filetypes }) => takes(filetypes)).flatMap((foreign) => {
    const configs = [...files.above(dirname(path), foreign.files)];
    const chosenBy =
      configs.find((config) => isConfigOf(foreign, files, config, path)) ??
      (foreign.hooks && hookFile(files, path, foreign.hooks));
    return chosenBy ? { tool: foreign.tool, chosenBy } : [];
  });
}

/** A file such as deno.json has other jobs too. Without its key for formatting, any tool's own config beats it. */
export function isOnlyAHint(files: ProjectFiles, config: string): boolean {
  const key = FOREIGN.find((foreign) => foreign.files.includes(basename(config)))?.confirmedBy;
  return key !== undefined && files.read(config, parseJsonc)?.get([key]) === undefined;
}
