import { type Bytes, binaryOf, decodeBinary, unfinishedLength, utf8, viewOf } from "../bytes";

export class TextEncoder {
  readonly encoding = "utf-8";

  encode(text = ""): Bytes {
    return utf8(String(text));
  }

  encodeInto(text: string, into: Uint8Array): { read: number; written: number } {
    const bytes = utf8(text);
    let written = Math.min(bytes.length, into.length);
    while (((bytes[written] ?? 0) & 0xc0) === 0x80) written--;
    into.set(bytes.subarray(0, written));
    return { read: decodeBinary(binaryOf(bytes.subarray(0, written)), String).length, written };
  }
}

export class TextDecoder {
  readonly encoding = "utf-8";
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  #unfinished = "";
  #atStart = true;

  constructor(label = "utf-8", { fatal = false, ignoreBOM = false } = {}) {
    if (!/^\s*(unicode-1-1-)?utf-?8\s*$/i.test(label))
      throw new RangeError(`TextDecoder has only UTF-8 here, and not the encoding "${label}"`);
    this.fatal = fatal;
    this.ignoreBOM = ignoreBOM;
  }

  decode(input?: AllowSharedBufferSource, { stream = false } = {}): string {
    const binary = this.#unfinished + (input ? binaryOf(viewOf(input)) : "");
    const end = binary.length - (stream ? unfinishedLength(binary) : 0);
    const dropsBom = this.#atStart && !this.ignoreBOM;
    this.#unfinished = binary.slice(end);
    this.#atStart = !stream || (this.#atStart && end === 0);
    const text = decodeBinary(binary.slice(0, end), () => {
      if (this.fatal) throw new TypeError("The encoded data was not valid for encoding utf-8");
      return "\ufffd";
    });
    return dropsBom && text.startsWith("\ufeff") ? text.slice(1) : text;
  }
}

class Transform<In, Out> {
  readonly encoding = "utf-8";
  readonly readable: ReadableStream<Out>;
  readonly writable: WritableStream<In>;

  /** `convert` gets no chunk at the end. */
  constructor(convert: (chunk?: In) => Out & { length: number }) {
    const pass = (chunk: In | undefined, controller: TransformStreamDefaultController<Out>) => {
      const converted = convert(chunk);
      if (converted.length > 0) controller.enqueue(converted);
    };
    const stream = new TransformStream<In, Out>({ transform: pass, flush: (last) => pass(undefined, last) });
    this.readable = stream.readable;
    this.writable = stream.writable;
  }
}

export class TextDecoderStream extends Transform<AllowSharedBufferSource, string> {
  constructor(label?: string, options?: TextDecoderOptions) {
    const decoder = new TextDecoder(label, options);
    super((chunk) => decoder.decode(chunk, { stream: chunk !== undefined }));
  }
}

export class TextEncoderStream extends Transform<string, Bytes> {
  constructor() {
    let half = "";
    super((chunk) => {
      const text = half + (chunk ?? "");
      half = chunk !== undefined && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      return utf8(text.slice(0, text.length - half.length));
    });
  }
}
