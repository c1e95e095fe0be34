// The part of Node's Buffer that tools use. The host does the encodings.
import { bufferOf } from "../memory";
import { host } from "../natives";

type Source = string | ArrayLike<number> | ArrayBuffer;

const NUMBERS = {
  Int8: "Int8",
  UInt8: "Uint8",
  Int16: "Int16",
  UInt16: "Uint16",
  Int32: "Int32",
  UInt32: "Uint32",
  Float: "Float32",
  Double: "Float64",
};

export class NodeBuffer extends Uint8Array {
  override toString(encoding = "utf8", start?: number, end?: number): string {
    return host.decode(bufferOf(this.subarray(start, end)), encoding, false) as string;
  }

  /** Unlike a typed array's, it makes no copy. */
  override slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
    return this.subarray(start, end);
  }

  equals(other: Uint8Array): boolean {
    return this.length === other.length && this.every((byte, index) => byte === other[index]);
  }

  copy(target: Uint8Array, at = 0, start?: number, end?: number): number {
    const part = this.subarray(start, end).subarray(0, target.length - at);
    target.set(part, at);
    return part.length;
  }

  /** The encoding may come in place of the offset or the length. */
  write(text: string, ...rest: (number | string)[]): number {
    const [at = 0, length] = rest.filter((arg) => typeof arg === "number");
    return from(
      text,
      rest.find((arg) => typeof arg === "string"),
    ).copy(this, at, 0, length);
  }
}

for (const [name, type] of Object.entries(NUMBERS)) {
  for (const order of name.endsWith("t8") ? [""] : ["LE", "BE"]) {
    const access = (self: Uint8Array, verb: string, ...args: unknown[]) =>
      Reflect.get(DataView.prototype, verb + type).call(
        new DataView(self.buffer, self.byteOffset, self.length),
        ...args,
        order === "LE",
      );
    Object.assign(NodeBuffer.prototype, {
      [`read${name}${order}`](this: Uint8Array, at = 0) {
        return access(this, "get", at);
      },
      [`write${name}${order}`](this: Uint8Array, value: number, at = 0) {
        access(this, "set", at, value);
        return at + Number(/\d+/.exec(type)) / 8;
      },
    });
  }
}

export function from(source: Source, how?: string | number, length?: number): NodeBuffer {
  if (typeof source === "string") return new NodeBuffer(host.encode(source, (how as string) ?? "utf8"));
  return new NodeBuffer(source as ArrayBuffer, how as number, length);
}

function concat(
  parts: Uint8Array[],
  length = parts.reduce((total, part) => total + part.length, 0),
): NodeBuffer {
  const all = new NodeBuffer(length);
  parts.reduce((at, part) => at + NodeBuffer.prototype.copy.call(part, all, at), 0);
  return all;
}

/** Old code calls it as a function. */
export const Buffer = Object.assign(
  function Buffer(source: Source | number, encoding?: string) {
    return typeof source === "number" ? new NodeBuffer(source) : from(source, encoding);
  },
  {
    prototype: NodeBuffer.prototype,
    from,
    concat,
    alloc: (size: number, byte = 0) => new NodeBuffer(size).fill(byte),
    allocUnsafe: (size: number) => new NodeBuffer(size),
    allocUnsafeSlow: (size: number) => new NodeBuffer(size),
    isBuffer: (value: unknown) => value instanceof NodeBuffer,
    isEncoding: (name: string) => /^(utf-?(8|16le)|ucs-?2|latin1|binary|ascii|base64(url)?|hex)$/i.test(name),
    byteLength: (source: string | ArrayBuffer, encoding?: string) =>
      (typeof source === "string" ? from(source, encoding) : source).byteLength,
  },
);
