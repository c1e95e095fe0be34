import { decode, encode } from "@msgpack/msgpack";
import { streams, waits as waitsFormat } from "../../lua/wasm_nvim/config/constants.json";
import type { Errand, Sink } from "../abi/editor";
import type { Editor } from "../abi/services";
import type { Codec } from "../codecs/codec";
import { checkWeight } from "../codecs/weight";
import { checkPayload } from "../config/limits";
import type { Settings, Source } from "../config/settings";
import { Refusal } from "../faults/errors";
import { type ByteStream, type Frame, FrameReader, FrameWriter, Kind, NO_BYTES } from "../lane/frames";
import { CallQueue, QueuedFailure } from "../lane/queue";
import { Signal } from "../lane/signals";
import { blockingExec } from "../waits/blocking";
import type { Waits } from "../waits/client";
import { Handles, type Line } from "../waits/handles";
import { followProject } from "../wasi";
import { Pipes } from "./pipes";

const ERRANDS: Record<Errand, number> = {
  exec: Kind.exec,
  eval: Kind.eval,
  call: Kind.call_target,
  callback: Kind.callback,
  dropRef: Kind.drop_ref,
  autocmd: Kind.autocmd,
  spawn: Kind.spawn,
  program: Kind.program,
  stopping: Kind.stopping,
  wait: Kind.wait,
  extmarks: Kind.extmarks,
};
const IMPORT_FORMS = ["numbers", "strings", "wit"] as const;
/** Output crosses in pieces that the editor acknowledges, so a flood cannot pile up there. */
const OUTPUT_PIECE = 16 * 1024;

/** The editor at the other end of the lane. While it waits for an answer, it takes nested calls. */
export class LaneEditor implements Editor, Line {
  readonly pipes: Pipes;
  private readonly reader: FrameReader;
  private readonly writer: FrameWriter;
  private readonly calls: CallQueue;
  private readonly names: string[] = [];
  private bound = 0;
  private lacking: string[] = [];
  /** The guest is below "full", so what it sends must be quick to decode. */
  guarded = false;
  /** The ms that this worker has spent on the lane. */
  waited = 0;
  depth = 0;
  /** None until the guest has used one. */
  openHandles: Handles | undefined;

  constructor(
    private readonly stream: ByteStream,
    private readonly onCall: (frame: Frame) => void,
    private readonly signals: Int32Array,
    private readonly waits: Waits,
  ) {
    this.reader = new FrameReader(stream);
    this.writer = new FrameWriter(stream);
    this.calls = new CallQueue(this.writer);
    this.pipes = new Pipes(this.writer, () => this.step(), signals);
  }

  /** Takes calls until the lane closes. */
  serve(): never {
    for (;;) if (this.step()) throw new Error("the editor answered a request that was never made");
  }

  /** Ends the innermost call. */
  finish(kind: number, word: number, payload: Uint8Array, meta?: unknown): void {
    if (!this.calls.isSettled) this.calls.orphan();
    this.writer.put(
      kind,
      word,
      payload,
      meta === undefined ? NO_BYTES : encode(meta, { ignoreUndefined: true }),
    );
    this.writer.flush();
  }

  indexOf(name: string): number {
    const index = this.names.indexOf(name);
    return index >= 0 ? index : this.names.push(name) - 1;
  }

  bind(): string[] {
    if (this.bound < this.names.length) {
      this.lacking = decode(this.request(Kind.bind, 0, NO_BYTES, encode(this.names)).meta) as string[];
      this.bound = this.names.length;
    }
    return this.lacking;
  }

  api(index: number, args: Uint8Array, wanted: boolean): Buffer {
    if (this.guarded) checkWeight(args, "json");
    return this.request(Kind.api, index * 2 + Number(wanted), args).payload;
  }

  queue(index: number, args: Uint8Array, sink: Sink, id: number): void {
    if (this.guarded) checkWeight(args, "json");
    this.calls.add(index, args, sink, id);
    while (this.calls.isAhead) this.step();
  }

  settle(): void {
    this.calls.send();
    while (!this.calls.isSettled) this.step();
  }

  ask(errand: Errand, payload: Uint8Array): Buffer {
    if (this.guarded) checkWeight(payload, "json");
    return this.request(ERRANDS[errand], 0, payload).payload;
  }

  yield(): boolean {
    if (Atomics.load(this.signals, Signal.nudged) === 0) return false;
    Atomics.store(this.signals, Signal.nudged, 0);
    const stop = this.request(Kind.yield, 0, NO_BYTES).payload.length > 0;
    // So that the next one says so too.
    if (stop) Atomics.store(this.signals, Signal.nudged, 1);
    return stop;
  }

  handles(): Handles {
    this.openHandles ??= new Handles(this, this.waits);
    return this.openHandles;
  }

  report(call: number, news: number, payload: Uint8Array): void {
    this.writer.put(Kind.waited, call * waitsFormat.codes + news, payload);
  }

  checkResult(payload: Uint8Array, codec: Codec): void {
    checkPayload(payload.length, "a result");
    if (this.guarded) checkWeight(payload, codec, Refusal);
  }

  exec(json: Buffer, settings: Settings): Buffer {
    let nudges = Atomics.load(this.signals, Signal.nudges);
    return blockingExec(this.waits, json, { editor: this, settings }, () => {
      const earlier = nudges;
      nudges = Atomics.load(this.signals, Signal.nudges);
      return nudges !== earlier && this.ask("stopping", NO_BYTES).length > 0;
    });
  }

  luaImport(index: number, as: (typeof IMPORT_FORMS)[number], payload: Uint8Array): Buffer {
    return this.request(Kind.lua_import, index * 3 + IMPORT_FORMS.indexOf(as), payload).payload;
  }

  output(stream: keyof typeof streams, bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += OUTPUT_PIECE) {
      this.request(Kind.output, streams[stream], bytes.subarray(at, at + OUTPUT_PIECE));
    }
  }

  locate(name: string): Source | undefined {
    const { meta } = this.request(Kind.locate, 0, Buffer.from(name));
    return meta.length > 0 ? (decode(meta) as Source) : undefined;
  }

  private request(kind: number, word: number, payload: Uint8Array, meta?: Uint8Array): Frame {
    this.calls.send();
    this.writer.put(kind, word, payload, meta);
    let answer: Frame | undefined;
    let failure: unknown;
    // The answer comes even after a queued call has failed, and must not be left on the lane.
    while (!answer) {
      try {
        answer = this.step();
      } catch (error) {
        if (!(error instanceof QueuedFailure)) throw error;
        failure ??= error;
      }
    }
    if (failure) throw failure;
    if (answer.kind === Kind.denial) throw new Error(answer.payload.toString());
    return answer;
  }

  /** Handles one frame, and gives it if it answers a request. */
  private step(): Frame | undefined {
    const began = performance.now();
    this.writer.flush();
    const frame = this.reader.next();
    this.waited += performance.now() - began;
    if (frame.kind === Kind.answer || frame.kind === Kind.denial) return frame;
    if (frame.kind === Kind.results || frame.kind === Kind.batch_failed) this.calls.receive(frame);
    else if (frame.kind === Kind.counter) this.stream.watch(frame.payload.toString());
    else if (frame.kind === Kind.project) followProject(frame.payload.toString());
    else if (frame.kind === Kind.input || frame.kind === Kind.taken) this.pipes.receive(frame);
    else this.onCall(frame);
    return undefined;
  }
}
