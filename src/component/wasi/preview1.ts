// WASI 0.2 is written against the functions of preview 1, so that both go through one jail.
import { PAGE } from "../../config/limits";
import { GuestMemory } from "../../memory/memory";
import type { WasiFunctions } from "../../wasi/options";

/** A function of WASI 0.2, by its name in WIT. Where that gives a `result`, it returns the value or throws `Failed`. */
export type Functions = Record<string, (...args: never[]) => unknown>;

export const methodsOf = (resource: string, methods: Functions): Functions =>
  Object.fromEntries(Object.entries(methods).map(([name, run]) => [`[method]${resource}.${name}`, run]));

/** Not an Error: programs fail calls by the thousand, and stack traces cost. */
export class Failed {
  constructor(readonly value?: unknown) {}
}

/** The most that one read or write moves. */
export const CHUNK = 1024 * 1024;
/** Where results go in the scratch memory. Arguments follow them. */
export const [OUT, DATA] = [0, 128];

// biome-ignore format: several to a row
const ERROR_CODES: Record<number, string> = {
  2: "access", 6: "would-block", 7: "already", 8: "bad-descriptor", 10: "busy", 16: "deadlock", 19: "quota",
  20: "exist", 22: "file-too-large", 25: "illegal-byte-sequence", 26: "in-progress", 27: "interrupted",
  28: "invalid", 31: "is-directory", 32: "loop", 34: "too-many-links", 35: "message-size", 37: "name-too-long",
  43: "no-device", 44: "no-entry", 46: "no-lock", 48: "insufficient-memory", 51: "insufficient-space",
  52: "unsupported", 54: "not-directory", 55: "not-empty", 56: "not-recoverable", 58: "unsupported", 59: "no-tty",
  60: "no-such-device", 61: "overflow", 63: "not-permitted", 64: "pipe", 69: "read-only", 70: "invalid-seek",
  74: "text-file-busy", 75: "cross-device", 76: "not-permitted",
};

export type Argument = number | bigint | Buffer;
/** Gives an errno's name in one of the packages of WASI 0.2. */
type Naming = (errno: number) => string;

const fileErrorOf: Naming = (errno) => ERROR_CODES[errno] ?? "io";

/** A stream may outlive its descriptor, so it is closed when the last of them goes. */
export class SharedDescriptor {
  private users = 1;

  constructor(
    readonly fd: number,
    private readonly close?: () => void,
  ) {}

  /** Gives the `drop` of one more user. */
  share(): () => void {
    this.users++;
    return () => this.drop();
  }

  drop(): void {
    if (--this.users === 0) this.close?.();
  }
}

export class Preview1 {
  private readonly scratch = new WebAssembly.Memory({ initial: 1 });
  private readonly memory = new GuestMemory();
  private readonly functions: WasiFunctions;

  constructor(open: (memory: GuestMemory) => WasiFunctions) {
    this.memory.attach(this.scratch);
    this.functions = open(this.memory);
  }

  /** A range of the scratch memory, which grows to hold it. It is void after the next use. */
  bytes(pointer: number, length: number): Buffer {
    const lacking = pointer + length - this.memory.size;
    if (lacking > 0) this.scratch.grow(Math.ceil(lacking / PAGE));
    return this.memory.bytes(pointer, length);
  }

  /** A Buffer stands for a path's pointer and length. Gives the bytes at OUT, or throws the `error-code`. */
  call(name: string, ...args: Argument[]): Buffer {
    return this.callWith(fileErrorOf, name, args);
  }

  callWith(naming: Naming, name: string, args: Argument[]): Buffer {
    let at = DATA;
    const flat = args.flatMap((arg) => {
      if (typeof arg !== "object") return arg;
      if (arg.length > CHUNK) throw new Failed("name-too-long");
      this.bytes(at, arg.length).set(arg);
      at += arg.length;
      return [at - arg.length, arg.length];
    });
    const errno = (this.functions[name] as (...args: (number | bigint)[]) => number)(...flat);
    if (errno) throw new Failed(naming(errno));
    return this.bytes(OUT, DATA);
  }

  /** A drop has no result to put an error in. */
  close(fd: number): void {
    (this.functions.fd_close as (fd: number) => number)(fd);
  }

  /** The arguments for one buffer at DATA, which has these bytes or room for so many. */
  iovec(content: Buffer | number): [number, number] {
    const [at, length] = [OUT + 8, typeof content === "number" ? content : content.length];
    const head = this.bytes(OUT, DATA + length);
    head.writeUInt32LE(DATA, at);
    head.writeUInt32LE(length, at + 4);
    if (typeof content !== "number") head.set(content, DATA);
    return [at, 1];
  }

  /** A copy of what has been read to DATA. */
  data(length: number): Buffer {
    return Buffer.from(this.bytes(DATA, length));
  }

  /** Without an offset it reads a stream. Nothing means the end. */
  read(fd: number, most: number, offset?: bigint, naming = fileErrorOf): Buffer {
    return this.data(this.transfer("read", fd, Math.min(most, CHUNK), offset, naming));
  }

  write(fd: number, bytes: Buffer, offset?: bigint, naming = fileErrorOf): void {
    for (let done = 0; done < bytes.length; ) {
      const position = offset === undefined ? offset : offset + BigInt(done);
      const moved = this.transfer("write", fd, bytes.subarray(done, done + CHUNK), position, naming);
      if (moved === 0) throw new Failed("io");
      done += moved;
    }
  }

  private transfer(
    verb: string,
    fd: number,
    content: Buffer | number,
    offset: bigint | undefined,
    naming: Naming,
  ): number {
    const [name, position] = offset === undefined ? [`fd_${verb}`, []] : [`fd_p${verb}`, [offset]];
    return this.callWith(naming, name, [fd, ...this.iovec(content), ...position, OUT]).readUInt32LE(0);
  }
}
