// Lua cannot stop in the middle of decoding, and a few bytes of JSON make a table of many. So the worker, whose
// time is the guest's, counts the items first.
import type { Codec } from "./codec";

const MOST_ITEMS = 4_000_000;
/** A list or a map costs Lua about as much as this many scalars. */
const TABLE = 4;
const [NEWLINE, QUOTE, COMMA, LIST, BACKSLASH, MAP] = [0x0a, 0x22, 0x2c, 0x5b, 0x5c, 0x7b];

function jsonItems(bytes: Uint8Array): number {
  let items = 0;
  let quoted = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) quoted = !quoted;
    else if (quoted) at += byte === BACKSLASH ? 1 : 0;
    else if (byte === COMMA) items++;
    else if (byte === LIST || byte === MAP) items += TABLE - 1;
  }
  return items;
}

function lineItems(bytes: Uint8Array): number {
  let items = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === NEWLINE) items++;
  return items;
}

export function checkWeight(
  bytes: Uint8Array,
  codec: Codec,
  Failure: new (text: string) => Error = Error,
): void {
  if (bytes.length * TABLE <= MOST_ITEMS || (codec !== "json" && codec !== "lines")) return;
  const items = codec === "json" ? jsonItems(bytes) : lineItems(bytes);
  if (items > MOST_ITEMS) {
    throw new Failure(
      `a value of ${items} items is over the limit of ${MOST_ITEMS} below "full" (a list or map counts as ${TABLE}); send it in parts`,
    );
  }
}
