// A batch's meta has an entry for each call: the function's index (u16), flags (u8) and the length of its
// arguments (u32). Its payload is one flat JSON array, which spares the editor a table for each call: the
// arguments without their brackets, each call's followed by a mark, -70001 for the first, -70002 for the next.

import { batch as format } from "../../lua/wasm_nvim/config/constants.json";
import type { Result, Sink } from "../abi/editor";
import { MiB } from "../config/limits";
import { copyBytes, copyOf } from "../memory/bytes";
import { type Frame, type FrameWriter, Kind } from "./frames";

/** A batch is sent, without waiting, at this size: the editor runs it while the guest fills the next. */
const BATCH = { calls: 256, bytes: 32 * 1024 };
/** So much may be unanswered before the guest has to wait: enough that it seldom needs waking. */
const WINDOW = { batches: 62, bytes: 4 * MiB };
const ENTRY = format.entry;
const MARKS = Buffer.from(
  Array.from({ length: BATCH.calls }, (_, position) => `${format.mark - 1 - position},`).join(""),
);
const MARK = MARKS.length / BATCH.calls;
const [NEWLINE, SPACE, COMMA, ZERO, OPEN, CLOSE] = [0x0a, 0x20, 0x2c, 0x30, 0x5b, 0x5d];

/** The error of a queued call, which surfaces at a later import. */
export class QueuedFailure extends Error {}

interface Batch {
  sinks: Sink[];
  /** 0 once it is known that the result is not wanted. */
  ids: number[];
  /** Its call has returned, so a failure is the editor's to report. */
  orphaned: boolean;
  bytes: number;
}

const newBatch = (): Batch => ({ sinks: [], ids: [], orphaned: false, bytes: 0 });

/** Most results are small whole numbers, which cost the heap nothing if they stay numbers. */
function resultOf(text: Buffer, start: number, end: number): Result {
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = (text[at] as number) - ZERO;
    if (digit < 0 || digit > 9 || at - start > 8) {
      return end - start === text.length ? text : copyOf(text, start, end);
    }
    number = number * 10 + digit;
  }
  return number;
}

/** Editor calls that have been given an id, but not yet a result. */
export class CallQueue {
  private filling = newBatch();
  private readonly entries = Buffer.allocUnsafeSlow(BATCH.calls * ENTRY);
  private text = Buffer.allocUnsafeSlow(2 * BATCH.bytes);
  private length = 0;
  private began = 0;
  /** Bytes that the editor may be holding. */
  private unanswered = 0;
  private readonly sent: Batch[] = [];

  constructor(private readonly writer: FrameWriter) {}

  get isSettled(): boolean {
    return this.length === 0 && this.sent.length === 0;
  }

  get isAhead(): boolean {
    return this.sent.length > WINDOW.batches || this.unanswered > WINDOW.bytes;
  }

  add(index: number, args: Uint8Array, sink: Sink, id: number): void {
    // A full batch goes only now, so that the guest has had the chance to drop its last result.
    if (this.filling.ids.length === BATCH.calls || this.length >= BATCH.bytes) {
      this.send(this.began > 0 ? (performance.now() - this.began) * 1000 : 0);
      this.writer.flush();
    }
    const position = this.filling.ids.push(id) - 1;
    this.filling.sinks.push(sink);
    if (position === 1) this.began = performance.now();
    this.entries.writeUInt16LE(index, position * ENTRY);
    this.entries.writeUInt32LE(args.length, position * ENTRY + 3);

    const start = Math.max(this.length, 1);
    const end = start + args.length;
    if (end + MARK > this.text.length) this.text = Buffer.concat([this.text], end + MARK);
    const { text } = this;
    copyBytes(args, 0, args.length, text, start);
    const unbracketed = args.length >= 2 && text[start] === OPEN && text[end - 1] === CLOSE;
    if (unbracketed) {
      text[start] = SPACE;
      text[end - 1] = args.length > 2 ? COMMA : SPACE;
    }
    this.entries[position * ENTRY + 2] = unbracketed ? format.unbracketed : 0;
    copyBytes(MARKS, position * MARK, (position + 1) * MARK, text, end);
    this.length = end + MARK;
  }

  /** `microseconds` is what the guest took to fill the batch, which counts toward its timeout. */
  send(microseconds = 0): void {
    if (this.length === 0) return;
    const { sinks, ids } = this.filling;
    for (let position = 0; position < ids.length; position++) {
      const wanted = (sinks[position] as Sink).wants(ids[position] as number);
      if (wanted) (this.entries[position * ENTRY + 2] as number) |= format.wanted;
      else ids[position] = 0;
    }
    this.text[0] = OPEN;
    this.text[this.length - 1] = CLOSE;
    this.writer.begin(
      Kind.batch,
      Math.min(Math.floor(microseconds), 2 ** 31),
      ids.length * ENTRY,
      this.length,
    );
    this.writer.append(this.entries, ids.length * ENTRY);
    this.writer.append(this.text, this.length);
    if (this.text.length > 2 * BATCH.bytes) this.text = Buffer.allocUnsafeSlow(2 * BATCH.bytes);
    this.filling.bytes = this.length;
    this.unanswered += this.length;
    this.sent.push(this.filling);
    this.filling = newBatch();
    this.length = 0;
    this.began = 0;
  }

  /** The guest's call is over: what it queued still runs, but nothing waits for it. */
  orphan(): void {
    this.send();
    for (const batch of this.sent) batch.orphaned = true;
  }

  /** Takes the answer to the oldest batch. JSON from the editor has no raw newline, so one parts the results. */
  receive({ kind, payload }: Frame): void {
    const batch = this.sent.shift();
    if (!batch) throw new Error("the editor answered a batch that was never sent");
    this.unanswered -= batch.bytes;
    const failure = kind === Kind.batch_failed ? new QueuedFailure(payload.toString()) : undefined;
    let start = 0;
    for (let position = 0; position < batch.ids.length; position++) {
      const id = batch.ids[position] as number;
      if (id === 0) continue;
      let end = start;
      while (end < payload.length && payload[end] !== NEWLINE) end++;
      (batch.sinks[position] as Sink).fulfil(id, failure ?? resultOf(payload, start, end));
      start = end + 1;
    }
    if (failure && !batch.orphaned) throw failure;
  }
}
