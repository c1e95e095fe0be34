// wasi:filesystem. Paths, mounts and rights are all preview 1's to judge.
import { isUtf8 } from "node:buffer";
import { Right } from "../../wasi/rights";
import type { Tagged } from "../types";
import type { InputStream, OutputStream, StreamError } from "./io";
import {
  CHUNK,
  DATA,
  Failed,
  type Functions,
  methodsOf,
  OUT,
  type Preview1,
  SharedDescriptor,
} from "./preview1";
import { datetime, SECOND } from "./process";

type Flags = Record<string, boolean>;

/** By preview 1's numbers. */
const TYPES = [
  "unknown",
  "block-device",
  "character-device",
  "directory",
  "regular-file",
  "socket",
  "socket",
  "symbolic-link",
];
const FIRST_MOUNT = 3;
const [DIRENT, LISTING, LONGEST_LINK] = [24, 16 * 1024, 64 * 1024];
const ADVICE = ["normal", "sequential", "random", "will-need", "dont-need", "no-reuse"];

const maskOf = (flags: Flags, ...names: string[]) =>
  names.reduce((all, name, bit) => (flags[name] ? all | (1 << bit) : all), 0);
const lookup = (flags: Flags) => maskOf(flags, "symlink-follow");

function textOf(bytes: Buffer): Buffer {
  if (!isUtf8(bytes)) throw new Failed("illegal-byte-sequence");
  return Buffer.from(bytes);
}

function statOf(filestat: Buffer) {
  const time = (at: number) => datetime(filestat.readBigUInt64LE(at));
  return {
    type: TYPES[filestat.readUInt8(16)],
    "link-count": filestat.readBigUInt64LE(24),
    size: filestat.readBigUInt64LE(32),
    "data-access-timestamp": time(40),
    "data-modification-timestamp": time(48),
    "status-change-timestamp": time(56),
  };
}

const hashOf = (filestat: Buffer) => ({
  lower: filestat.readBigUInt64LE(8),
  upper: filestat.readBigUInt64LE(0),
});

/** The two times and the flags of preview 1. */
function timesOf(...both: Tagged[]): [bigint, bigint, number] {
  const [access = 0n, change = 0n] = both.map(({ value }) => {
    const { seconds, nanoseconds } = (value ?? datetime(0n)) as ReturnType<typeof datetime>;
    const time = seconds * SECOND + BigInt(nanoseconds);
    if (time >= 2n ** 64n) throw new Failed("overflow");
    return time;
  });
  const [first = 0, second = 0] = both.map(({ tag }) => ["no-change", "timestamp", "now"].indexOf(tag));
  return [access, change, first | (second << 2)];
}

class Descriptor extends SharedDescriptor {
  constructor(
    fd: number,
    readonly flags: Flags,
    close?: () => void,
  ) {
    super(fd, close);
  }
}

