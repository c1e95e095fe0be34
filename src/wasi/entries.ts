// Making, removing, linking and renaming the entries of directories.

import { linkSync, mkdirSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { type Calls, type Context, putU32 } from "./context";
import { fail } from "./errno";
import { checkReplaceable, checkWritable } from "./mounts";
import { bytesOf, identityOf, linkTarget, readPath, type Stats } from "./names";
import { type LastLink, lastLinkOf, resolve } from "./resolve";
import { Right } from "./rights";
import type { Place } from "./route";
import { checkMovedSymlinks, makeSymlink } from "./symlinks";
import { WINDOWS } from "./windows";

function checkNewLink(place: Place): void {
  if (place.stats) fail("EXIST");
  if (place.slash) fail("NOENT");
  checkReplaceable(place);
}

/** Unix's rules. Windows denies all of these alike, but for a folder over a file, which it carries out. */
function prepareRename(source: Stats, { stats: target, steps, path }: Place): void {
  if (steps.slice(0, -1).some(({ identity }) => identity === identityOf(source))) fail("INVAL");
  if (!target || identityOf(target) === identityOf(source)) return;
  if (source.isDirectory() !== target.isDirectory()) fail(source.isDirectory() ? "NOTDIR" : "ISDIR");
  if (target.isDirectory()) rmdirSync(bytesOf(path));
}

export function entryCalls({ memory, table }: Context): Calls {
  function find(
    fd: number,
    right: number,
    path: number,
    length: number,
    lastLink: LastLink = "entry",
  ): Place {
    return resolve(table.directory(fd, right), readPath(memory, path, length), lastLink);
  }

  /** Directories that are open at or below a renamed one move with it. */
  function reroute(from: Place, to: Place, identity: string): void {
    const depth = from.steps.length;
    const moved = to.steps.map((step, index) =>
      index === to.steps.length - 1 ? { ...step, identity } : step,
    );
    for (const directory of table.directories()) {
      if (directory.root !== from.root || directory.steps[depth - 1]?.identity !== identity) continue;
      directory.steps = [...moved, ...directory.steps.slice(depth)];
    }
  }

  return {
    path_create_directory(fd: number, path: number, length: number) {
      const place = find(fd, Right.PATH_CREATE_DIRECTORY, path, length);
      if (place.stats) fail("EXIST");
      checkWritable(place);
      mkdirSync(bytesOf(place.path));
    },

    path_remove_directory(fd: number, path: number, length: number) {
      const place = find(fd, Right.PATH_REMOVE_DIRECTORY, path, length);
      if (place.dots) fail("INVAL");
      if (!place.stats?.isDirectory()) fail(place.stats ? "NOTDIR" : "NOENT");
      checkReplaceable(place);
      rmdirSync(bytesOf(place.path));
    },

    path_unlink_file(fd: number, path: number, length: number) {
      const place = find(fd, Right.PATH_UNLINK_FILE, path, length);
      if (!place.stats) fail("NOENT");
      if (place.stats.isDirectory()) fail("ISDIR");
      if (place.slash) fail("NOTDIR");
      checkReplaceable(place);
      unlinkSync(bytesOf(place.path));
    },

    path_rename(fd: number, path: number, length: number, toFd: number, toPath: number, toLength: number) {
      const from = find(fd, Right.PATH_RENAME_SOURCE, path, length);
      const to = find(toFd, Right.PATH_RENAME_TARGET, toPath, toLength);
      if (from.dots || to.dots) fail("BUSY");
      if (!from.stats) fail("NOENT");
      if ((from.slash || to.slash) && !from.stats.isDirectory()) fail("NOTDIR");
      checkReplaceable(from);
      checkReplaceable(to);
      if (from.root !== to.root) fail("XDEV");
      checkMovedSymlinks(from, to);
      if (WINDOWS) prepareRename(from.stats, to);
      renameSync(bytesOf(from.path), bytesOf(to.path));
      if (from.stats.isDirectory()) reroute(from, to, identityOf(from.stats));
    },

    path_link(
      fd: number,
      lookup: number,
      path: number,
      length: number,
      toFd: number,
      toPath: number,
      toLength: number,
    ) {
      const from = find(fd, Right.PATH_LINK_SOURCE, path, length, lastLinkOf(lookup));
      const to = find(toFd, Right.PATH_LINK_TARGET, toPath, toLength);
      if (!from.stats) fail("NOENT");
      checkNewLink(to);
      // A second name in a writable folder would make a read-only file writable.
      checkWritable(from);
      if (from.root !== to.root) fail("XDEV");
      // Copied, not linked: link(2) follows a symlink on macOS, wherever it leads.
      if (from.stats.isSymbolicLink()) return makeSymlink(linkTarget(from.path), to);
      if (!from.stats.isFile()) fail("PERM");
      linkSync(bytesOf(from.path), bytesOf(to.path));
    },

    path_symlink(target: number, targetLength: number, fd: number, path: number, length: number) {
      const link = find(fd, Right.PATH_SYMLINK, path, length);
      checkNewLink(link);
      makeSymlink(readPath(memory, target, targetLength), link);
    },

    path_readlink(fd: number, path: number, length: number, buffer: number, room: number, result: number) {
      const link = find(fd, Right.PATH_READLINK, path, length, "keep");
      if (!link.stats?.isSymbolicLink()) fail(link.stats ? "INVAL" : "NOENT");
      putU32(memory, result, bytesOf(linkTarget(link.path)).copy(memory.bytes(buffer, room)));
    },
  };
}
