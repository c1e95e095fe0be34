// UTF-8, which QuickJS leaves to its host.
import { bufferOf, GuestArray } from "./memory";
import { host } from "./natives";

const Bytes = Uint8Array;

/** A lone surrogate becomes U+FFFD, as it does in TextEncoder. */
export const wellFormed = (text: string) => (text as string & { toWellFormed(): string }).toWellFormed();

export function joined(parts: Uint8Array[], gap = 0): Uint8Array<ArrayBuffer> {
  const all = new Bytes(parts.reduce((total, part) => total + part.length + gap, -gap));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length + gap;
  }
  return all;
}

export function encode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = host.encode(text, text.length);
  return bytes ? new Bytes(bytes) : joined(wellFormed(text).split("\0").map(encode), 1);
}

export class TextEncoder {
  readonly encoding = "utf-8";

  encode(text: unknown = ""): Uint8Array {
    return encode(String(text));
  }

  encodeInto(text: string, target: Uint8Array | GuestArray): { read: number; written: number } {
    if (target instanceof GuestArray) {
      const written = host.encodeAt(target.byteOffset, target.length, text, text.length);
      if (written >= 0) return { read: text.length, written };
    }
    const bytes = encode(text);
    let written = Math.min(bytes.length, target.length);
    while (written < bytes.length && ((bytes[written] as number) & 0xc0) === 0x80) written--;
    const fitting = bytes.subarray(0, written);
    target.set(fitting);
    return { read: (host.decode(bufferOf(fitting), 1) as string).length, written };
  }
}

export class TextDecoder {
  readonly encoding = "utf-8";
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;

  constructor(label = "utf-8", options: TextDecoderOptions = {}) {
    if (!/^utf-?8$/i.test(label)) throw new RangeError(`only UTF-8 can be decoded here, not ${label}`);
    this.fatal = options.fatal === true;
    this.ignoreBOM = options.ignoreBOM === true;
  }

  decode(source?: Parameters<typeof bufferOf>[0]): string {
    if (source === undefined) return "";
    const lenient = this.fatal ? 0 : 1;
    const text =
      source instanceof GuestArray
        ? host.decodeAt(source.byteOffset, source.byteLength, lenient)
        : host.decode(bufferOf(source), lenient);
    if (text === undefined) throw new TypeError("the bytes are not UTF-8");
    return this.ignoreBOM || text[0] !== "\ufeff" ? text : text.slice(1);
  }
}
