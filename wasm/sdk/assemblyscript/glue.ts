// What the wrappers that transform.mjs writes around exported functions are made of.
import * as host from "./host";
import { Reader } from "./reader";
import { Bytes, decodeText, Lines } from "./text";
import { begin, receive, receiveBytes, send, sendBytes, sendJson, sendText, settle } from "./wire";

export { Reader } from "./reader";
export { receive, sendText, settle } from "./wire";
export { Writer } from "./writer";

/** Makes the current call a Lua error once the function returns. The guest keeps its state. */
export function fail(message: string): void {
  // As JSON, or the host would unwrap a message that is itself in quotes.
  host.fail(sendJson<string>(message));
}

/** Whether an argument had a wrong type. If so, the call has been failed. */
export function refused(reader: Reader): bool {
  const error = reader.error;
  if (error !== null) fail(`bad argument: ${error}`);
  return error !== null;
}

/** The argument of `init`: no configuration reads as an empty one. */
export function receiveConfig(id: u32): Reader {
  const reader = receive(id);
  return reader.peek() === 0x6e ? receive(sendText("{}")) : reader;
}

export function takeBytes(id: u32): Bytes {
  return Uint8Array.wrap(receiveBytes(id));
}

export function takeLines(id: u32): Lines {
  const reader = receive(id);
  const lines: Lines = [];
  for (let at = reader.at; at < reader.end; at++) {
    if (load<u8>(at) !== 10) continue;
    lines.push(decodeText(reader.at, at, false));
    reader.at = at + 1;
  }
  return lines;
}

export function giveJson<T>(value: T): u32 {
  settle();
  return sendJson<T>(value);
}

export function giveBytes(bytes: Bytes): u32 {
  settle();
  return sendBytes(bytes.dataStart, bytes.length);
}

export function giveLines(lines: Lines): u32 {
  settle();
  const writer = begin();
  for (let i = 0; i < lines.length; i++) {
    writer.text(lines[i]);
    writer.byte(10);
  }
  return send(writer);
}

/** Stands in for the standard `abort`, which `throw`, `assert` and range checks end in. */
export function abortCall(
  message: string | null = null,
  file: string | null = null,
  line: u32 = 0,
  _column: u32 = 0,
): void {
  const writer = begin();
  writer.text(message === null ? "assertion failed" : message);
  if (file !== null) {
    writer.text(" (");
    writer.text(file);
    writer.byte(0x3a);
    writer.value<u32>(line);
    writer.byte(0x29);
  }
  host.fail(send(writer));
  unreachable();
}
