// The half of node:fs that reads.
import { bufferOf } from "../memory";
import { host, query } from "../natives";
import { pathOf } from "../url";
import { from, type NodeBuffer } from "./buffer";

type Options = string | { encoding?: string; withFileTypes?: boolean; throwIfNoEntry?: boolean } | undefined;

const opened = new Map<number, { path: string; bytes: NodeBuffer; at: number }>();
let lastDescriptor = 2;

const failure = (code: string, cause: string) => Object.assign(new Error(`${code}: ${cause}`), { code });
const readOnly = () => failure("EROFS", "the sandbox cannot write files");
const optionsOf = (options: Options) =>
  typeof options === "string" ? { encoding: options } : (options ?? {});

/** The parts of a file's status that the sandbox does not show. */
const HIDDEN = { dev: 0, ino: 0, nlink: 1, uid: 0, gid: 0, rdev: 0, blksize: 4096, blocks: 0 };

class Entry {
  constructor(private readonly kind: string) {}

  isFile = () => this.kind === "file";
  isDirectory = () => this.kind === "folder";
  /** The host follows links, and hides devices, pipes and sockets. */
  isSymbolicLink = () => false;
  isBlockDevice = () => false;
  isCharacterDevice = () => false;
  isFIFO = () => false;
  isSocket = () => false;
}

function fileAt(descriptor: number) {
  const file = opened.get(descriptor);
  if (file) return file;
  throw failure("EBADF", "there is no such open file");
}

function stat(path: unknown, options?: Options) {
  try {
    const { kind, size, mtimeMs } = query("stat", pathOf(path));
    const mode = kind === "file" ? 0o100444 : 0o40555;
    const times = { atimeMs: mtimeMs, ctimeMs: mtimeMs, mtimeMs, mtime: new Date(mtimeMs) };
    return Object.assign(new Entry(kind), HIDDEN, times, { size, mode });
  } catch (error) {
    if (optionsOf(options).throwIfNoEntry === false) return undefined;
    throw error;
  }
}

/** Each by its name without "Sync". */
const READING = {
  stat,
  lstat: stat,
  fstat: (descriptor: number) => stat(fileAt(descriptor).path),
  realpath: (path: unknown) => query("realPath", pathOf(path)),
  readlink(path: unknown): never {
    stat(path);
    throw failure("EINVAL", "the sandbox shows no links");
  },
  access(path: unknown, mode = 0) {
    stat(path);
    if (mode & 2) throw readOnly();
  },
  readFile(path: unknown, options?: Options) {
    const bytes = typeof path === "number" ? fileAt(path).bytes : from(host.readFile(pathOf(path)));
    const { encoding } = optionsOf(options);
    return encoding ? bytes.toString(encoding) : bytes;
  },
  readdir: (path: unknown, options?: Options) =>
    query("list", pathOf(path)).map(([name, kind]) =>
      optionsOf(options).withFileTypes
        ? Object.assign(new Entry(kind), { name, parentPath: pathOf(path) })
        : name,
    ),
  open(path: unknown, flags: string | number = "r") {
    if (typeof flags === "number" ? flags & 3 : flags !== "r") throw readOnly();
    opened.set(++lastDescriptor, { path: pathOf(path), bytes: from(host.readFile(pathOf(path))), at: 0 });
    return lastDescriptor;
  },
  read(
    descriptor: number,
    target: Uint8Array,
    offset = 0,
    length = target.length - offset,
    position?: number | null,
  ) {
    if (descriptor === 0) return 0;
    const file = fileAt(descriptor);
    const moves = !(typeof position === "number" && position >= 0);
    const start = moves ? file.at : position;
    const count = file.bytes.copy(target, offset, start, start + length);
    if (moves) file.at += count;
    return count;
  },
  close: (descriptor: number) => void opened.delete(descriptor),
  write(descriptor: number, data: string | Uint8Array, offset = 0, length?: number) {
    if (descriptor !== 1 && descriptor !== 2) throw readOnly();
    const bytes = typeof data === "string" ? from(data) : from(bufferOf(data), offset, length);
    host.log(bytes.toString().replace(/\n$/, ""), descriptor === 2);
    return bytes.length;
  },
};

/** They are those of Linux. A Go program reads the flags as it starts, and panics if one is missing. */
export const constants = {
  ...{ F_OK: 0, X_OK: 1, W_OK: 2, R_OK: 4 },
  ...{ O_RDONLY: 0, O_WRONLY: 1, O_RDWR: 2, O_CREAT: 64, O_EXCL: 128, O_TRUNC: 512, O_APPEND: 1024 },
  ...{ O_NOCTTY: 256, O_NONBLOCK: 2048, O_DIRECTORY: 65536, O_NOFOLLOW: 131072, O_SYNC: 1052672 },
  ...{ S_IFMT: 0o170000, S_IFREG: 0o100000, S_IFDIR: 0o40000, S_IFLNK: 0o120000 },
};
const existsSync = (path: unknown) => stat(path, { throwIfNoEntry: false }) !== undefined;

export const writeSync = READING.write;

export function makeFs(): { promises: object } {
  const fs: Record<string, unknown> = { constants, existsSync, Stats: Entry, Dirent: Entry };
  const promises: Record<string, unknown> = { constants };
  for (const [name, run] of Object.entries(READING) as [string, (...args: unknown[]) => unknown][]) {
    const promised = async (...args: unknown[]) => run(...args);
    const withCallback = (...args: unknown[]) => {
      const done = args.pop() as (error: unknown, result?: unknown) => void;
      promised(...args).then((result) => done(null, result), done);
    };
    fs[`${name}Sync`] = Object.assign(run, { native: run });
    fs[name] = Object.assign(withCallback, { native: withCallback });
    // That one would give an object, and not a descriptor.
    if (name !== "open") promises[name] = promised;
  }
  return { ...fs, promises };
}
