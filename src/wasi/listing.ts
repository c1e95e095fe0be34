import { readdirSync } from "node:fs";
import { codeOf } from "../faults/errors";
import { type Calls, type Context, putU32, unsigned } from "./context";
import { bytesOf, join, look, type Stats } from "./names";
import { locate, resolve, statsOf } from "./resolve";
import { Right } from "./rights";
import { Filetype, filetypeOf } from "./stat";
import type { Directory } from "./table";
import { madeUpNames } from "./top";

const HEADER_SIZE = 24;
/** Past this many names in all, other directories' listings are dropped, and read again if they are wanted. */
const MAX_KEPT_NAMES = 1_000_000;

function direntOf(name: string, next: number, stats: Stats | "unreadable"): Buffer {
  const dirent = Buffer.alloc(HEADER_SIZE + name.length);
  dirent.writeUInt32LE(next, 0);
  dirent.writeBigUInt64LE(stats === "unreadable" ? 0n : BigInt.asUintN(64, stats.ino), 8);
  dirent.writeUInt32LE(name.length, 16);
  dirent.writeUInt8(stats === "unreadable" ? Filetype.UNKNOWN : filetypeOf(stats), 20);
  dirent.write(name, HEADER_SIZE, "latin1");
  return dirent;
}

/** One entry that cannot be examined, such as a dead mount point, must not hide the others. */
function examine(
  directory: Directory,
  path: string | undefined,
  name: string,
): Stats | "unreadable" | undefined {
  try {
    if (path === undefined) {
      if (name === "..") return statsOf({ root: directory.root, steps: directory.steps.slice(0, -1) });
      return resolve(directory, name, "keep").stats;
    }
    if (name !== "..") return look(join(path, name));
    // As at the top of a file system, a mount's ".." is the mount itself.
    return look(directory.steps.length === 0 ? path : path.slice(0, path.lastIndexOf("/") + 1));
  } catch (error) {
    if (!codeOf(error)) throw error;
    return "unreadable";
  }
}

export function listingCalls({ memory, table }: Context): Calls {
  /** A snapshot, so that a guest which deletes entries as it reads them misses none. */
  function list(directory: Directory, path: string | undefined): string[] {
    const found = path === undefined ? madeUpNames(directory) : readdirSync(bytesOf(path), "latin1");
    const names = [".", ".."].concat(found.sort());
    const open = table.directories();
    if (open.reduce((sum, { listing }) => sum + (listing?.length ?? 0), names.length) > MAX_KEPT_NAMES) {
      for (const other of open) other.listing = undefined;
    }
    directory.listing = names;
    return names;
  }

  return {
    fd_readdir(fd: number, buffer: number, length: number, cookie: bigint, result: number) {
      const directory = table.directory(fd, Right.FD_READDIR);
      const out = memory.bytes(buffer, length);
      const path = directory.root.below ? undefined : locate(directory);
      const names = (cookie !== 0n && directory.listing) || list(directory, path);
      let used = 0;
      for (let index = Number(unsigned(cookie)); used < out.length; index++) {
        const name = names[index];
        if (name === undefined) break;
        const stats = examine(directory, path, name);
        // The last entry is cut short, which tells the guest that there is more.
        if (stats) used += direntOf(name, index + 1, stats).copy(out, used);
      }
      putU32(memory, result, used);
    },
  };
}
