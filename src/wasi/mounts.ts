import { basename, dirname } from "node:path";
import { codeOf, messageOf } from "../faults/errors";
import { fail } from "./errno";
import {
  bytesOf,
  hostPath,
  identityOf,
  isAbsolute,
  join,
  linkTarget,
  look,
  namesBelow,
  namesIn,
  realPath,
} from "./names";
import type { Mount } from "./options";
import { topOver } from "./top";

/** A mount, checked. */
export interface Root {
  /** Absolute, without a trailing slash. */
  guest: string;
  /** Free of symlinks. */
  path: string;
  write: boolean;
  /** The mounts whose host folders lie inside this one's, outermost first. */
  inner: { names: string[]; write: boolean }[];
  /** The entries inside this mount that lie on the way to a mount's host folder. */
  pinned: string[][];
  /** Only the made-up "/" has these, and it has no host path; see top.ts. */
  below?: Root[];
}

/** One name on the way down from a root. It has no identity if nothing has that name yet. */
export interface Step {
  name: string;
  identity: string | undefined;
}

/** A place in a mount. Every step but the last is a real directory, never a symlink. */
export interface Route {
  root: Root;
  steps: Step[];
}

function hostFolder({ guest, host }: Mount): string {
  const refusal = (cause: string, fix: string) =>
    new Error(`permissions.fs[${JSON.stringify(guest)}]: ${host} ${cause}; ${fix}`);
  let path: string;
  try {
    path = realPath(hostPath(host));
  } catch (error) {
    if (codeOf(error) === "ENOENT") throw refusal("does not exist", "create that folder or correct the path");
    throw refusal(
      `cannot be reached (${codeOf(error) ?? messageOf(error)})`,
      "grant a folder that you can open",
    );
  }
  if (!look(path)?.isDirectory()) throw refusal("is not a folder", "grant the folder that holds it");
  return path;
}

/** Every entry that the operating system passes to reach a path, symlinks and their targets included. */
function wayTo(path: string): string[] {
  if (dirname(path) === path) return [];
  const folder = realPath(dirname(path));
  const entry = join(folder, basename(path));
  const way = [...wayTo(dirname(path)), entry];
  if (!look(entry)?.isSymbolicLink()) return way;
  const target = linkTarget(entry);
  return [...way, ...wayTo(isAbsolute(target) ? target : join(folder, target))];
}

/** Made absolute: to wasi-libc "." is "/" and "data" is "/data" anyway, and Go finds only the absolute forms. */
function guestFolder({ guest }: Mount): string {
  const names = namesIn(Buffer.from(guest).toString("latin1")).filter((name) => name !== ".");
  if (names.includes("..") || guest.includes("\0")) {
    throw new Error(
      `permissions.fs[${JSON.stringify(guest)}]: a guest path cannot hold ".." or NUL; use one such as "/data"`,
    );
  }
  return `/${names.join("/")}`;
}

/** Sorted by guest path: a Lua table has no order, and Go and Zig start in the first mount. */
export function openRoots(mounts: Mount[]): Root[] {
  const roots = mounts.map(
    (mount): Root => ({
      guest: guestFolder(mount),
      path: hostFolder(mount),
      write: mount.write,
      inner: [],
      pinned: [],
    }),
  );
  const ways = roots.some(({ write }) => write) ? mounts.flatMap(({ host }) => wayTo(hostPath(host))) : [];
  for (const [index, root] of roots.entries()) {
    if (roots.findIndex(({ guest }) => guest === root.guest) < index) {
      throw new Error(`permissions.fs: two keys mean the guest's ${bytesOf(root.guest)}; remove one`);
    }
    for (const { path, write } of roots) {
      const names = namesBelow(root.path, path);
      if (names?.length) root.inner.push({ names, write });
    }
    for (const entry of new Set(ways)) {
      const names = namesBelow(root.path, entry);
      if (names?.length) root.pinned.push(names);
    }
    root.inner.sort((a, b) => a.names.length - b.names.length || Number(a.write) - Number(b.write));
  }
  roots.sort((a, b) => (a.guest < b.guest ? -1 : 1));
  return roots[0] && roots[0].guest !== "/" ? [...roots, topOver(roots)] : roots;
}

/** How many steps a route shares with the way to an inner mount. */
function sharedSteps({ root, steps }: Route, names: string[]): number {
  let path = root.path;
  for (const [index, name] of names.entries()) {
    const step = steps[index];
    if (!step) return index;
    path = join(path, name);
    if (step.name === name) continue;
    const stats = look(path);
    if (!stats || identityOf(stats) !== step.identity) return index;
  }
  return names.length;
}

/** A read-only mount inside a writable one stays read-only, whichever of the two the guest comes through. */
export function isWritable(route: Route): boolean {
  const { write, inner } = route.root;
  return write && (inner.findLast(({ names }) => sharedSteps(route, names) === names.length)?.write ?? true);
}

export function checkWritable(route: Route): void {
  if (!isWritable(route)) fail("ROFS");
}

/** The way to each mount stays as it is, or the guest could choose what its successor is granted. */
export function checkReplaceable(route: Route): void {
  checkWritable(route);
  if (route.root.pinned.some((names) => sharedSteps(route, names) === route.steps.length)) fail("BUSY");
}
