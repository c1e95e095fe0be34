// Moves values between the guest's memory and the host.
import * as host from "./host";
import { Reader, zero } from "./reader";
import { Value } from "./value";
import { Writer } from "./writer";

// Large enough to report a full memory without growing.
const SCRATCH_BYTES = 1024;
const KEPT_BYTES = 1 << 20;

// One buffer serves every call, nested ones too: each value is sent as soon as it is written.
let scratch: Writer | null = null;

export function begin(): Writer {
  if (scratch === null) scratch = new Writer(SCRATCH_BYTES);
  const writer = changetype<Writer>(scratch);
  writer.size = 0;
  return writer;
}

export function sendBytes(pointer: usize, size: i32): u32 {
  const id = host.get_id();
  if (size > 0) host.set_value(id, pointer, size);
  return id;
}

export function send(writer: Writer): u32 {
  const id = sendBytes(writer.start, writer.size);
  if (writer.size > KEPT_BYTES) writer.reset(SCRATCH_BYTES);
  return id;
}

export function sendText(text: string): u32 {
  const writer = begin();
  writer.text(text);
  return send(writer);
}

export function sendJson<T>(value: T): u32 {
  const writer = begin();
  writer.value<T>(value);
  return send(writer);
}

export function beginList(): Writer {
  const writer = begin();
  writer.byte(0x5b);
  return writer;
}

export function sendList(writer: Writer): u32 {
  writer.byte(0x5d);
  return send(writer);
}

/** Adds a dictionary argument, for which null stands for an empty one. */
export function options(writer: Writer, value: Value | null): void {
  if (value !== null) writer.item<Value>(value);
  else writer.text(writer.size > 1 ? ",{}" : "{}");
}

export function receiveBytes(id: u32): ArrayBuffer {
  // `alloc` gives the host an ArrayBuffer to write into.
  if (host.get_value_size(id) > 0) return changetype<ArrayBuffer>(host.get_value_addr(id));
  host.drop_value(id);
  return new ArrayBuffer(0);
}

export function receive(id: u32): Reader {
  const bytes = receiveBytes(id);
  return new Reader(bytes, changetype<usize>(bytes), changetype<usize>(bytes) + bytes.byteLength);
}

/** What a call that may fail came to. */
export class Result<T> {
  constructor(
    private content: T,
    /** Why the call failed, or "". */
    readonly error: string,
    readonly ok: bool,
  ) {}

  /** The result. If there is none, the guest's call ends with the error. */
  get value(): T {
    if (!this.ok) throw new Error(this.error);
    return this.content;
  }

  or(fallback: T): T {
    return this.ok ? this.content : fallback;
  }
}

/** Reads `{"ok":value}` or `{"error":text}`. */
export function outcome<T>(id: u32): Result<T> {
  const reader = receive(id);
  reader.openObject();
  if (reader.expect<string>() === "error") return new Result<T>(zero<T>(), reader.expect<string>(), false);
  const value = reader.value<T>();
  const error = reader.error;
  return new Result<T>(value, error === null ? "" : error, error === null);
}

export function attempt<T>(writer: Writer): Result<T> {
  return outcome<T>(host.call(sendList(writer)));
}

let unread: u32 = 0;

/** Lets go of the last `Pending`, if nobody read it. */
export function settle(): void {
  if (unread !== 0) host.drop_value(unread);
  unread = 0;
}

/** Runs calls that would otherwise let go of the caller's `Pending`. */
export function keepingUnread(nested: () => bool): bool {
  const kept = unread;
  unread = 0;
  const result = nested();
  unread = kept;
  return result;
}

/** Marks a `Pending` that was kept. No id has this bit. */
const KEPT: u32 = 1 << 31;

function claim(id: u32): u32 {
  if (id & KEPT) return id ^ KEPT;
  if (unread !== id) throw new Error("call get() once, right after the editor call, or keep() the result");
  unread = 0;
  return id;
}

/** The result of an editor call that may still be queued. Ignoring it costs nothing. */
@unmanaged
export class Pending<T> {
  /** Waits for the result. Call it once, and before the next editor call unless the result was kept. */
  get(): T {
    return receive(claim(changetype<u32>(this))).expect<T>();
  }

  /** Does not wait, and gives a `Pending` that can be read later. */
  keep(): Pending<T> {
    return changetype<Pending<T>>(claim(changetype<u32>(this)) | KEPT);
  }
}

/** A `Pending` is only its id under another type, so that making one allocates nothing. */
export function pending<T>(id: u32): Pending<T> {
  settle();
  unread = id;
  return changetype<Pending<T>>(id);
}