export function filesystemInterfaces(preview1: Preview1): Record<string, Functions> {
  const call = preview1.call.bind(preview1);
  const stat = ({ fd }: Descriptor) => call("fd_filestat_get", fd, OUT);
  const statAt = ({ fd }: Descriptor, how: Flags, path: Buffer) =>
    call("path_filestat_get", fd, lookup(how), path, OUT);

  function mounts(): [Descriptor, Buffer][] {
    const found: [Descriptor, Buffer][] = [];
    for (let fd = FIRST_MOUNT; ; fd++) {
      try {
        const length = call("fd_prestat_get", fd, OUT).readUInt32LE(4);
        const name = preview1.bytes(DATA, length);
        call("fd_prestat_dir_name", fd, DATA, length);
        found.push([
          new Descriptor(fd, { read: true, "mutate-directory": true }),
          Buffer.from(name.toString()),
        ]);
      } catch (error) {
        if (error instanceof Failed) return found;
        throw error;
      }
    }
  }

  function open(parent: Descriptor, how: Flags, path: Buffer, opening: Flags, flags: Flags): Descriptor {
    const rights = BigInt((flags.read ? Right.FD_READ : 0) | (flags.write ? Right.FD_WRITE : 0));
    const mode = maskOf(opening, "create", "directory", "exclusive", "truncate");
    const syncing = maskOf(
      flags,
      "",
      "data-integrity-sync",
      "",
      "requested-write-sync",
      "file-integrity-sync",
    );
    const fd = call("path_open", parent.fd, lookup(how), path, mode, rights, 0n, syncing, OUT).readUInt32LE(
      0,
    );
    return new Descriptor(fd, flags, () => preview1.close(fd));
  }

  /** A transfer of nothing fails now, as the first real one would. */
  function reader(file: Descriptor, start: bigint): InputStream {
    let offset = start;
    preview1.read(file.fd, 0, 0n);
    function read(most: number): Buffer {
      const bytes = preview1.read(file.fd, most, offset);
      offset += BigInt(bytes.length);
      return bytes;
    }
    return { read, drop: file.share() };
  }

  /** Without a start it appends. */
  function writer(file: Descriptor, start?: bigint): OutputStream {
    let offset = start;
    call("fd_pwrite", file.fd, OUT, 0, 0n, OUT);
    function write(bytes: Buffer): void {
      preview1.write(file.fd, bytes, offset ?? statOf(stat(file)).size);
      if (offset !== undefined) offset += BigInt(bytes.length);
    }
    return { write, drop: file.share() };
  }

  function listing(directory: Descriptor) {
    let cookie = 0n;
    let unread = Buffer.alloc(0);
    const isWhole = () => unread.length >= DIRENT && unread.length >= DIRENT + unread.readUInt32LE(16);
    function fill(): void {
      const room = preview1.bytes(DATA, LISTING);
      unread = Buffer.from(
        room.subarray(0, call("fd_readdir", directory.fd, DATA, LISTING, cookie, OUT).readUInt32LE(0)),
      );
    }
    function next(): unknown {
      if (!isWhole()) fill();
      if (!isWhole()) return undefined;
      const [entry, end] = [unread, DIRENT + unread.readUInt32LE(16)];
      [cookie, unread] = [entry.readBigUInt64LE(0), entry.subarray(end)];
      const name = textOf(entry.subarray(DIRENT, end));
      return /^\.\.?$/.test(`${name}`) ? next() : { type: TYPES[entry.readUInt8(20)], name };
    }
    fill();
    return { next, drop: directory.share() };
  }

  const methods: Functions = {
    "read-via-stream": reader,
    "write-via-stream": writer,
    "append-via-stream": writer,
    advise: ({ fd }: Descriptor, offset: bigint, length: bigint, advice: string) =>
      call("fd_advise", fd, offset, length, ADVICE.indexOf(advice)),
    "sync-data": ({ fd }: Descriptor) => call("fd_datasync", fd),
    sync: ({ fd }: Descriptor) => call("fd_sync", fd),
    "get-flags": ({ flags }: Descriptor) => flags,
    "get-type": ({ fd }: Descriptor) => TYPES[call("fd_fdstat_get", fd, OUT).readUInt8(0)],
    "set-size": ({ fd }: Descriptor, size: bigint) => call("fd_filestat_set_size", fd, size),
    "set-times": ({ fd }: Descriptor, access: Tagged, change: Tagged) =>
      call("fd_filestat_set_times", fd, ...timesOf(access, change)),
    read({ fd }: Descriptor, length: bigint, offset: bigint) {
      const bytes = preview1.read(fd, Number(length), offset);
      return [bytes, bytes.length < Math.min(Number(length), CHUNK)];
    },
    write({ fd }: Descriptor, bytes: Buffer, offset: bigint) {
      preview1.write(fd, bytes, offset);
      return BigInt(bytes.length);
    },
    "read-directory": listing,
    "create-directory-at": ({ fd }: Descriptor, path: Buffer) => call("path_create_directory", fd, path),
    stat: (file: Descriptor) => statOf(stat(file)),
    "stat-at": (parent: Descriptor, how: Flags, path: Buffer) => statOf(statAt(parent, how, path)),
    "set-times-at": ({ fd }: Descriptor, how: Flags, path: Buffer, access: Tagged, change: Tagged) =>
      call("path_filestat_set_times", fd, lookup(how), path, ...timesOf(access, change)),
    "link-at": ({ fd }: Descriptor, how: Flags, path: Buffer, to: Descriptor, toPath: Buffer) =>
      call("path_link", fd, lookup(how), path, to.fd, toPath),
    "open-at": open,
    "readlink-at"({ fd }: Descriptor, path: Buffer) {
      const target = DATA + Math.min(path.length, CHUNK);
      const room = preview1.bytes(target, LONGEST_LINK);
      return textOf(
        room.subarray(0, call("path_readlink", fd, path, target, LONGEST_LINK, OUT).readUInt32LE(0)),
      );
    },
    "remove-directory-at": ({ fd }: Descriptor, path: Buffer) => call("path_remove_directory", fd, path),
    "rename-at": ({ fd }: Descriptor, path: Buffer, to: Descriptor, toPath: Buffer) =>
      call("path_rename", fd, path, to.fd, toPath),
    "symlink-at": ({ fd }: Descriptor, target: Buffer, path: Buffer) =>
      call("path_symlink", target, fd, path),
    "unlink-file-at": ({ fd }: Descriptor, path: Buffer) => call("path_unlink_file", fd, path),
    "is-same-object"(...both: Descriptor[]) {
      try {
        return new Set(both.map((file) => stat(file).toString("hex", 0, 16))).size === 1;
      } catch (error) {
        if (error instanceof Failed) return false;
        throw error;
      }
    },
    "metadata-hash": (file: Descriptor) => hashOf(stat(file)),
    "metadata-hash-at": (parent: Descriptor, how: Flags, path: Buffer) => hashOf(statAt(parent, how, path)),
  };

  return {
    "filesystem/preopens": { "get-directories": mounts },
    "filesystem/types": {
      ...methodsOf("descriptor", methods),
      "[method]directory-entry-stream.read-directory-entry": (stream: ReturnType<typeof listing>) =>
        stream.next(),
      "filesystem-error-code": ({ code }: StreamError) => code,
    },
  };
}
