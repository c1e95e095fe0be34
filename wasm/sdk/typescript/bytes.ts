// Text as bytes. A byte that is no part of UTF-8 is one of the lone surrogates U+DC80 to U+DCFF, as in Python.
// The work goes through the engine's own string functions, which are far faster than a loop in the interpreter.

const RAW = 0xdc00;
const PIECE = 8192;
/** A UTF-8 sequence, or the start of one, or else one byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]?|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{0,2}|[\x80-\xff]/g;
/** The start of a sequence, at the end of the bytes. */
const UNFINISHED =
  /(?:[\xc2-\xf4]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]?)$/;

export type Bytes = Uint8Array<ArrayBuffer>;

/** One character for each byte. */
export function binaryOf(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE)
    pieces.push(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE)));
  return pieces.join("");
}

function bytesOfBinary(binary: string): Bytes {
  // Unit tests run in Node, which may lack it.
  const { fromBase64 } = Uint8Array as { fromBase64?(text: string): Bytes };
  return fromBase64 ? fromBase64(btoa(binary)) : Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
}

function strictly(binary: string): string | undefined {
  try {
    return decodeURIComponent(escape(binary));
  } catch {
    return undefined;
  }
}

/** `invalid` gives the text that stands for bytes which are not UTF-8. */
export function decodeBinary(binary: string, invalid: (binary: string) => string): string {
  return strictly(binary) ?? binary.replace(SEQUENCE, (found) => strictly(found) ?? invalid(found));
}

/** How many bytes at the end are the start of a character. */
export const unfinishedLength = (binary: string) => UNFINISHED.exec(binary.slice(-3))?.[0].length ?? 0;

export const keepBytes = (binary: string) =>
  binary.replace(/./gs, (byte) => String.fromCharCode(RAW + byte.charCodeAt(0)));

const utf8Binary = (text: string) => unescape(encodeURIComponent(text.toWellFormed()));

function textAsBinary(text: string): string {
  if (text.isWellFormed()) return utf8Binary(text);
  return text
    .split(/([\udc80-\udcff])/u)
    .map((part, index) => (index % 2 ? String.fromCharCode(part.charCodeAt(0) - RAW) : utf8Binary(part)))
    .join("");
}

export const utf8 = (text: string): Bytes => bytesOfBinary(utf8Binary(text));

/** The bytes that a string stands for in the editor. */
export const toBytes = (text: string): Bytes => bytesOfBinary(textAsBinary(text));

/** Bytes as a string that gives the same bytes back, whether or not they are UTF-8. */
export const fromBytes = (bytes: Uint8Array): string => decodeBinary(binaryOf(bytes), keepBytes);

/** The length of a string in bytes, which is how Neovim counts columns. */
export const byteLength = (text: string): number => textAsBinary(text).length;

/** The bytes of a string or of any buffer, without a copy. */
export function viewOf(data: string | AllowSharedBufferSource): Bytes {
  if (typeof data === "string") return toBytes(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer as ArrayBuffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError(`expected a string or bytes, not ${Object.prototype.toString.call(data)}`);
}

export function joined(chunks: Uint8Array[]): Bytes {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
