import { isUtf8 } from "node:buffer";

// JSON on the lane holds strings byte for byte. Read as Latin-1, each byte is one character and survives.

export function parseJson(bytes: Buffer, what: string): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch (error) {
    throw new Error(`${what} is not valid JSON (${(error as Error).message})`);
  }
}

/** Parses JSON whose strings may hold any bytes; `bytesOf` gives back the bytes of one of its strings. */
export function parseByteJson(
  bytes: Buffer,
  what: string,
): { value: unknown; bytesOf(text: string): Buffer } {
  const value = parseJson(bytes, what);
  if (isUtf8(bytes)) return { value, bytesOf: (text) => Buffer.from(text) };
  // A \u escape stands for its UTF-8 bytes, which would otherwise be mistaken for single bytes.
  const spelled = bytes
    .toString("latin1")
    .replace(/(?:\\u(?!00[0-7])[0-9a-fA-F]{4})+|\\./g, (escapes) =>
      escapes.length > 2 ? Buffer.from(JSON.parse(`"${escapes}"`) as string).toString("latin1") : escapes,
    );
  return { value: JSON.parse(spelled), bytesOf: (text) => Buffer.from(text, "latin1") };
}

/** The inverse: each string of the value must come from `byteString`, or be ASCII. */
export function formatByteJson(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value), "latin1");
}

export function byteString(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
