import { isUtf8 } from "node:buffer";
import { Refusal } from "../faults/errors";

/** The line and column of a byte, in words. */
export function placeOf(text: Buffer, offset: number): string {
  const lines = text.toString("utf8", 0, offset).split("\n");
  return `line ${lines.length}, column ${[...(lines.at(-1) as string)].length + 1}`;
}

/** Refuses bytes that are not UTF-8, where decoding would put U+FFFD in place of the user's own. */
export function checkUtf8(bytes: Buffer, what: string): void {
  if (isUtf8(bytes)) return;
  const repaired = Buffer.from(bytes.toString());
  const offset = bytes.findIndex((byte, index) => byte !== repaired[index]);
  throw new Refusal(`${what} is not UTF-8 at ${placeOf(bytes, offset < 0 ? bytes.length : offset)}`);
}

export function utf8Of(bytes: Buffer, what: string): string {
  checkUtf8(bytes, what);
  return bytes.toString();
}
