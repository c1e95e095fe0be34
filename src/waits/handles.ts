// The handles of one guest, and the calls that wait for their events: "Waiting" in docs/abi.md.
// The editor's side is lua/wasm_nvim/calls/waits.lua.
import { waits as format } from "../../lua/wasm_nvim/config/constants.json";
import type { EditorRequests } from "../abi/editor";
import type { Codec } from "../codecs/codec";
import { formatBytes } from "../config/limits";
import { Refusal } from "../faults/errors";
import { Failure } from "../faults/failure";
import { NO_BYTES } from "../lane/frames";
import { QueuedFailure } from "../lane/queue";
import type { Endpoint } from "../lane/socket";
import type { Waits } from "./client";
import { OPEN, READ_AHEAD, UNWRITTEN } from "./limits";
import { EventType } from "./protocol";
import { type Asker, specOf, type Unstarted } from "./specs";
import { isLast, Stream } from "./stream";

/** Calls the guest's export for events. It throws a Refusal if the guest reports a failure. */
export type Deliver = (handle: number, type: number, value: Buffer) => void;

/** What the handles need of the lane. */
export interface Line extends Pick<EditorRequests, "ask" | "settle"> {
  /** How many calls from the editor have yet to return. */
  readonly depth: number;
  /** Tells the editor of a waiting call, without an answer. */
  report(call: number, news: number, payload: Uint8Array): void;
  /** Throws a Refusal if the editor must not be given this result. */
  checkResult(payload: Uint8Array, codec: Codec): void;
}

/** A call that has used a handle or has deferred its result. It stays for as long as it waits for either. */
class WaitingCall {
  /** Those that it was the last to open or to ask an event of. */
  readonly owned = new Set<Handle>();
  /** Those that it waits for, and those of them that have something for it. */
  readonly awaited = new Set<Handle>();
  readonly ready = new Set<Handle>();
  /** Those of `awaited` for which the host has yet to be told to wake it. */
  readonly unwatched = new Set<Handle>();
  /** Set from `defer` until the editor has been given the result, or has cancelled the call. */
  deferred: Deliver | undefined;
  result: { failed: boolean; value: Buffer | undefined } | undefined;
  /** Known once its export has returned. */
  returns: Codec | undefined;

  constructor(readonly number: number) {}
}

interface Handle {
  number: number;
  kind: string;
  stream: Stream;
  deliver: Deliver;
  owner: WaitingCall;
  /** Its owner has asked for an event. */
  asked: boolean;
  /** The call that waits for `drain`. */
  writer: WaitingCall | undefined;
  /** What `stream.unwritten` was when it was last counted. */
  unwritten: number;
}

/** One wake goes on with further events for this long, and then other calls get their turn. */
const SLICE_MS = 4;
/** A wake that holds the module's turn returns after this long, so that the editor can end the wait. */
const HOLD_MS = 50;
const NULL = Buffer.from("null");

const isDrained = ({ stream }: Handle) => stream.unwritten <= UNWRITTEN.full / 2;

export class Handles {
  private readonly handles = new Map<number, Handle>();
  private readonly calls = new Map<number, WaitingCall>();
  /** The waiting call at each depth of the guest's stack, where there is one. */
  private readonly running: (WaitingCall | undefined)[] = [];
  /** The calls that `leave` has to look at. */
  private readonly changed = new Set<WaitingCall>();
  private readonly counts = { streams: 0, programs: 0, unwritten: 0 };
  private lastHandle = 0;

  constructor(
    private readonly line: Line,
    private readonly waits: Waits,
  ) {}

  open(json: Buffer, input: Buffer | undefined, asker: Asker, deliver: Deliver): number {
    if (this.handles.size >= OPEN.handles)
      throw new Error(`the module has ${OPEN.handles} open handles, which is the limit; close some`);
    const owner = this.current();
    const stream = new Stream(() => this.update(handle));
    do this.lastHandle = (this.lastHandle % (2 ** 31 - 1)) + 1;
    while (this.handles.has(this.lastHandle));
    const number = this.lastHandle;
    const handle: Handle = {
      number,
      kind: "",
      stream,
      deliver,
      owner,
      asked: false,
      writer: undefined,
      unwritten: 0,
    };
    this.handles.set(number, handle);
    owner.owned.add(handle);
    try {
      const spec = specOf(json, asker);
      this.start(handle, input?.length ? { ...spec, input } : spec);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      stream.fail({ code: error.data.code, message: error.data.cause });
    }
    return number;
  }

