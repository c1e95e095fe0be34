// A command's standard streams, over the lane. Its twin is lua/wasm_nvim/calls/stream.lua.
import { pipe, streams } from "../../lua/wasm_nvim/config/constants.json";
import { type Frame, type FrameWriter, Kind, NO_BYTES } from "../lane/frames";
import { copyBytes } from "../memory/bytes";

/** The slot of the shared counters in which the host's main thread counts the editor's input frames. */
const ANNOUNCED = 1;

export class Pipes {
  /** An empty one is the end. */
  private input: Buffer[] = [];
  private received = 0;
  private taken = 0;
  private room = pipe.window;
  private readonly gathered = Buffer.allocUnsafeSlow(pipe.piece);
  private length = 0;
  private stream = streams.stdout;

  /** `step` handles one frame of the lane, and blocks until there is one. */
  constructor(
    private readonly writer: FrameWriter,
    private readonly step: () => void,
    private readonly counters: Int32Array,
  ) {}

  /** Forgets what was meant for an earlier run. */
  reset(): void {
    this.input = [];
    this.taken = 0;
    this.room = pipe.window;
  }

  receive({ kind, word, payload }: Frame): void {
    if (kind === Kind.taken) this.room += word;
    else {
      this.received = (this.received + 1) | 0;
      this.input.push(payload);
    }
  }

  /** The next input: none at the end, and no bytes if none came within `ms`. */
  read(ms: number): Uint8Array | undefined {
    // A read of the lane cannot time out, so one that may have to first waits for word that a frame is there.
    if (this.input.length === 0 && ms !== Number.POSITIVE_INFINITY && !this.isAnnounced(ms)) return NO_BYTES;
    while (this.input.length === 0) this.step();
    if (this.input[0]?.length === 0) return undefined;
    // All that has come, since taking frames off the front one at a time is quadratic.
    const pieces = this.input.splice(0, this.input.length - (this.input.at(-1)?.length === 0 ? 1 : 0));
    const bytes = pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
    this.taken += bytes.length + pieces.length * pipe.overhead;
    if (this.taken >= pipe.piece) {
      this.writer.put(Kind.taken, this.taken, NO_BYTES);
      this.writer.flush();
      this.taken = 0;
    }
    return bytes;
  }

  /** Gathers output for `flush`. */
  write(name: "stdout" | "stderr", bytes: Uint8Array): void {
    if (streams[name] !== this.stream || this.length + bytes.length > pipe.piece) this.flush();
    this.stream = streams[name];
    if (bytes.length * 8 < pipe.piece) {
      copyBytes(bytes, 0, bytes.length, this.gathered, this.length);
      this.length += bytes.length;
      return;
    }
    this.flush();
    for (let at = 0; at < bytes.length; at += pipe.piece) this.send(bytes.subarray(at, at + pipe.piece));
  }

  /** An empty piece is the end of its stream. */
  end(name: "stdout" | "stderr"): void {
    this.flush();
    this.stream = streams[name];
    this.send(NO_BYTES);
  }

  flush(): void {
    const { length } = this;
    this.length = 0;
    if (length > 0) this.send(this.gathered.subarray(0, length));
  }

  private send(bytes: Uint8Array): void {
    while (this.room <= 0) this.step();
    this.room -= bytes.length + pipe.overhead;
    this.writer.put(Kind.piece, this.stream, bytes);
    this.writer.flush();
  }

  private isAnnounced(ms: number): boolean {
    for (const deadline = performance.now() + ms; ; ) {
      const announced = Atomics.load(this.counters, ANNOUNCED);
      const left = deadline - performance.now();
      if (((announced - this.received) | 0) > 0) return true;
      if (left <= 0) return false;
      Atomics.wait(this.counters, ANNOUNCED, announced, left);
    }
  }
}
