// When folders are granted but none at "/", the guest gets a made-up, read-only "/" that holds just the way to
// them. Programs that look through a file's parent folders, as bundlers and linters do, fail without one.
import type { Root, Route } from "./mounts";
import { namesBelow, namesIn, type Stats } from "./names";

export function topOver(roots: Root[]): Root {
  return { guest: "/", path: "", write: false, inner: [], pinned: [], below: roots };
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
  return [...new Set(route.root.below?.flatMap(({ guest }) => namesBelow(path, guest)?.slice(0, 1) ?? []))];
}

/** Nothing, if no mount lies below that place. */
export function madeUpStats(route: Route): Stats | undefined {
  const path = guestPathOf(route);
  // Programs tell folders apart by inode, so each gets a number of its own.
  let ino = 1;
  for (const { guest } of route.root.below ?? []) {
    if (!namesBelow(path, guest)) {
      ino += namesIn(guest).length;
      continue;
    }
    const zeros = { dev: 0n, size: 0n, atimeNs: 0n, mtimeNs: 0n, ctimeNs: 0n };
    const kind = { isDirectory: () => true, isFile: () => false, isSymbolicLink: () => false };
    return { ...zeros, ...kind, ino: BigInt(ino + route.steps.length), nlink: 1n, mode: 0o40555n };
  }
  return undefined;
}
