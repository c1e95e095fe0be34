// The guest cannot follow a symlink out of its mount, but the user's editor, shell and backups would. So it may
// not make one that points outside, nor move one to where it would.

import { readdirSync, symlinkSync } from "node:fs";
import { fail, isErrno } from "./errno";
import { bytesOf, checkName, isAbsolute, join, linkTarget, look, namesIn } from "./names";
import { resolve } from "./resolve";
import type { Place } from "./route";

/** How many folders a relative target rises above its link, at its highest. */
function riseOf(target: string): number {
  let height = 0;
  let highest = 0;
  for (const name of namesIn(target)) {
    if (name !== ".") height += name === ".." ? 1 : -1;
    highest = Math.max(highest, height);
  }
  return highest;
}

/** Whether a target passes through a symlink that is already there and leads outside. */
function leavesByLink({ root, steps }: Place, target: string): boolean {
  const path = [...steps.slice(0, -1).map(({ name }) => name), target].join("/");
  try {
    resolve({ root, steps: [] }, path, "follow");
    return false;
  } catch (error) {
    return isErrno(error) && error.errnoName === "PERM";
  }
}

export function makeSymlink(target: string, link: Place): void {
  let descended = false;
  for (const name of namesIn(target)) {
    // "a/.." is wherever the guest likes, once it makes "a" a symlink.
    if (name === ".." && descended) fail("PERM");
    if (name === "." || name === "..") continue;
    checkName(name);
    descended = true;
  }
  if (isAbsolute(target) || riseOf(target) >= link.steps.length || leavesByLink(link, target)) fail("PERM");
  symlinkSync(bytesOf(target), bytesOf(link.path));
}

/** Refuses a rename that lifts a relative symlink, alone or within a directory, until it points outside. */
export function checkMovedSymlinks(from: Place, to: Place): void {
  if (to.steps.length >= from.steps.length) return;
  const pending = [{ path: from.path, depth: to.steps.length }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { path, depth } = entry;
    const stats = look(path);
    if (stats?.isSymbolicLink()) {
      const target = linkTarget(path);
      if (!isAbsolute(target) && riseOf(target) >= depth) fail("PERM");
    } else if (stats?.isDirectory()) {
      for (const name of readdirSync(bytesOf(path), "latin1"))
        pending.push({ path: join(path, name), depth: depth + 1 });
    }
  }
}
