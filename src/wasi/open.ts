import { closeSync, constants, fstatSync, ftruncateSync, openSync } from "node:fs";
import { type Calls, type Context, putU32 } from "./context";
import { NULL_STATS } from "./devices";
import { fail } from "./errno";
import { isWritable } from "./mounts";
import { bytesOf, identityOf, look, readPath } from "./names";
import { lastLinkOf, resolve } from "./resolve";
import { DIRECTORY_RIGHTS, FILE_RIGHTS, Right } from "./rights";
import type { Place } from "./route";
import { type Directory, type File, Flag, type Null } from "./table";
import { WINDOWS } from "./windows";

const Open = { CREATE: 1, DIRECTORY: 2, EXCLUSIVE: 4, TRUNCATE: 8, ALL: 15 } as const;
const READ_WRITE = Right.FD_READ | Right.FD_WRITE;

// In case another process swaps in a symlink, FIFO or terminal after the path was checked.
const CAUTION = constants.O_NOFOLLOW | constants.O_NONBLOCK | constants.O_NOCTTY;

/** Opens a regular file: the one with that identity, if one is given. */
function openHostFile(path: string, flags: number, identity: string | undefined): number {
  const hostFd = openSync(bytesOf(path), flags | CAUTION, 0o666);
  try {
    const stats = fstatSync(hostFd, { bigint: true });
    if (!stats.isFile() || (identity && identityOf(stats) !== identity)) fail("NOTSUP");
    return hostFd;
  } catch (error) {
    closeSync(hostFd);
    throw error;
  }
}

/** The identity of an open file, which must still be where it was for a call that needs its path. */
export function checkUnmoved(file: File): string {
  const identity = identityOf(fstatSync(file.hostFd, { bigint: true }));
  const there = look(file.path);
  return there && identityOf(there) === identity ? identity : fail("NOTSUP");
}

/** Node has no fcntl, so the file is opened again. */
export function setAppend(file: File, append: boolean): void {
  if (file.access === constants.O_RDONLY) return;
  const old = file.hostFd;
  file.hostFd = openHostFile(file.path, file.access | (append ? constants.O_APPEND : 0), checkUnmoved(file));
  closeSync(old);
}

/** On Windows, a descriptor that appends can do nothing else to the file's size. */
export function resize(file: File, size: number): void {
  const appends = WINDOWS && file.flags & Flag.APPEND;
  const hostFd = appends ? openHostFile(file.path, constants.O_WRONLY, checkUnmoved(file)) : file.hostFd;
  try {
    ftruncateSync(hostFd, size);
  } finally {
    if (appends) closeSync(hostFd);
  }
}

function openFile(place: Place, how: number, rights: number, flags: number): File | Null {
  const { stats, path } = place;
  if (how & Open.DIRECTORY) fail(stats ? "NOTDIR" : "NOENT");
  if (!stats && !(how & Open.CREATE)) fail("NOENT");
  if (place.slash) fail("ISDIR");
  if (stats?.isSymbolicLink()) fail("LOOP");
  if (stats === NULL_STATS) return { kind: "null", rights, inheriting: 0, flags };
  // A FIFO or a device could block in a system call, where nothing can stop the worker.
  if (stats && !stats.isFile()) fail("NOTSUP");

  const writes = rights & Right.FD_WRITE || how & Open.TRUNCATE;
  const writable = isWritable(place);
  if ((writes || !stats) && !writable) fail("ROFS");
  const writeAccess = rights & Right.FD_READ ? constants.O_RDWR : constants.O_WRONLY;
  const access = writes ? writeAccess : constants.O_RDONLY;
  const truncatesFirst = WINDOWS && how & Open.TRUNCATE && flags & Flag.APPEND;
  if (truncatesFirst && stats) closeSync(openHostFile(path, access | constants.O_TRUNC, undefined));
  const hostFlags =
    access |
    (stats ? 0 : constants.O_CREAT) |
    (!stats && how & Open.EXCLUSIVE ? constants.O_EXCL : 0) |
    (how & Open.TRUNCATE && !truncatesFirst ? constants.O_TRUNC : 0) |
    (writes && flags & Flag.APPEND ? constants.O_APPEND : 0);
  const hostFd = openHostFile(path, hostFlags, undefined);
  return { kind: "file", hostFd, access, path, writable, position: 0, rights, inheriting: 0, flags };
}

function openDirectory({ root, steps }: Place, inheriting: number, flags: number): Directory {
  const rights = inheriting & DIRECTORY_RIGHTS;
  return { kind: "directory", root, steps, preopened: false, rights, inheriting, flags };
}

export function openCalls({ memory, table }: Context): Calls {
  return {
    // Of the rights asked for, only reading and writing count. Toolchains are tested on runtimes that ignore
    // the rest, and some ask for fewer than they go on to use.
    path_open(
      fd: number,
      lookup: number,
      path: number,
      length: number,
      how: number,
      wanted: bigint,
      _inheriting: bigint,
      flags: number,
      result: number,
    ) {
      const needs =
        Right.PATH_OPEN |
        (how & Open.CREATE ? Right.PATH_CREATE_FILE : 0) |
        (how & Open.TRUNCATE ? Right.PATH_FILESTAT_SET_SIZE : 0);
      const parent = table.directory(fd, needs);
      if (how & ~Open.ALL || flags & ~Flag.ALL || (how & Open.CREATE && how & Open.DIRECTORY)) fail("INVAL");
      const access = Number(wanted & BigInt(READ_WRITE));
      if (access & ~parent.inheriting) fail("NOTCAPABLE");

      const exclusive = how & Open.CREATE && how & Open.EXCLUSIVE;
      const place = resolve(parent, readPath(memory, path, length), exclusive ? "entry" : lastLinkOf(lookup));
      if (exclusive && place.stats) fail("EXIST");
      const opened = table.add(() => {
        if (!place.stats?.isDirectory()) {
          return openFile(place, how, parent.inheriting & ((FILE_RIGHTS & ~READ_WRITE) | access), flags);
        }
        if (access & Right.FD_WRITE || how & (Open.CREATE | Open.TRUNCATE)) fail("ISDIR");
        return openDirectory(place, parent.inheriting, flags);
      });
      putU32(memory, result, opened);
    },
  };
}
