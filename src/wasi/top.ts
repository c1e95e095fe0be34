// When folders are granted but none at "/", the guest gets a made-up, read-only "/" that holds just the way to
// them. Programs that look through a file's parent folders, as bundlers and linters do, fail without one.
// A command gets it even when it is empty.

import { constants } from "node:fs";
import { namesBelow, namesIn, type Stats } from "./names";
import type { Root, Route } from "./route";

/** A command can open it, but its "/" does not list it. */
export const DEVICES = "/dev";
const FOLDER = constants.S_IFDIR | 0o555;

export function topOver(roots: Root[], devices: boolean): Root {
  return { guest: "/", path: "", write: false, inner: [], pinned: [], devices, below: roots };
}

function guestPathOf({ steps }: Route): string {
  return `/${steps.map(({ name }) => name).join("/")}`;
}

/** The real mount that a route through the made-up folders has arrived at, if any. */
export function mountAt(route: Route): Root | undefined {
  const path = guestPathOf(route);
  return route.root.below?.find(({ guest }) => guest === path);
}

export function madeUpNames(route: Route): string[] {
  const path = guestPathOf(route);
  const names = route.root.below?.flatMap(({ guest }) => namesBelow(path, guest)?.slice(0, 1) ?? []) ?? [];
  return [...new Set(route.root.devices && path === DEVICES ? [...names, "null"] : names)];
}

export function inventStats(inode: number, mode: number): Stats {
  return {
    ...{ dev: 0n, size: 0n, atimeNs: 0n, mtimeNs: 0n, ctimeNs: 0n },
    ...{ ino: BigInt(inode), nlink: 1n, mode: BigInt(mode) },
    isDirectory: () => (mode & constants.S_IFMT) === constants.S_IFDIR,
    isFile: () => false,
    isSymbolicLink: () => false,
  };
}

/** Nothing, if no mount lies below that place. */
export function madeUpStats(route: Route): Stats | undefined {
  const path = guestPathOf(route);
  // Programs tell folders apart by inode, so each gets a number of its own.
  let ino = 1;
  const ends = route.root.below?.map(({ guest }) => guest) ?? [];
  for (const guest of route.root.devices ? [...ends, DEVICES] : ends) {
    if (!namesBelow(path, guest)) {
      ino += namesIn(guest).length;
      continue;
    }
    return inventStats(ino + route.steps.length, FOLDER);
  }
  return route.steps.length === 0 ? inventStats(ino, FOLDER) : undefined;
}