  next(number: number, callNumber: number): void {
    const handle = this.handles.get(number);
    if (!handle) return;
    const earlier = handle.owner;
    handle.owner = this.calls.get(callNumber) ?? this.current();
    handle.asked = true;
    earlier.owned.delete(handle);
    handle.owner.owned.add(handle);
    this.update(handle, earlier);
  }

  write(number: number, bytes: Buffer): boolean {
    const handle = this.handles.get(number);
    if (!handle) return false;
    // What the guest has queued for the editor, such as saving a file, comes before what a program does next.
    this.line.settle();
    if (this.counts.unwritten + bytes.length > UNWRITTEN.most) this.waits.drain();
    if (this.counts.unwritten + bytes.length > UNWRITTEN.most) {
      const message = `the module's unwritten input is over the limit of ${formatBytes(UNWRITTEN.most)}; wait for drain`;
      handle.stream.fail({ code: "limit", message });
    } else handle.stream.write(bytes);
    const full = handle.stream.unwritten > UNWRITTEN.full;
    if (full) handle.writer ??= this.current();
    this.update(handle);
    return full;
  }

  close(number: number): void {
    const handle = this.handles.get(number);
    if (!handle) return;
    const { writer } = handle;
    this.handles.delete(number);
    this.count(handle, -1);
    handle.stream.close();
    handle.owner.owned.delete(handle);
    [handle.asked, handle.writer] = [false, undefined];
    this.update(handle, writer);
  }

  defer(deliver: Deliver): number {
    const call = this.current();
    if (call.returns === undefined && !call.deferred) {
      call.deferred = deliver;
      this.line.report(call.number, format.deferred, NO_BYTES);
    }
    return call.number;
  }

  finish(number: number, failed: boolean, value: Buffer | undefined): void {
    const call = this.calls.get(number);
    if (!call?.deferred) return;
    call.result ??= { failed, value };
    this.changed.add(call);
  }

  /** The editor's call for the events of one waiting call. */
  wake(number: number, how: number): void {
    const call = this.calls.get(number);
    if (!call) return;
    this.running[this.line.depth] = call;
    this.changed.add(call);
    if (how === format.cancel) this.cancel(call);
    // The editor can wake no other call while the module loads, and the init function may depend on one.
    const among = how === format.hold && this.line.depth === 1 ? [...this.calls.values()] : [call];
    const firstReady = () => among.find(({ ready }) => ready.size > 0);
    this.waits.until(() => firstReady() !== undefined, how === format.hold ? HOLD_MS : 0);
    const stopAt = performance.now() + SLICE_MS;
    for (let next = firstReady(); next; next = firstReady()) {
      this.running[this.line.depth] = next;
      this.deliverOne(next);
      if (call.result || performance.now() > stopAt) return;
      this.waits.drain();
      if (firstReady()) this.settle();
    }
  }

  /** A call from the editor is about to return, with a result of this form. */
  leave(returns: Codec): void {
    const { line, running } = this;
    const ending = running[line.depth];
    running[line.depth] = undefined;
    if (ending) {
      ending.returns ??= returns;
      this.changed.add(ending);
    }
    for (const call of this.changed) {
      this.changed.delete(call);
      if (call.returns !== undefined && !running.includes(call)) this.conclude(call, call.returns);
    }
  }

  private current(): WaitingCall {
    const { line, running } = this;
    let call = running[line.depth];
    if (!call) {
      const { number, endpoint } = JSON.parse(`${line.ask("wait", NO_BYTES)}`) as {
        number: number;
        endpoint?: Endpoint;
      };
      if (endpoint) this.waits.post({ do: "connect", endpoint });
      call = new WaitingCall(number);
      this.calls.set(number, call);
      running[line.depth] = call;
    }
    return call;
  }

