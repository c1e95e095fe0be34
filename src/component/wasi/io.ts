// wasi:io. Files are always ready, so only clocks, stdin, sockets and unsent requests make a guest wait.
import { WRITABLE_BYTES } from "../../net/protocol";
import { CHUNK, DATA, Failed, type Functions, OUT, type Preview1 } from "./preview1";

/** With none of these it is always ready. */
export interface Pollable {
  /** On the monotonic clock. */
  due?: bigint;
  /** A descriptor. */
  readable?: number;
  writable?: number;
  /** It is waiting for the guest itself to do something. */
  pending?(): boolean;
}

export interface InputStream {
  /** Nothing means the end. */
  read(most: number): Buffer;
  pollable?: Pollable;
  drop?(): void;
}

export interface OutputStream {
  write(bytes: Buffer): void;
  /** Only a socket's has one. */
  pollable?: Pollable;
  drop?(): void;
}

/** The `error` resource. */
export interface StreamError {
  code: string;
}

const [SUBSCRIPTION, EVENT, MOST_POLLED] = [48, 32, 4096];
const [CLOCK, FD_READ, FD_WRITE] = [0, 1, 2];
const [MONOTONIC, ABSOLUTE] = [1, 1];
const NOTHING = Buffer.alloc(0);

function streaming<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Failed)) throw error;
    throw new Failed({
      tag: "last-operation-failed",
      value: { code: `${error.value}` } satisfies StreamError,
    });
  }
}

/** Waits for the first of these, each of which has a time or a descriptor. */
function happened(preview1: Preview1, list: Pollable[]): Pollable[] {
  if (list.length > MOST_POLLED)
    throw new Error(`it waits for more than ${MOST_POLLED} things, which is the limit`);
  const events = DATA + list.length * SUBSCRIPTION;
  const room = preview1.bytes(DATA, list.length * (SUBSCRIPTION + EVENT)).fill(0);
  for (const [index, { due, readable, writable }] of list.entries()) {
    const at = index * SUBSCRIPTION;
    room.writeUInt32LE(index, at);
    room.writeUInt8(due !== undefined ? CLOCK : readable !== undefined ? FD_READ : FD_WRITE, at + 8);
    room.writeUInt32LE(readable ?? writable ?? MONOTONIC, at + 16);
    room.writeBigUInt64LE(due ?? 0n, at + 24);
    room.writeUInt16LE(ABSOLUTE, at + 40);
  }
  const length = preview1.call("poll_oneoff", DATA, events, list.length, OUT).readUInt32LE(0);
  const found = preview1.bytes(events, length * EVENT);
  return Array.from({ length }, (_, index) => list[found.readUInt32LE(index * EVENT)] as Pollable);
}

export const isReady = (preview1: Preview1, pollable: Pollable): boolean =>
  happened(preview1, [pollable, { due: 0n }]).includes(pollable);

export function ioInterfaces(preview1: Preview1): Record<string, Functions> {
  function readyAmong(list: Pollable[], blocking: boolean): number[] {
    const isTimed = ({ due, readable, writable }: Pollable) => (due ?? readable ?? writable) !== undefined;
    const timed = list.filter(isTimed);
    const now = list.filter((pollable) => !isTimed(pollable) && !pollable.pending?.());
    const waits = blocking && now.length === 0;
    // Nothing but the guest could end this wait, so it goes on with what it has.
    if (waits && timed.length === 0) return [...list.keys()];
    const ready = new Set([
      ...now,
      ...(timed.length > 0 ? happened(preview1, waits ? timed : [...timed, { due: 0n }]) : []),
    ]);
    return list.flatMap((pollable, index) => (ready.has(pollable) ? index : []));
  }

  const reader = (blocking: boolean) => (stream: InputStream, most: bigint) => {
    if (most === 0n || (!blocking && stream.pollable && !isReady(preview1, stream.pollable))) return NOTHING;
    const bytes = streaming(() => stream.read(Math.min(Number(most), CHUNK)));
    if (bytes.length === 0) throw new Failed({ tag: "closed" });
    return bytes;
  };
  const write = (stream: OutputStream, bytes: Buffer) => streaming(() => stream.write(bytes));
  function writeZeroes(stream: OutputStream, length: bigint): void {
    if (length > CHUNK) throw new Error("it writes more zeroes than check-write allows");
    write(stream, Buffer.alloc(Number(length)));
  }
  const skipper = (blocking: boolean) => (stream: InputStream, most: bigint) =>
    BigInt(reader(blocking)(stream, most).length);
  const splicer = (blocking: boolean) => (to: OutputStream, from: InputStream, most: bigint) => {
    const bytes = reader(blocking)(from, most);
    write(to, bytes);
    return BigInt(bytes.length);
  };

  return {
    "io/error": { "[method]error.to-debug-string": ({ code }: StreamError) => Buffer.from(code) },
    "io/poll": {
      "[method]pollable.ready": (pollable: Pollable) => readyAmong([pollable], false).length > 0,
      "[method]pollable.block": (pollable: Pollable) => readyAmong([pollable], true),
      poll(list: Pollable[]) {
        if (list.length === 0) throw new Error("it polls an empty list, which would wait for ever");
        return readyAmong(list, true);
      },
    },
    "io/streams": {
      "[method]input-stream.read": reader(false),
      "[method]input-stream.blocking-read": reader(true),
      "[method]input-stream.skip": skipper(false),
      "[method]input-stream.blocking-skip": skipper(true),
      "[method]input-stream.subscribe": (stream: InputStream) => stream.pollable ?? {},
      "[method]output-stream.check-write": ({ pollable }: OutputStream) =>
        BigInt(!pollable ? CHUNK : isReady(preview1, pollable) ? WRITABLE_BYTES : 0),
      "[method]output-stream.write": write,
      "[method]output-stream.blocking-write-and-flush": write,
      "[method]output-stream.flush"() {},
      "[method]output-stream.blocking-flush"() {},
      "[method]output-stream.subscribe": (stream: OutputStream) => stream.pollable ?? {},
      "[method]output-stream.write-zeroes": writeZeroes,
      "[method]output-stream.blocking-write-zeroes-and-flush": writeZeroes,
      "[method]output-stream.splice": splicer(false),
      "[method]output-stream.blocking-splice": splicer(true),
    },
  };
}
