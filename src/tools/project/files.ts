// How the readers of config see a project: one cache, which notices a changed file at its next use.
import { readFileSync, type Stats, statSync } from "node:fs";
import { sep } from "node:path";
import { foldersUp } from "../../config/folders";
import { formatBytes, MiB } from "../../config/limits";
import { messageOf } from "../../faults/errors";
import { Failure } from "../../faults/failure";

const LARGEST_CONFIG = 4 * MiB;
const MOST_CACHED = 2000;

/** Makes something of a file's text. It is the cache's key too, so it must not be a new function each time. */
export type Parser<T> = (text: string, path: string) => T;

const cache = new Map<string, { stamp: string; parsed: Map<Parser<unknown>, unknown> }>();

/** A config that cannot be read, or that has a value which we cannot honour. */
export function badConfig(path: string, line: number | undefined, cause: string, hint?: string): Failure {
  return new Failure({ code: "config", cause: `${path}${line ? `:${line}` : ""}: ${cause}`, hint });
}

/** Several times as fast as `join`, for a folder that is normalised already. */
export const below = (folder: string, name: string) => (folder.endsWith(sep) ? folder : folder + sep) + name;

/** One request's view of the disk. It looks at each path once, and remembers which ones those were. */
export class ProjectFiles {
  private readonly stats = new Map<string, Stats | undefined>();

  /** The paths that the answer depends on, those that do not exist included. */
  get seen(): string[] {
    return [...this.stats.keys()];
  }

  stat(path: string): Stats | undefined {
    if (!this.stats.has(path)) {
      try {
        this.stats.set(path, statSync(path, { throwIfNoEntry: false }));
      } catch {
        this.stats.set(path, undefined);
      }
    }
    return this.stats.get(path);
  }

  isFile(path: string): boolean {
    return this.stat(path)?.isFile() === true;
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.isDirectory() === true;
  }

  /** Each file with one of these names, in the folder or above it: the nearest first, then by the names' order. */
  *above(folder: string, names: string[]): Generator<string> {
    for (const at of foldersUp(folder)) {
      for (const name of names) if (this.isFile(below(at, name))) yield below(at, name);
    }
  }

  /** What `parse` makes of the file, or nothing if there is no such file. The result is shared: do not change it. */
  read<T>(path: string, parse: Parser<T>): T | undefined {
    const stat = this.stat(path);
    if (!stat?.isFile()) return undefined;
    const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs} ${stat.ctimeMs}`;
    let entry = cache.get(path);
    if (entry?.stamp !== stamp) {
      if (cache.size >= MOST_CACHED) cache.clear();
      entry = { stamp, parsed: new Map() };
      cache.set(path, entry);
    }
    if (!entry.parsed.has(parse)) entry.parsed.set(parse, parse(textOf(path, stat), path));
    return entry.parsed.get(parse) as T;
  }
}

function textOf(path: string, { size }: Stats): string {
  if (size > LARGEST_CONFIG)
    throw badConfig(path, undefined, `it is over the limit of ${formatBytes(LARGEST_CONFIG)} for a config`);
  try {
    const bytes = readFileSync(path);
    // Windows PowerShell writes UTF-16, with this mark.
    return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8");
  } catch (error) {
    throw badConfig(path, undefined, `it cannot be read: ${messageOf(error)}`);
  }
}
