import { closeSync } from "node:fs";
import { fail } from "./errno";
import type { WasiOptions } from "./options";
import { ALL_RIGHTS, DIRECTORY_RIGHTS, Right, STREAM_RIGHTS } from "./rights";
import type { Root, Route } from "./route";
import type { Manner, Socket } from "./sockets/socket";

const MAX_DESCRIPTORS = 1024;

export const Flag = { APPEND: 1, DSYNC: 2, NONBLOCK: 4, RSYNC: 8, SYNC: 16, ALL: 31 } as const;

interface Shared {
  rights: number;
  inheriting: number;
  flags: number;
}

export interface Input extends Shared {
  kind: "stdin";
  unread: Uint8Array;
  /** None once it has ended. */
  refill: WasiOptions["refill"];
}

export interface Output extends Shared {
  kind: "stdout" | "stderr";
}

/** It is always at its end, and forgets what it is given. */
export interface Null extends Shared {
  kind: "null";
}

/** Always a regular file. */
export interface File extends Shared {
  kind: "file";
  hostFd: number;
  /** O_RDONLY, O_WRONLY or O_RDWR. */
  access: number;
  /** Where it was when opened. */
  path: string;
  /** Whether its mount allows changes. */
  writable: boolean;
  /** Node has no lseek, so each read and write names its position. */
  position: number;
}

/** Holds no host descriptor: each use walks its route again. */
export interface Directory extends Shared, Route {
  kind: "directory";
  preopened: boolean;
  /** The names that fd_readdir's cookies count through. */
  listing?: string[];
}

export interface SocketDescriptor extends Shared {
  kind: "socket";
  socket: Socket;
}

export type Descriptor = Input | Output | Null | File | Directory | SocketDescriptor;

export const mannerOf = ({ flags }: SocketDescriptor): Manner => ({
  nonblocking: (flags & Flag.NONBLOCK) !== 0,
});

/** Reading or writing what was not opened for it is EBADF, as in POSIX. */
export function checkRights(descriptor: Descriptor, rights: number): void {
  const missing = rights & ~descriptor.rights;
  if (missing) fail(missing & (Right.FD_READ | Right.FD_WRITE) ? "BADF" : "NOTCAPABLE");
}

/** A guest's open descriptors. */
export class Table {
  private readonly slots: (Descriptor | undefined)[];

  constructor(
    private readonly options: WasiOptions,
    roots: Root[],
  ) {
    const { stdin, refill } = options;
    const stream = (right: number): Shared => ({ rights: STREAM_RIGHTS | right, inheriting: 0, flags: 0 });
    const mount: Shared = { rights: DIRECTORY_RIGHTS, inheriting: ALL_RIGHTS, flags: 0 };
    this.slots = [
      { kind: "stdin", unread: stdin, refill, ...stream(Right.FD_READ) },
      { kind: "stdout", ...stream(Right.FD_WRITE) },
      { kind: "stderr", ...stream(Right.FD_WRITE) },
      ...roots.map((root): Directory => ({ kind: "directory", root, steps: [], preopened: true, ...mount })),
    ];
  }

  get(fd: number, rights = 0): Descriptor {
    const descriptor = this.slots[fd >>> 0] ?? fail("BADF");
    checkRights(descriptor, rights);
    return descriptor;
  }

  seekable(fd: number, rights: number): File | Null {
    const descriptor = this.get(fd);
    if (descriptor.kind === "directory") fail("ISDIR");
    if (descriptor.kind !== "file" && descriptor.kind !== "null") fail("SPIPE");
    checkRights(descriptor, rights);
    return descriptor;
  }

  directory(fd: number, rights: number): Directory {
    const descriptor = this.get(fd);
    if (descriptor.kind !== "directory") fail("NOTDIR");
    checkRights(descriptor, rights);
    return descriptor;
  }

  socket(fd: number, rights = 0): SocketDescriptor {
    const descriptor = this.get(fd);
    if (descriptor.kind !== "socket") fail("NOTSOCK");
    checkRights(descriptor, rights);
    return descriptor;
  }

  directories(): Directory[] {
    return this.slots.filter((descriptor) => descriptor?.kind === "directory");
  }

  /** For mounts that now stand for another folder: what was opened through them leads nowhere. */
  cutOff(moved: Root[]): void {
    for (const directory of this.directories().filter(({ root }) => moved.includes(root))) {
      directory.listing = undefined;
      if (!directory.preopened) directory.root = { ...directory.root, path: "", below: undefined };
    }
  }

  /** Gives the lowest free number. `open` runs only if there is one, so a full table creates no file. */
  add(open: () => Descriptor): number {
    const free = this.slots.indexOf(undefined);
    const fd = free < 0 ? this.slots.length : free;
    if (fd >= MAX_DESCRIPTORS) fail("MFILE");
    this.slots[fd] = open();
    return fd;
  }

  close(fd: number): void {
    this.replace(fd, undefined);
  }

  renumber(from: number, to: number): void {
    const moved = this.get(from);
    if (moved === this.get(to)) return;
    this.slots[from >>> 0] = undefined;
    this.replace(to, moved);
  }

  closeAll(): void {
    for (const descriptor of this.slots.splice(0)) {
      try {
        if (descriptor?.kind === "file") closeSync(descriptor.hostFd);
        else if (descriptor?.kind === "socket") descriptor.socket.close();
      } catch {
        // A failed close still frees the descriptor, and no guest is left to tell.
      }
    }
  }

  private replace(fd: number, next: Descriptor | undefined): void {
    const old = this.get(fd);
    this.slots[fd >>> 0] = next;
    if (old.kind === "file") closeSync(old.hostFd);
    else if (old.kind === "socket") old.socket.close();
    else if (old.kind === "stdout" || old.kind === "stderr") this.options.closeOutput?.(old.kind);
  }
}
