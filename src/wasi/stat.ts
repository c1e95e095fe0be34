import { constants, fstatSync, futimesSync, lutimesSync } from "node:fs";
import type { Calls, Context } from "./context";
import { NULL_STATS } from "./devices";
import { fail } from "./errno";
import { checkWritable } from "./mounts";
import { bytesOf, look, readPath, type Stats } from "./names";
import { checkUnmoved } from "./open";
import { lastLinkOf, locate, resolve, statsOf } from "./resolve";
import { Right } from "./rights";
import type { Route } from "./route";
import type { SocketDescriptor } from "./table";
import { type FileTimes, type Times, wantedTimes } from "./times";
import { WINDOWS } from "./windows";

export const Filetype = {
  UNKNOWN: 0,
  BLOCK: 1,
  CHARACTER: 2,
  DIRECTORY: 3,
  FILE: 4,
  DATAGRAM: 5,
  SOCKET: 6,
  SYMLINK: 7,
} as const;

/** By the type bits of a mode. WASI has no type for a FIFO. */
const FILETYPES: Record<number, number> = {
  [constants.S_IFREG]: Filetype.FILE,
  [constants.S_IFDIR]: Filetype.DIRECTORY,
  [constants.S_IFLNK]: Filetype.SYMLINK,
  [constants.S_IFCHR]: Filetype.CHARACTER,
  [constants.S_IFBLK]: Filetype.BLOCK,
  [constants.S_IFSOCK]: Filetype.SOCKET,
};

export function filetypeOf(stats: Stats): number {
  return FILETYPES[Number(stats.mode) & constants.S_IFMT] ?? Filetype.UNKNOWN;
}

export const socketTypeOf = ({ socket }: SocketDescriptor): number =>
  socket.type === "stream" ? Filetype.SOCKET : Filetype.DATAGRAM;

/** The width of a filestat's link count is what moves the fields after it. */
export function statCalls({ memory, table }: Context, times: FileTimes, linkCountBytes: 4 | 8): Calls {
  const sizeAt = 16 + 2 * linkCountBytes;

  /** Stdio has no stats, and gets zeros. */
  function put(result: number, stats: Stats | undefined): void {
    memory.bytes(result, sizeAt + 32).fill(0);
    if (!stats) return;
    const filestat = memory.view(result, sizeAt + 32);
    const { atime, mtime } = times.of(stats);
    filestat.setBigUint64(0, stats.dev, true);
    filestat.setBigUint64(8, stats.ino, true);
    filestat.setUint8(16, filetypeOf(stats));
    filestat.setUint32(16 + linkCountBytes, Number(stats.nlink), true);
    // WASI has no times before 1970.
    for (const [index, value] of [stats.size, atime, mtime, stats.ctimeNs].entries()) {
      filestat.setBigUint64(sizeAt + index * 8, value < 0n ? 0n : value, true);
    }
  }

  function setTimesAt(route: Route, path: string, wanted: Partial<Times>): void {
    checkWritable(route);
    times.set(
      wanted,
      () => look(path) ?? fail("NOENT"),
      (atime, mtime) => lutimesSync(bytesOf(path), atime, mtime),
    );
  }

  return {
    fd_filestat_get(fd: number, result: number) {
      const descriptor = table.get(fd, Right.FD_FILESTAT_GET);
      if (descriptor.kind === "file") put(result, fstatSync(descriptor.hostFd, { bigint: true }));
      else if (descriptor.kind === "null") put(result, NULL_STATS);
      else put(result, descriptor.kind === "directory" ? statsOf(descriptor) : undefined);
      if (descriptor.kind === "socket") memory.view(result + 16, 1).setUint8(0, socketTypeOf(descriptor));
    },

    path_filestat_get(fd: number, lookup: number, path: number, length: number, result: number) {
      const parent = table.directory(fd, Right.PATH_FILESTAT_GET);
      put(result, resolve(parent, readPath(memory, path, length), lastLinkOf(lookup)).stats ?? fail("NOENT"));
    },

    fd_filestat_set_times(fd: number, atime: bigint, mtime: bigint, flags: number) {
      const descriptor = table.get(fd, Right.FD_FILESTAT_SET_TIMES);
      const wanted = wantedTimes(atime, mtime, flags);
      if (descriptor.kind === "directory") return setTimesAt(descriptor, locate(descriptor), wanted);
      if (descriptor.kind !== "file") fail("BADF");
      if (!descriptor.writable) fail("ROFS");
      // Windows sets no times through a descriptor that only reads.
      const byPath = WINDOWS && descriptor.access === constants.O_RDONLY && checkUnmoved(descriptor);
      times.set(
        wanted,
        () => fstatSync(descriptor.hostFd, { bigint: true }),
        (atime, mtime) =>
          byPath
            ? lutimesSync(bytesOf(descriptor.path), atime, mtime)
            : futimesSync(descriptor.hostFd, atime, mtime),
      );
    },

    path_filestat_set_times(
      fd: number,
      lookup: number,
      path: number,
      length: number,
      atime: bigint,
      mtime: bigint,
      flags: number,
    ) {
      const parent = table.directory(fd, Right.PATH_FILESTAT_SET_TIMES);
      const wanted = wantedTimes(atime, mtime, flags);
      const place = resolve(parent, readPath(memory, path, length), lastLinkOf(lookup));
      if (!place.stats) fail("NOENT");
      setTimesAt(place, place.path, wanted);
    },
  };
}
