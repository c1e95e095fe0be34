// Text as bytes, which QuickJS leaves to its host.
import { bufferOf, isWasmView } from "./memory";
import { host } from "./natives";

const Bytes = Uint8Array;
const ENCODINGS: [label: RegExp, encoding: string][] = [
  [/^utf-?8$/i, "utf8"],
  [/^utf-16(le)?$/i, "utf16le"],
];

export class TextEncoder {
  readonly encoding = "utf-8";

  encode(text: unknown = ""): Uint8Array<ArrayBuffer> {
    return new Bytes(host.encode(String(text), "utf8"));
  }

  encodeInto(text: string, target: Uint8Array): { read: number; written: number } {
    if (isWasmView(target)) {
      const written = host.encodeAt(target.buffer.id, target.byteOffset, target.byteLength, text);
      if (written >= 0) return { read: text.length, written };
    }
    const bytes = this.encode(text);
    let written = Math.min(bytes.length, target.length);
    while (written < bytes.length && ((bytes[written] as number) & 0xc0) === 0x80) written--;
    const fitting = bytes.subarray(0, written);
    target.set(fitting);
    return { read: (host.decode(bufferOf(fitting), "utf8", false) as string).length, written };
  }
}

/** How many bytes at the end begin a character that is not yet whole. */
function unfinished(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80 || byte >= 0xc0) return Math.clz32(~byte << 24) > back ? back : 0;
  }
  return 0;
}

export class TextDecoder {
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  private readonly name: string;
  /** The end of a stream's last chunk. */
  private pending: Uint8Array | undefined;

  constructor(
    readonly encoding = "utf-8",
    options: TextDecoderOptions = {},
  ) {
    const known = ENCODINGS.find(([label]) => label.test(encoding));
    if (!known) throw new RangeError(`only UTF-8 and UTF-16 can be decoded here, not ${encoding}`);
    this.name = known[1];
    this.fatal = options.fatal === true;
    this.ignoreBOM = options.ignoreBOM === true;
  }

  decode(source: Parameters<typeof bufferOf>[0] = new ArrayBuffer(0), options?: TextDecodeOptions): string {
    const bytes = options?.stream || this.pending ? this.wholePart(source, options?.stream) : source;
    const text =
      this.name === "utf8" && isWasmView(bytes)
        ? host.decodeAt(bytes.buffer.id, bytes.byteOffset, bytes.byteLength, this.fatal)
        : host.decode(bufferOf(bytes), this.name, this.fatal);
    if (text === undefined) throw new TypeError("the bytes are not UTF-8");
    return this.ignoreBOM || text[0] !== "\ufeff" ? text : text.slice(1);
  }

  private wholePart(source: Parameters<typeof bufferOf>[0], stream = false): Uint8Array {
    const bytes = Bytes.from([...(this.pending ?? []), ...new Bytes(bufferOf(source))]);
    const rest = !stream ? 0 : this.name === "utf8" ? unfinished(bytes) : bytes.length % 2;
    this.pending = stream ? bytes.slice(bytes.length - rest) : undefined;
    return bytes.subarray(0, bytes.length - rest);
  }
}
