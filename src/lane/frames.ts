// A frame is a header of 12 bytes (kind: u8, length of meta: u24, word: u32, length of payload: u32, all
// little-endian), then `meta` (msgpack, except in a batch), then the payload. Its twin is lua/wasm_nvim/lane/frames.lua.

import { frame, kinds } from "../../lua/wasm_nvim/config/constants.json";
import { allocate, copyBytes } from "../memory/bytes";

/**
 * The editor starts a call (load, call, run, inspect, memory), which the worker ends (returned, refused,
 * faulted). Meanwhile the worker makes requests (api to locate), each of which gets an answer or a denial, and
 * sends batches of queued calls, which get results or batch_failed, in order. With counter, the editor says
 * where its count of sent bytes can be watched, and with project, which folder is current. spawn, yield and
 * program are requests too. A command gets its stdin as input, sends its output as pieces, and each side says what
 * it has taken. The word of a call's end is the microseconds that the guest took.
 *
 * A call that uses handles asks for a number with wait, and says what has become of it with waited, which gets no
 * answer. wake is the editor's call for its events; on a second socket, the host asks for one by the same kind.
 */
export const Kind = kinds;

export interface Frame {
  kind: number;
  word: number;
  meta: Buffer;
  payload: Buffer;
}

const HEADER = frame.header;
const BUFFER = 64 * 1024;
const LARGEST_META = frame.meta;
const LARGEST_PAYLOAD = frame.payload + frame.slack;
export const NO_BYTES: Buffer = Buffer.alloc(0);

export class LaneClosed extends Error {}

export interface ByteStream {
  /** Blocks until it has at least one byte; 0 means the end. */
  read(into: Buffer, offset: number, length: number): number;
  write(bytes: Uint8Array, length: number): void;
  watch(counterPath: string): void;
}

export class FrameReader {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER);
  private start = 0;
  private end = 0;

  constructor(private readonly stream: Pick<ByteStream, "read">) {}

  next(): Frame {
    const { buffer } = this;
    while (this.end - this.start < HEADER) {
      if (this.start < this.end) buffer.copyWithin(0, this.start, this.end);
      this.end -= this.start;
      this.start = 0;
      this.end += this.fill(buffer, this.end);
    }
    const lead = buffer.readUInt32LE(this.start);
    const word = buffer.readUInt32LE(this.start + 4);
    const size = buffer.readUInt32LE(this.start + 8);
    const kind = lead & 0xff;
    if (kind < Kind.load || kind > frame.last_kind || size > LARGEST_PAYLOAD) {
      throw new Error(`the lane carried a malformed frame (kind ${kind}, ${size} bytes)`);
    }
    this.start += HEADER;
    return { kind, word, meta: this.take(lead >>> 8), payload: this.take(size) };
  }

  private take(size: number): Buffer {
    if (size === 0) return NO_BYTES;
    const bytes = allocate(size);
    let have = Math.min(size, this.end - this.start);
    copyBytes(this.buffer, this.start, this.start + have, bytes, 0);
    this.start += have;
    while (have < size) have += this.fill(bytes, have);
    return bytes;
  }

  private fill(into: Buffer, offset: number): number {
    const count = this.stream.read(into, offset, into.length - offset);
    if (count === 0) throw new LaneClosed();
    return count;
  }
}

/** Gathers small frames, so that a batch and what follows it cross in one write. */
export class FrameWriter {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER);
  private end = 0;

  constructor(private readonly stream: Pick<ByteStream, "write">) {}

  put(kind: number, word: number, payload: Uint8Array, meta: Uint8Array = NO_BYTES): void {
    this.begin(kind, word, meta.length, payload.length);
    this.append(meta, meta.length);
    this.append(payload, payload.length);
  }

  /** Writes a header; its meta and its payload must be appended next. */
  begin(kind: number, word: number, metaLength: number, length: number): void {
    if (metaLength >= LARGEST_META) {
      throw new Error("the names and docs of its functions or imports are over the limit of 16 MiB");
    }
    if (this.end + HEADER > BUFFER) this.flush();
    this.buffer.writeUInt32LE((kind | (metaLength << 8)) >>> 0, this.end);
    this.buffer.writeUInt32LE(word, this.end + 4);
    this.buffer.writeUInt32LE(length, this.end + 8);
    this.end += HEADER;
  }

  append(bytes: Uint8Array, length: number): void {
    if (this.end + length <= BUFFER) {
      copyBytes(bytes, 0, length, this.buffer, this.end);
      this.end += length;
    } else {
      this.flush();
      this.stream.write(bytes, length);
    }
  }

  flush(): void {
    const length = this.end;
    this.end = 0;
    if (length > 0) this.stream.write(this.buffer, length);
  }
}
