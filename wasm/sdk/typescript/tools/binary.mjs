// The little of the WebAssembly binary format that the build reads and writes.
export const HEADER = 8;

export class Reader {
  constructor(bytes, at = 0) {
    Object.assign(this, { bytes, at });
  }

  /** An unsigned LEB128, or a signed one that is not negative. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 0x7f) * scale;
      if (!(byte & 0x80)) return value;
    }
  }

  sized() {
    const size = this.number();
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at);
  }
}

/** As a LEB128 that reads the same whether it is signed or not. */
export const number = (value) => (value < 64 ? [value] : [(value & 0x7f) | 0x80, ...number(value >>> 7)]);

export const concat = (...parts) =>
  Buffer.concat(parts.map((part) => (Buffer.isBuffer(part) ? part : Buffer.from(part))));

export const sized = (bytes) => concat(number(bytes.length), bytes);

/** The sections of a module or a component. */
export function* sectionsOf(binary) {
  for (const reader = new Reader(binary, HEADER); reader.at < binary.length; ) {
    const id = binary[reader.at++];
    yield { id, contents: reader.sized(), end: reader.at };
  }
}

export const section = ({ id, contents }) => concat([id], sized(contents));

/** A binary with the header of another. */
export const assembled = (binary, sections) => concat(binary.subarray(0, HEADER), ...sections.map(section));

export const customSection = (name, text) =>
  section({ id: 0, contents: concat(sized(Buffer.from(name)), text) });
