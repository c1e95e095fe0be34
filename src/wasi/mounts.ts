import { basename, dirname } from "node:path";
import type { Mount } from "../config/settings";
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
import type { Root, Route } from "./route";
import { DEVICES, topOver } from "./top";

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

/** The project may be any folder that the user enters, so one that cannot be opened is empty, and no error. */
function placeOf(mount: Mount, pinning: boolean): Pick<Root, "path" | "write" | "way" | "below"> {
  try {
    const path = hostFolder(mount);
    return { path, write: mount.write, way: pinning ? wayTo(hostPath(mount.host)) : [], below: undefined };
  } catch (error) {
    if (!mount.project) throw error;
    return { path: "", write: false, way: [], below: [] };
  }
}

/** Works out which mounts, and which ways to them, lie inside each other. */
function relate(roots: Root[]): void {
  const real = roots.filter(({ below }) => !below);
  const ways = new Set(real.flatMap(({ way }) => way ?? []));
  for (const root of real) {
    const inside = (path: string) => namesBelow(root.path, path) ?? [];
    root.pinned = [...ways].map(inside).filter((names) => names.length > 0);
    root.inner = real
      .map(({ path, write }) => ({ names: inside(path), write }))
      .filter(({ names }) => names.length > 0)
      .sort((a, b) => a.names.length - b.names.length || Number(a.write) - Number(b.write));
  }
}

const anyWritable = (mounts: (Mount | undefined)[]): boolean => mounts.some((mount) => mount?.write);

/** Sorted by guest path: a Lua table has no order, and Go and Zig start in the first mount. */
export function openRoots(mounts: Mount[], command: boolean): Root[] {
  const roots = mounts.map((mount): Root => {
    const guest = guestFolder(mount);
    const devices = command && (guest === "/" || guest === DEVICES);
    return { guest, ...placeOf(mount, anyWritable(mounts)), mount, inner: [], pinned: [], devices };
  });
  for (const [index, root] of roots.entries()) {
    if (roots.findIndex(({ guest }) => guest === root.guest) < index) {
      throw new Error(`permissions.fs: two keys mean the guest's ${bytesOf(root.guest)}; remove one`);
    }
  }
  relate(roots);
  roots.sort((a, b) => (a.guest < b.guest ? -1 : 1));
  const needsTop = roots[0] ? roots[0].guest !== "/" : command;
  return needsTop ? [...roots, topOver(roots, command)] : roots;
}

/** Makes the project's mounts stand for another host folder, and gives those that have changed. */
export function moveProject(roots: Root[], host: string): Root[] {
  const pinning = anyWritable(roots.map(({ mount }) => mount));
  const moved = roots.filter(({ mount }) => mount?.project && mount.host !== host);
  for (const root of moved) {
    root.mount = { ...(root.mount as Mount), host };
    Object.assign(root, placeOf(root.mount, pinning));
  }
  relate(roots);
  return moved;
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
