import { statSync } from "node:fs";
import { dirname, sep } from "node:path";

const NAMES = ["dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc"];

/** What tells that a file has changed; nothing if it is no readable file. */
export function stampOf(path: string): string | undefined {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    return stat?.isFile() ? `${stat.ino} ${stat.size} ${stat.mtimeMs} ${stat.ctimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

/** The nearest config file in the folders above a path. */
export function configAbove(path: string): string | undefined {
  for (let below = path, folder = dirname(path); folder !== below; below = folder, folder = dirname(folder)) {
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    const name = NAMES.find((candidate) => stampOf(prefix + candidate));
    if (name) return prefix + name;
  }
  return undefined;
}
