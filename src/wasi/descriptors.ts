// Calls about descriptors themselves, whatever they stand for.
import { closeSync, constants, fdatasyncSync, fsyncSync, openSync } from "node:fs";
import { type Calls, type Context, unsigned } from "./context";
import { fail } from "./errno";
import { bytesOf } from "./names";
import { setAppend } from "./open";
import type { WasiOptions } from "./options";
import { locate } from "./resolve";
import { Right } from "./rights";
import { Filetype, socketTypeOf } from "./stat";
import { checkRights, type Descriptor, Flag } from "./table";
import { WINDOWS } from "./windows";

/** Stdio is of unknown type, as a pipe is. A character device that cannot seek passes for a terminal. */
const FILETYPES: Partial<Record<Descriptor["kind"], number>> = {
  file: Filetype.FILE,
  directory: Filetype.DIRECTORY,
  null: Filetype.CHARACTER,
};

export function descriptorCalls({ memory, table }: Context, { terminal }: WasiOptions): Calls {
  function mountName(fd: number): Buffer {
    const descriptor = table.get(fd);
    return descriptor.kind === "directory" && descriptor.preopened
      ? bytesOf(descriptor.root.guest)
      : fail("BADF");
  }

  function sync(fd: number, right: number, flush: (hostFd: number) => void): void {
    const descriptor = table.get(fd);
    if (descriptor.kind !== "file" && descriptor.kind !== "directory") fail("INVAL");
    checkRights(descriptor, right);
    if (descriptor.kind === "file") {
      // Windows flushes only what is open for writing.
      if (!WINDOWS || descriptor.access !== constants.O_RDONLY) flush(descriptor.hostFd);
      return;
    }
    // Windows cannot flush a directory, and a made-up one has nothing to flush.
    if (WINDOWS || descriptor.root.below) return;
    const hostFd = openSync(bytesOf(locate(descriptor)), constants.O_RDONLY | constants.O_DIRECTORY);
    try {
      flush(hostFd);
    } finally {
      closeSync(hostFd);
    }
  }

  return {
    fd_close: (fd: number) => table.close(fd),
    fd_renumber: (from: number, to: number) => table.renumber(from, to),
    fd_sync: (fd: number) => sync(fd, Right.FD_SYNC, fsyncSync),
    fd_datasync: (fd: number) => sync(fd, Right.FD_DATASYNC, fdatasyncSync),

    fd_fdstat_get(fd: number, result: number) {
      const descriptor = table.get(fd);
      const { flags, rights, inheriting } = descriptor;
      const type = descriptor.kind === "socket" ? socketTypeOf(descriptor) : FILETYPES[descriptor.kind];
      const fdstat = memory.bytes(result, 24).fill(0);
      fdstat.writeUInt8(type ?? (terminal ? Filetype.CHARACTER : Filetype.UNKNOWN), 0);
      fdstat.writeUInt16LE(flags, 2);
      fdstat.writeUInt32LE(rights, 8);
      fdstat.writeUInt32LE(inheriting, 16);
    },

    fd_fdstat_set_flags(fd: number, flags: number) {
      const descriptor = table.get(fd, Right.FD_FDSTAT_SET_FLAGS);
      if (flags & ~Flag.ALL) fail("INVAL");
      if (descriptor.kind === "file" && (flags ^ descriptor.flags) & Flag.APPEND) {
        setAppend(descriptor, (flags & Flag.APPEND) !== 0);
      }
      descriptor.flags = flags;
    },

    fd_fdstat_set_rights(fd: number, rights: bigint, inheriting: bigint) {
      const descriptor = table.get(fd);
      const gained =
        (unsigned(rights) & ~BigInt(descriptor.rights)) |
        (unsigned(inheriting) & ~BigInt(descriptor.inheriting));
      if (gained) fail("NOTCAPABLE");
      descriptor.rights = Number(rights);
      descriptor.inheriting = Number(inheriting);
    },

    fd_prestat_get(fd: number, result: number) {
      const { length } = mountName(fd);
      memory.bytes(result, 8).fill(0).writeUInt32LE(length, 4);
    },

    fd_prestat_dir_name(fd: number, result: number, room: number) {
      const name = mountName(fd);
      if (room >>> 0 < name.length) fail("NAMETOOLONG");
      memory.write(result, name);
    },
  };
}
