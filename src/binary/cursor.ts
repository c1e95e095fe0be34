/** The file ends before its contents do. */
export class Truncated extends Error {}

/** The file breaks the binary format, or uses a part of it that this reader does not know. */
export class Malformed extends Error {}

/** The heap type of `(ref extern)`. */
const EXTERN = -0x11;
const VALUE_TYPES: Record<number, string> = {
  127: "i32",
  126: "i64",
  125: "f32",
  124: "f64",
  123: "v128",
  120: "i8",
  119: "i16",
  112: "funcref",
  111: "externref",
};

/** Reads the primitives of the wasm binary format from a range of bytes. */
export class Cursor {
  constructor(
    private readonly bytes: Buffer,
    public at = 0,
    readonly end = bytes.length,
  ) {}

  get done(): boolean {
    return this.at >= this.end;
  }

  malformed(what: string): Malformed {
    return new Malformed(`${what} at byte ${this.at}`);
  }

  skip(length: number): number {
    if (length > this.end - this.at) {
      if (this.end < this.bytes.length) throw this.malformed("an entry overruns its section");
      throw new Truncated(`${length} more bytes were expected at byte ${this.at}`);
    }
    this.at += length;
    return this.at - length;
  }

  byte(): number {
    return this.bytes[this.skip(1)] as number;
  }

  /** A byte that picks one of so many forms. */
  choice(forms: number): number {
    const byte = this.byte();
    if (byte >= forms) throw this.malformed(`the unknown form 0x${byte.toString(16)}`);
    return byte;
  }

  /** Another cursor with the same end. */
  fork(at: number): Cursor {
    return new Cursor(this.bytes, at, this.end);
  }

  /** What has been read from there on. */
  since(start: number): Buffer {
    return this.bytes.subarray(start, this.at);
  }

  peek(): number | undefined {
    return this.done ? undefined : this.bytes[this.at];
  }

  /** LEB128 of up to 64 bits; inexact past 2^53, which no size that can be honoured reaches. */
  unsigned(): number {
    let value = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      const byte = this.byte();
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) return value;
    }
    throw this.malformed("an overlong number");
  }

  signed(): number {
    const start = this.at;
    const value = this.unsigned();
    const negative = (this.bytes[this.at - 1] as number) & 0x40;
    return negative ? value - 2 ** (7 * (this.at - start)) : value;
  }

  valueType(): string {
    const code = this.byte();
    if (code === 0x63 || code === 0x64) return this.signed() === EXTERN ? "externref" : "ref";
    if (code < 0x69 || code > 0x7f) throw this.malformed(`an unknown value type 0x${code.toString(16)}`);
    return VALUE_TYPES[code] ?? "ref";
  }

  /** The next run of bytes that follows its own length. */
  sized(): Cursor {
    const start = this.skip(this.unsigned());
    return new Cursor(this.bytes, start, this.at);
  }

  rest(): Buffer {
    return this.bytes.subarray(this.skip(this.end - this.at), this.end);
  }

  name(): string {
    return this.sized().rest().toString();
  }

  /** Each item takes a byte at least, so a false count runs into the end and cannot loop for long. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.unsigned(); left > 0; left--) items.push(item());
    return items;
  }
}
