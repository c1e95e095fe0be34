// WASI 0.2 is written against the functions of preview 1, so that both go through one jail.
import { PAGE } from "../../config/limits";
import { GuestMemory } from "../../memory/memory";
import type { WasiFunctions } from "../../wasi/options";

/** A function of WASI 0.2, by its name in WIT. Where that gives a `result`, it returns the value or throws `Failed`. */
export type Functions = Record<string, (...args: never[]) => unknown>;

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

type Argument = number | bigint | Buffer;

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
    let at = DATA;
    const flat = args.flatMap((arg) => {
      if (typeof arg !== "object") return arg;
      if (arg.length > CHUNK) throw new Failed("name-too-long");
      this.bytes(at, arg.length).set(arg);
      at += arg.length;
      return [at - arg.length, arg.length];
    });
    const errno = (this.functions[name] as (...args: (number | bigint)[]) => number)(...flat);
    if (errno) throw new Failed(ERROR_CODES[errno] ?? "io");
    return this.bytes(OUT, DATA);
  }

  /** Without an offset it reads a stream. Nothing means the end. */
  read(fd: number, most: number, offset?: bigint): Buffer {
    return Buffer.from(this.bytes(DATA, this.transfer("read", fd, Math.min(most, CHUNK), offset)));
  }

  write(fd: number, bytes: Buffer, offset?: bigint): void {
    for (let done = 0; done < bytes.length; ) {
      const piece = bytes.subarray(done, done + CHUNK);
      this.bytes(DATA, piece.length).set(piece);
      const moved = this.transfer(
        "write",
        fd,
        piece.length,
        offset === undefined ? offset : offset + BigInt(done),
      );
      if (moved === 0) throw new Failed("io");
      done += moved;
    }
  }

  private transfer(verb: string, fd: number, length: number, offset: bigint | undefined): number {
    const iovec = OUT + 8;
    const head = this.bytes(OUT, DATA + length);
    head.writeUInt32LE(DATA, iovec);
    head.writeUInt32LE(length, iovec + 4);
    const result =
      offset === undefined
        ? this.call(`fd_${verb}`, fd, iovec, 1, OUT)
        : this.call(`fd_p${verb}`, fd, iovec, 1, offset, OUT);
    return result.readUInt32LE(0);
  }
}
