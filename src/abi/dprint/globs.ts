import { isAbsolute, relative, sep } from "node:path";
import picomatch from "picomatch";

/** A pattern of dprint.json: gitignore's syntax, with braces, below the folder of its file. */
export interface Glob {
  negated: boolean;
  matches(path: string, isFolder?: boolean): boolean;
}

export function globOf(pattern: string, base: string): Glob {
  const negated = pattern.startsWith("!");
  const slashed = pattern.slice(negated ? 1 : 0).replaceAll("\\", "/");
  const onlyFolders = slashed.endsWith("/");
  const bare = onlyFolders ? slashed.slice(0, -1) : slashed;
  const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  // Parentheses are common in folder names, and mean nothing to dprint.
  const test = picomatch(anchored.replace(/[()|]/g, "\\$&") || ".", {
    dot: true,
    noextglob: true,
    nonegate: true,
  });
  return {
    negated,
    matches(path, isFolder = false) {
      const inside = relative(base, path);
      if (inside === "" || isAbsolute(inside) || (onlyFolders && !isFolder)) return false;
      return test(inside.replaceAll(sep, "/"));
    },
  };
}

/** What the last pattern that matches says; nothing if none does. */
export function verdict(globs: Glob[], path: string, isFolder = false): boolean | undefined {
  const last = globs.findLast((glob) => glob.matches(path, isFolder));
  return last && !last.negated;
}
