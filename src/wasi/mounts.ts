import { codeOf, messageOf } from "../guest/errors";
import { fail } from "./errno";
import { identityOf, join, look, namesBelow, realPath } from "./names";
import type { Mount } from "./options";

/** A mount, checked. */
export interface Root {
  guest: Buffer;
  /** Free of symlinks. */
  path: string;
  write: boolean;
  /** The mounts whose host folders lie inside this one's, outermost first. */
  inner: { names: string[]; write: boolean }[];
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
    path = realPath(Buffer.from(host));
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

/** Sorted by guest path: a Lua table has no order, and Go and Zig start in the first mount. */
export function openRoots(mounts: Mount[]): Root[] {
  const roots = mounts.map(
    (mount): Root => ({
      guest: Buffer.from(mount.guest.replace(/([^/])\/+$/, "$1")),
      path: hostFolder(mount),
      write: mount.write,
      inner: [],
    }),
  );
  for (const root of roots) {
    for (const { path, write } of roots) {
      const names = namesBelow(root.path, path);
      if (names?.length) root.inner.push({ names, write });
    }
    root.inner.sort((a, b) => a.names.length - b.names.length || Number(a.write) - Number(b.write));
  }
  return roots.sort((a, b) => Buffer.compare(a.guest, b.guest));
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

/** A mount's folder and those above it stay in place, or the guest could choose what the mount shows. */
export function checkReplaceable(route: Route): void {
  checkWritable(route);
  if (route.root.inner.some(({ names }) => sharedSteps(route, names) === route.steps.length)) fail("BUSY");
}
