// The jail. Node has no openat, so paths are walked here one name at a time, and the operating system only
// ever sees a path without symlinks, "." or "..".
import type { BigIntStats } from "node:fs";
import { fail } from "./errno";
import type { Route } from "./mounts";
import {
  bytesOf,
  checkName,
  identityOf,
  isAbsolute,
  join,
  linkTarget,
  look,
  namesBelow,
  namesIn,
  realPath,
} from "./names";

const MAX_SYMLINKS = 40;
const MAX_DEPTH = 256;

/** Where a guest's path leads. Its parent exists; the place itself may not. */
export interface Place extends Route {
  path: string;
  stats: BigIntStats | undefined;
  /** The path ended in a slash, so it can only mean a directory. */
  slash: boolean;
  /** The path ended in "." or "..", which name no entry that could be removed or renamed. */
  dots: boolean;
}

/**
 * What becomes of a symlink at the end of a path. "keep" follows it only before a trailing slash; "entry",
 * for calls that make or remove a name, never does.
 */
export type LastLink = "follow" | "keep" | "entry";

export function lastLinkOf(lookupFlags: number): LastLink {
  return lookupFlags & 1 ? "follow" : "keep";
}

/** The host path of an open directory, once each step to it has proved to be the directory that it was. */
export function locate({ root, steps }: Route): string {
  let path = root.path;
  // By path, not identity: the user may delete a granted folder and make it again while the guest lives.
  if (realPath(bytesOf(path)) !== path) fail("NOENT");
  for (const { name, identity } of steps) {
    path = join(path, name);
    const stats = look(path);
    if (!stats?.isDirectory() || identityOf(stats) !== identity) fail("NOENT");
  }
  return path;
}

/** Walks a guest's path from an open directory, and never rises above that directory. */
export function resolve(start: Route, guestPath: string, lastLink: LastLink): Place {
  if (isAbsolute(guestPath)) fail("PERM");
  const base = locate(start);
  const steps = [...start.steps];
  const pending = namesIn(guestPath).reverse();
  let above: string[] = [];
  let path = base;
  let slash = guestPath.endsWith("/");
  let links = 0;

  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (name === ".") continue;
    if (name === "..") {
      path = above.pop() ?? fail("PERM");
      steps.pop();
      continue;
    }
    checkName(name);
    if (steps.length >= MAX_DEPTH) fail("NAMETOOLONG");
    const last = pending.length === 0;
    const next = join(path, name);
    const stats = look(next);

    if (stats?.isSymbolicLink() && (!last || lastLink === "follow" || (lastLink === "keep" && slash))) {
      if (++links > MAX_SYMLINKS) fail("LOOP");
      const target = linkTarget(next);
      slash ||= last && target.endsWith("/");
      if (isAbsolute(target)) {
        pending.push(...(namesBelow(base, target) ?? fail("PERM")).reverse());
        steps.length = start.steps.length;
        above = [];
        path = base;
      } else {
        pending.push(...namesIn(target).reverse());
      }
      continue;
    }

    steps.push({ name, identity: stats && identityOf(stats) });
    if (last) {
      if (slash && lastLink !== "entry" && stats && !stats.isDirectory()) fail("NOTDIR");
      return { root: start.root, steps, path: next, stats, slash, dots: false };
    }
    if (!stats) fail("NOENT");
    if (!stats.isDirectory()) fail("NOTDIR");
    above.push(path);
    path = next;
  }
  return { root: start.root, steps, path, stats: look(path) ?? fail("NOENT"), slash, dots: true };
}
