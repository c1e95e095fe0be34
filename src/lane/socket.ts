import { openSync, readSync, writeSync } from "node:fs";
import { codeOf } from "../faults/errors";
import { Backoff } from "./backoff";
import { type ByteStream, FrameWriter, Kind, LaneClosed } from "./frames";

/** Where a lane's editor listens. Each side proves itself with half of the secret: see lane/listener.lua. */
export interface Endpoint {
  address: string;
  secret: string;
}

/** How long a pipe may stay busy with other clients. */
const BUSY_MS = 10_000;

/** Loaded at first use, which the host's main thread would otherwise do before it starts its first worker. */
const connect = (address: string) => (require("node:net") as typeof import("node:net")).connect(address);

interface PipeHandle {
  fd: number;
  readStop(): void;
  setBlocking(blocking: boolean): void;
}

function openPipe(address: string): number {
  for (const deadline = Date.now() + BUSY_MS; ; ) {
    try {
      return openSync(address, "r+");
    } catch (error) {
      if (codeOf(error) !== "EBUSY" || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** A blocking descriptor for the editor's socket. This is the one use of Node's private API. */
function openDescriptor(address: string): Promise<number> {
  if (process.platform === "win32") return Promise.resolve(openPipe(address));
  return new Promise((resolve, reject) => {
    const socket = connect(address).on("error", reject);
    socket.on("connect", () => {
      const handle = (socket as unknown as { _handle: PipeHandle })._handle;
      handle.readStop();
      handle.setBlocking(true);
      resolve(handle.fd);
    });
  });
}

/** A call that a signal cut short is repeated; any other error ends the worker. */
function rethrowUnlessInterrupted(error: unknown): void {
  const code = codeOf(error);
  if (code === "EINTR") return;
  throw code === "EPIPE" || code === "ECONNRESET" || code === "EOF" ? new LaneClosed() : error;
}

/** The worker's end of its lane. Imports are synchronous, so it blocks. */
class Lane implements ByteStream {
  private counter: number | undefined;
  private readonly sent = new Int32Array(1);
  private received = 0;
  private readonly backoff = new Backoff();

  constructor(private readonly descriptor: number) {}

  watch(counterPath: string): void {
    try {
      this.counter = openSync(counterPath, "r");
    } catch {
      // A host in another PID namespace cannot see it, and simply blocks.
    }
  }

  read(into: Buffer, offset: number, length: number): number {
    if (this.counter !== undefined && this.backoff.shouldPoll()) this.poll(this.counter);
    for (;;) {
      try {
        const count = readSync(this.descriptor, into, offset, length, null);
        this.received = (this.received + count) | 0;
        return count;
      } catch (error) {
        rethrowUnlessInterrupted(error);
      }
    }
  }

  write(bytes: Uint8Array, length: number): void {
    for (let sent = 0; sent < length; ) {
      try {
        sent += writeSync(this.descriptor, bytes, sent, length - sent);
      } catch (error) {
        rethrowUnlessInterrupted(error);
      }
    }
  }

  /** Node reports an empty socket by throwing, which takes eight times as long as a look at the counter. */
  private poll(counter: number): void {
    if (this.isBehind(counter)) return;
    const deadline = performance.now() + this.backoff.pollTime;
    do {
      if (this.isBehind(counter)) {
        this.backoff.hit();
        return;
      }
    } while (performance.now() < deadline);
    this.backoff.miss();
  }

  private isBehind(counter: number): boolean {
    readSync(counter, this.sent, 0, 4, 0);
    return (((this.sent[0] as number) - this.received) | 0) > 0;
  }
}

const halves = (secret: string): [Buffer, Buffer] => [
  Buffer.from(secret.slice(0, secret.length / 2)),
  Buffer.from(secret.slice(secret.length / 2)),
];

export async function openLane({ address, secret }: Endpoint): Promise<ByteStream> {
  const descriptor = await openDescriptor(address);
  const [proof, expected] = halves(secret);
  // A lane of its own, because the editor's count of sent bytes starts after this.
  const greeting = new Lane(descriptor);
  greeting.write(proof, proof.length);
  const answer = Buffer.alloc(expected.length);
  for (let at = 0; at < answer.length; ) {
    const count = greeting.read(answer, at, answer.length - at);
    if (count === 0) throw new LaneClosed();
    at += count;
  }
  if (!answer.equals(expected)) throw new Error(`another program than the editor listens at ${address}`);
  return new Lane(descriptor);
}

/** A socket to the editor that only sends frames, for a thread that must not block. */
export function frameSocket({ address, secret }: Endpoint) {
  const socket = connect(address).on("error", () => {});
  socket.resume().write(halves(secret)[0]);
  const write = (bytes: Uint8Array, length: number) => socket.write(Buffer.from(bytes.subarray(0, length)));
  const frames = new FrameWriter({ write });
  function send(kind: number, word: number, payload: Buffer): void {
    frames.put(kind, word, payload);
    frames.flush();
  }
  return { socket, send };
}

/** Fails the first call of a worker that never connected. If it did, the address is gone and nothing happens. */
export function reportFailedStart(endpoint: Endpoint, cause: string): void {
  frameSocket(endpoint).send(Kind.faulted, 0, Buffer.from(cause));
}
