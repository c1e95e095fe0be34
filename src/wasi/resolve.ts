// The jail. Node has no openat, so paths are walked here one name at a time, and the operating system only
// ever sees a path without symlinks, "." or "..".

import { nullDeviceAt } from "./devices";
import { fail } from "./errno";
import {
  checkName,
  identityOf,
  isAbsolute,
  join,
  linkTarget,
  look,
  namesBelow,
  namesIn,
  realPath,
  type Stats,
} from "./names";
import type { Place, Route } from "./route";
import { madeUpStats, mountAt } from "./top";

const MAX_SYMLINKS = 40;
const MAX_DEPTH = 256;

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
  if (root.below) fail("ROFS");
  let path = root.path;
  // By path, not identity: the user may delete a granted folder and make it again while the guest lives.
  if (realPath(path) !== path) fail("NOENT");
  for (const { name, identity } of steps) {
    path = join(path, name);
    const stats = look(path);
    if (!stats?.isDirectory() || identityOf(stats) !== identity) fail("NOENT");
  }
  return path;
}

export function statsOf(directory: Route): Stats {
  return (directory.root.below ? madeUpStats(directory) : look(locate(directory))) ?? fail("NOENT");
}

function resolveFromTop(start: Route, guestPath: string, lastLink: LastLink): Place {
  const route = { root: start.root, steps: [...start.steps] };
  const names = guestPath.split("/");
  for (const [index, name] of names.entries()) {
    if (name === "") continue;
    if (!madeUpStats(route)) fail("NOENT");
    if (name === ".." && route.steps.length === start.steps.length) fail("PERM");
    if (name === "..") route.steps.pop();
    else if (name !== ".") route.steps.push({ name, identity: undefined });
    const root = mountAt(route);
    if (root) return resolve({ root, steps: [] }, [".", ...names.slice(index + 1)].join("/"), lastLink);
  }
  return { ...route, path: "", stats: madeUpStats(route), slash: guestPath.endsWith("/"), dots: false };
}

/** Walks a guest's path from an open directory, and never rises above that directory. */
export function resolve(start: Route, guestPath: string, lastLink: LastLink): Place {
  if (isAbsolute(guestPath)) fail("PERM");
  const device = nullDeviceAt(start, guestPath);
  if (device) return device;
  if (start.root.below) return resolveFromTop(start, guestPath, lastLink);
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
