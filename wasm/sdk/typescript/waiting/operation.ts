// A request, a program or a connection: the events of one handle, as promises and streams.
import { type Bytes, fromBytes, joined, viewOf } from "../bytes";
import { host, hostNow } from "../host";
import type { Value } from "../wire";
import { Call, close, EVENT, open, running } from "./calls";

type Channel = typeof EVENT.data | typeof EVENT.stderr;

declare const __cqjs: { runGc(): void };

/** Each time that so many more are open, the engine collects its garbage, which finds the forgotten ones. */
const COLLECT_EVERY = 16;

/** Those whose handle is open. One that nothing refers to any more is ended for its author. */
const live = new Map<number, { operation: WeakRef<Operation>; isProgram: boolean; sought?: true }>();
/** Those that wait for `drain`. */
const full = new Map<number, { resolve(): void; reject(reason: unknown): void }>();

function failureOf({ code, message }: { code: string; message: string }): Error {
  if (code === "cancelled") return new DOMException(message, "AbortError");
  return Object.assign(new Error(message), { code });
}

function discardOutput(handle: number): void {
  running.listen(handle, (kind) => kind !== EVENT.end && kind !== EVENT.error && discardOutput(handle));
}

/** Closes a response that was never read. A forgotten program runs on to its end. */
export function endForgotten(): void {
  if (live.size === 0) return;
  // Promises leave cycles, which only a collection frees. It is slow, so each operation causes at most one.
  const idle = [...live.values()].filter((entry) => !entry.sought && entry.operation.deref()?.isIdle);
  for (const entry of idle) entry.sought = true;
  if (idle.length > 0) __cqjs.runGc();
  for (const [handle, { operation, isProgram }] of live) {
    if (operation.deref()) continue;
    live.delete(handle);
    if (!isProgram) close(handle);
    else {
      hostNow().handleWrite(handle, new Uint8Array());
      new Call().run(() => discardOutput(handle));
    }
  }
}

export function drained(handle: number): void {
  const writer = full.get(handle);
  full.delete(handle);
  if (writer) new Call().run(writer.resolve);
}

export class Operation {
  private readonly handle: number;
  private readonly unread: Record<Channel, Bytes[]> = { [EVENT.data]: [], [EVENT.stderr]: [] };
  private readonly ignored = new Set<Channel>();
  private began: { value: Value } | undefined;
  private over: { value: Value } | { failure: unknown } | undefined;
  private asked: { promise: Promise<void>; resolve(): void } | undefined;
  private detach: (() => void) | undefined;

  constructor(
    spec: { kind: string; [key: string]: unknown },
    input?: Uint8Array,
    signal?: AbortSignal | null,
  ) {
    signal?.throwIfAborted();
    host();
    if (live.size > 0 && live.size % COLLECT_EVERY === 0) __cqjs.runGc();
    this.handle = open(spec, input);
    live.set(this.handle, { operation: new WeakRef(this), isProgram: spec.kind === "exec" });
    if (signal) this.follow(signal);
  }

  get isIdle(): boolean {
    return !this.asked;
  }

  /** The value of its `start` event. */
  async started(): Promise<Value> {
    while (!this.began && !this.isOver()) await this.next();
    return this.began?.value;
  }

  /** The value of its `end` event. Output that comes meanwhile is kept for its readers. */
  async ended(): Promise<Value> {
    while (!this.isOver()) await this.next();
    return (this.over as { value: Value }).value;
  }

  /** The next chunk, or nothing at the end. */
  async read(channel: Channel): Promise<Bytes | undefined> {
    while (this.unread[channel].length === 0 && !this.isOver()) await this.next();
    return this.unread[channel].shift();
  }

  /** All that has not been read. */
  async rest(channel: Channel): Promise<Bytes> {
    await this.ended();
    return joined(this.unread[channel].splice(0));
  }

  /** It reads only when its reader does, which holds the other side back. */
  readable(channel: Channel, cancel = () => this.abort()): ReadableStream<Bytes> {
    const pull = async (controller: ReadableStreamDefaultController<Bytes>) => {
      const chunk = await this.read(channel);
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    };
    return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  }

  ignore(channel: Channel): void {
    this.ignored.add(channel);
    this.unread[channel] = [];
  }

  writable(): WritableStream<string | Uint8Array> {
    return new WritableStream({
      write: (chunk) => this.write(viewOf(chunk)),
      close: () => this.endInput(),
      abort: (reason) => this.abort(reason),
    });
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (this.isOver())
      throw failureOf({ code: "EPIPE", message: "cannot write, as the other side has ended" });
    // No bytes would end the input.
    if (bytes.length === 0 || !hostNow().handleWrite(this.handle, bytes)) return;
    await new Promise<void>((resolve, reject) => full.set(this.handle, { resolve, reject }));
  }

  endInput(): void {
    hostNow().handleWrite(this.handle, new Uint8Array());
  }

  abort(reason: unknown = new DOMException("the operation was aborted", "AbortError")): void {
    if (this.over) return;
    close(this.handle);
    this.ignore(EVENT.data);
    this.end({ failure: reason });
  }

  /** The signal may outlive many operations, so it must not keep a forgotten one. */
  private follow(signal: AbortSignal): void {
    const abort = aborter(new WeakRef(this), signal);
    signal.addEventListener("abort", abort);
    this.detach = () => signal.removeEventListener("abort", abort);
  }

  /** It throws the operation's failure. */
  private isOver(): boolean {
    if (this.over && "failure" in this.over) throw this.over.failure;
    return this.over !== undefined;
  }

  /** Settles when one more event has been noted. */
  private next(): Promise<void> {
    if (this.asked) return this.asked.promise;
    this.asked = Promise.withResolvers<void>();
    running.listen(this.handle, (kind, bytes) => this.note(kind, bytes));
    return this.asked.promise;
  }

  private note(kind: number, bytes: Bytes): void {
    if (kind === EVENT.data || kind === EVENT.stderr) {
      if (!this.ignored.has(kind)) this.unread[kind].push(bytes);
    } else {
      const value = JSON.parse(fromBytes(bytes));
      if (kind === EVENT.start) this.began = { value };
      else this.end(kind === EVENT.end ? { value } : { failure: failureOf(value) });
    }
    this.wake();
  }

  private end(over: { value: Value } | { failure: unknown }): void {
    this.over = over;
    live.delete(this.handle);
    this.detach?.();
    const writer = full.get(this.handle);
    full.delete(this.handle);
    if ("failure" in over) writer?.reject(over.failure);
    else writer?.resolve();
    this.wake();
  }

  private wake(): void {
    this.asked?.resolve();
    this.asked = undefined;
  }
}

const aborter = (operation: WeakRef<Operation>, signal: AbortSignal) => () =>
  operation.deref()?.abort(signal.reason);