  private start(handle: Handle, spec: Unstarted): void {
    const { streams, programs } = this.counts;
    const over =
      (spec.kind === "exec" && programs >= OPEN.programs && `${OPEN.programs} programs`) ||
      (spec.kind !== "timer" &&
        streams >= OPEN.streams &&
        `${OPEN.streams} requests, programs and connections`);
    if (over) throw new Failure({ code: "limit", cause: `the module has ${over} open, which is the limit` });
    if (spec.kind !== "timer") this.line.settle();
    handle.kind = spec.kind;
    this.count(handle, 1);
    const window = streams < READ_AHEAD.few ? READ_AHEAD.first : READ_AHEAD.other;
    handle.stream.start(this.waits, { ...spec, window });
  }

  private count({ kind }: Handle, change: number): void {
    if (kind !== "" && kind !== "timer") this.counts.streams += change;
    if (kind === "exec") this.counts.programs += change;
  }

  /** Brings the sets of the handle's calls, and of one that it has just left, up to date. */
  private update(handle: Handle, earlier?: WaitingCall): void {
    this.counts.unwritten += handle.stream.unwritten - handle.unwritten;
    handle.unwritten = handle.stream.unwritten;
    for (const call of [handle.owner, handle.writer, earlier]) {
      if (!call) continue;
      const [reads, writes] = [handle.asked && call === handle.owner, call === handle.writer];
      const ready = (reads && handle.stream.hasEvent) || (writes && isDrained(handle));
      call.awaited[reads || writes ? "add" : "delete"](handle);
      call.unwatched[reads || writes ? "add" : "delete"](handle);
      call.ready[ready ? "add" : "delete"](handle);
      if (this.calls.has(call.number)) this.changed.add(call);
    }
  }

  private deliverOne(call: WaitingCall): void {
    const [handle] = call.ready as unknown as [Handle];
    const { writer } = handle;
    // `drain` must not come after the end, even where another call waits for it.
    const drains = writer && isDrained(handle);
    const event = drains ? { type: EventType.drain, value: NO_BYTES } : handle.stream.take();
    if (drains) handle.writer = undefined;
    else handle.asked = false;
    this.update(handle, writer);
    if (!event) return;
    if (isLast(event.type)) this.close(handle.number);
    handle.deliver(handle.number, event.type, event.value);
  }

  /** A queued call that failed must not surface inside the next event, where it would cost the guest its state. */
  private settle(): void {
    try {
      this.line.settle();
    } catch (error) {
      throw error instanceof QueuedFailure ? new Refusal(error.message) : error;
    }
  }

  private cancel(call: WaitingCall): void {
    const [deliver, owned] = [call.deferred, [...call.owned]];
    [call.deferred, call.result] = [undefined, undefined];
    try {
      deliver?.(call.number, EventType.cancel, NO_BYTES);
    } finally {
      for (const handle of owned.filter((each) => call.owned.has(each)))
        handle.stream.fail({ code: "cancelled", message: "its call was cancelled" });
    }
  }

  /** Gives the editor the call's result if that is in, and sees to it that the call is woken or forgotten. */
  private conclude(call: WaitingCall, returns: Codec): void {
    const { number, result } = call;
    if (result) {
      [call.deferred, call.result] = [undefined, undefined];
      const value = result.value ?? (returns === "json" ? NULL : NO_BYTES);
      try {
        if (!result.failed) this.line.checkResult(value, returns);
        this.line.report(number, result.failed ? format.failed : format.result, value);
      } catch (error) {
        this.line.report(number, format.failed, Buffer.from((error as Error).message));
      }
    }
    if (call.ready.size > 0) this.waits.post({ do: "wake", call: number });
    else for (const { stream } of call.unwatched) stream.watch(number);
    if (call.ready.size === 0) call.unwatched.clear();
    if (call.deferred || call.awaited.size > 0) return;
    this.calls.delete(number);
    this.line.report(number, format.over, NO_BYTES);
  }
}
