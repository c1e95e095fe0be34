// The service's end of its lane. It has the frames of a guest's lane, but never blocks.
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { frame } from "../../lua/wasm_nvim/config/constants.json";
import { checkPayload } from "../config/limits";
import { type Frame, NO_BYTES } from "../lane/frames";
import type { Endpoint } from "../lane/socket";

/** Bytes that have come, and are joined only once as many are there as the reader needs. */
class Backlog {
  private chunks: Buffer[] = [];
  size = 0;

  push(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
  }

  peek(count: number): Buffer {
    if ((this.chunks[0] as Buffer).length < count) this.chunks = [Buffer.concat(this.chunks)];
    return (this.chunks[0] as Buffer).subarray(0, count);
  }

  take(count: number): Buffer {
    const taken = this.peek(count);
    const rest = (this.chunks.shift() as Buffer).subarray(count);
    if (rest.length > 0) this.chunks.unshift(rest);
    this.size -= count;
    return taken;
  }

  /** The next frame, if it is whole. src/lane/frames.ts has the layout. */
  takeFrame(): Frame | undefined {
    if (this.size < frame.header) return undefined;
    const header = this.peek(frame.header);
    const payloadAt = frame.header + (header.readUInt32LE(0) >>> 8);
    const length = payloadAt + header.readUInt32LE(8);
    if (this.size < length) return undefined;
    const bytes = this.take(length);
    const [meta, payload] = [bytes.subarray(frame.header, payloadAt), bytes.subarray(payloadAt)];
    return { kind: bytes[0] as number, word: bytes.readUInt32LE(4), meta, payload };
  }
}

export class Channel {
  private constructor(
    private readonly socket: Socket,
    private readonly backlog: Backlog,
  ) {}

  /** Connects, and proves itself as a worker does: see src/lane/socket.ts. */
  static async open({ address, secret }: Endpoint): Promise<Channel> {
    const socket = connect(address);
    const [backlog, half] = [new Backlog(), secret.length / 2];
    socket.on("data", (chunk: Buffer) => backlog.push(chunk)).write(secret.slice(0, half));
    socket.on("close", () => process.exit());
    while (backlog.size < half) await once(socket, "data");
    if (backlog.take(half).toString() !== secret.slice(half))
      throw new Error(`another program than the editor listens at ${address}`);
    socket.on("error", () => {});
    return new Channel(socket, backlog);
  }

  listen(onFrame: (frame: Frame) => void): void {
    const deliver = () => {
      for (let next = this.backlog.takeFrame(); next; next = this.backlog.takeFrame()) onFrame(next);
    };
    this.socket.on("data", deliver);
    deliver();
  }

  send(kind: number, word: number, data: unknown, bytes: Uint8Array = NO_BYTES): void {
    checkPayload(bytes.length, "a result");
    const meta = data === undefined ? NO_BYTES : Buffer.from(JSON.stringify(data));
    if (meta.length >= frame.meta) throw new Error("the answer is over the limit of 16 MiB");
    const header = Buffer.allocUnsafe(frame.header);
    header.writeUInt32LE((kind | (meta.length << 8)) >>> 0, 0);
    header.writeUInt32LE(word, 4);
    header.writeUInt32LE(bytes.length, 8);
    this.socket.cork();
    for (const part of [header, meta, bytes]) if (part.length > 0) this.socket.write(part);
    this.socket.uncork();
  }
}
