import type { Sink } from "../guest/services";
import { type Frame, type FrameWriter, Kind } from "./frames";

/** A batch is sent, without waiting, at this size: the editor runs it while the guest fills the next. */
const BATCH = { calls: 128, bytes: 32 * 1024 };
/** So many batches may be unanswered before the guest has to wait. */
const WINDOW = 4;
/** An entry: the function's index (u16), whether its result is wanted (u8), the arguments' length (u32). */
const ENTRY = 7;
const NEWLINE = 10;

interface Queued {
  index: number;
  args: Uint8Array;
  sink: Sink;
  id: number;
}

interface Sent {
  wanted: Queued[];
  /** Its call has returned, so a failure is the editor's to report. */
  orphaned: boolean;
}

/** The error of a queued call, which surfaces at a later import. */
export class QueuedFailure extends Error {}

/** Editor calls that have been given an id, but not yet a result. */
export class CallQueue {
  private waiting: Queued[] = [];
  private bytes = 0;
  private began = 0;
  private readonly sent: Sent[] = [];

  constructor(private readonly writer: FrameWriter) {}

  get isSettled(): boolean {
    return this.waiting.length === 0 && this.sent.length === 0;
  }

  get isAhead(): boolean {
    return this.sent.length > WINDOW;
  }

  add(index: number, args: Uint8Array, sink: Sink, id: number): void {
    // A full batch goes only now, so that the guest has had the chance to drop its last result.
    if (this.waiting.length >= BATCH.calls || this.bytes >= BATCH.bytes) {
      const now = performance.now();
      this.send(this.began > 0 ? (now - this.began) * 1000 : 0);
      this.writer.flush();
    }
    if (this.waiting.length === 1) this.began = performance.now();
    this.waiting.push({ index, args, sink, id });
    this.bytes += ENTRY + args.length;
  }

  /** `microseconds` is what the guest took to fill the batch, which counts toward its timeout. */
  send(microseconds = 0): void {
    if (this.waiting.length === 0) return;
    const payload = Buffer.allocUnsafe(this.bytes);
    const wanted: Queued[] = [];
    let at = 0;
    for (const call of this.waiting) {
      const isWanted = call.sink.wants(call.id);
      if (isWanted) wanted.push(call);
      payload.writeUInt16LE(call.index, at);
      payload[at + 2] = isWanted ? 1 : 0;
      payload.writeUInt32LE(call.args.length, at + 3);
      payload.set(call.args, at + ENTRY);
      at += ENTRY + call.args.length;
    }
    this.writer.put(Kind.batch, Math.min(Math.floor(microseconds), 2 ** 31), payload);
    this.sent.push({ wanted, orphaned: false });
    this.waiting = [];
    this.bytes = 0;
    this.began = 0;
  }

  /** The guest's call is over: what it queued still runs, but nothing waits for it. */
  orphan(): void {
    this.send();
    for (const batch of this.sent) batch.orphaned = true;
  }

  /** Takes the answer to the oldest batch. JSON from the editor has no raw newline, so one ends each result. */
  receive({ kind, payload }: Frame): void {
    const batch = this.sent.shift();
    if (!batch) throw new Error("the editor answered a batch that was never sent");
    if (kind === Kind.batchFailed) {
      const failure = new QueuedFailure(payload.toString());
      for (const { sink, id } of batch.wanted) sink.fulfil(id, failure);
      if (!batch.orphaned) throw failure;
      return;
    }
    let at = 0;
    let left = batch.wanted.length;
    for (const { sink, id } of batch.wanted) {
      const end = --left === 0 ? payload.length : payload.indexOf(NEWLINE, at);
      sink.fulfil(id, at === 0 && left === 0 ? payload : payload.subarray(at, end));
      at = end + 1;
    }
  }
}
