// A wasm memory lies outside QuickJS, so a typed array or DataView "of" it is an object that asks the host.
import { ELEMENTS } from "../contract";
import { host } from "./natives";

type Local = Uint8Array<ArrayBuffer>;
type Kind = typeof Uint8Array;

const MUTATORS = ["fill", "reverse", "sort"];
const Bytes = Uint8Array;
const globals = globalThis as unknown as Record<string, Kind>;

/** It never detaches: a view of the whole of it grows with the memory. */
export class WasmBuffer {
  readonly detached = false;
  /** A memory never shrinks, so most checks need not ask for its size. */
  knownSize = 0;

  constructor(readonly id: number) {}

  get byteLength(): number {
    this.knownSize = host.size(this.id);
    return this.knownSize;
  }

  slice(begin?: number, end?: number): ArrayBuffer {
    return new Uint8Array(this as never).slice(begin, end).buffer;
  }
}

function clamped(index: number | undefined, length: number, fallback: number): number {
  if (index === undefined) return fallback;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** What the views of a wasm memory have in common. A view with no `count` reaches to the memory's end. */
export interface WasmView {
  buffer: WasmBuffer;
  byteOffset: number;
  byteLength: number;
  inWasm: true;
}

export const isWasmView = (value: unknown): value is WasmView =>
  (value as WasmView | undefined)?.inWasm === true;

class WasmArray {
  declare readonly kind: Kind;
  declare readonly BYTES_PER_ELEMENT: number;
  declare readonly buffer: WasmBuffer;
  declare readonly byteOffset: number;
  declare readonly count: number | undefined;

  get length(): number {
    return this.count ?? Math.floor((this.buffer.byteLength - this.byteOffset) / this.BYTES_PER_ELEMENT);
  }

  get byteLength(): number {
    return this.length * this.BYTES_PER_ELEMENT;
  }

  subarray(begin = 0, end?: number): WasmArray {
    const { buffer, byteOffset, count, BYTES_PER_ELEMENT: size } = this;
    const inside =
      begin >= 0 &&
      (end as number) >= begin &&
      (end as number) <= (count ?? (buffer.knownSize - byteOffset) / size);
    if (inside)
      return arrayOf(Object.getPrototypeOf(this), buffer, byteOffset + begin * size, (end as number) - begin);
    const { length } = this;
    const first = clamped(begin, length, 0);
    return this.subarray(first, Math.max(clamped(end, length, length), first));
  }

  slice(begin?: number, end?: number): Local {
    const { buffer, byteOffset, byteLength } = this.subarray(begin, end);
    return new this.kind(host.read(buffer.id, byteOffset, byteLength));
  }

  set(source: ArrayLike<number>, offset = 0): void {
    const copy = new this.kind(local(source));
    if (offset + copy.length > this.length) throw new RangeError("offset is out of bounds");
    host.write(this.buffer.id, this.byteOffset + offset * this.BYTES_PER_ELEMENT, copy.buffer);
  }

  copyWithin(target: number, begin?: number, end?: number): this {
    const [from, to] = [this.subarray(begin, end), this.subarray(target)];
    host.move(this.buffer.id, from.byteOffset, Math.min(from.byteLength, to.byteLength), to.byteOffset);
    return this;
  }

  fill(value: number, begin?: number, end?: number): this {
    const part = this.subarray(begin, end);
    if (this.BYTES_PER_ELEMENT === 1) host.fill(this.buffer.id, part.byteOffset, part.byteLength, value);
    else part.set(new this.kind(part.length).fill(value));
    return this;
  }

  indexOf(value: number, begin = 0): number {
    const part = this.subarray(begin);
    const index =
      this.kind === Bytes && value === (value & 255)
        ? host.find(this.buffer.id, part.byteOffset, part.byteLength, value)
        : part.slice().indexOf(value);
    return index < 0 ? -1 : index + (part.byteOffset - this.byteOffset) / this.BYTES_PER_ELEMENT;
  }
}

/** A literal defines its keys, where an assignment would look for a setter as far up as the proxy. */
const arrayOf = (prototype: object, buffer: WasmBuffer, byteOffset: number, count: number | undefined) =>
  ({ __proto__: prototype, buffer, byteOffset, count }) as unknown as WasmArray;

const local = <T>(value: T) => (isWasmView(value) ? (value as unknown as WasmArray).slice() : value) as T;

/** The bytes of anything that holds some, in a buffer that has no others. */
export function bufferOf(source: ArrayBufferView | ArrayBuffer | WasmView): ArrayBuffer {
  if (isWasmView(source)) return host.read(source.buffer.id, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return source;
  if (!ArrayBuffer.isView(source)) throw new TypeError("it must be an ArrayBuffer or a view of one");
  const { buffer, byteOffset, byteLength } = source as Local;
  return byteLength === buffer.byteLength ? buffer : buffer.slice(byteOffset, byteOffset + byteLength);
}

/** Indices and the rarer methods are looked up last, so the usual ones do not pay for a proxy. */
function prototypeOf(kind: Kind, element: number): object {
  const size = kind.BYTES_PER_ELEMENT;
  const { load, store } = host;
  const fallback = new Proxy(kind.prototype, {
    getPrototypeOf: () => kind.prototype,
    get(target, key, self: WasmArray) {
      const index = typeof key === "string" ? +key : Number.NaN;
      if (index >= 0)
        return index >= (self.count as number)
          ? undefined
          : load(self.buffer.id, self.byteOffset + index * size, element, true);
      const method: unknown = Reflect.get(target, key, new kind());
      if (typeof method !== "function" || key === "constructor") return method;
      return (...args: unknown[]) => {
        const copy = self.slice();
        const result = method.apply(copy, args);
        if (MUTATORS.includes(key as string)) self.set(copy);
        return result === copy ? self : result;
      };
    },
    set(_, key, value, self: WasmArray) {
      const index = typeof key === "string" ? +key : Number.NaN;
      if (!(index >= 0)) return Reflect.defineProperty(self, key, { value, writable: true });
      if (!(index >= (self.count as number)))
        store(self.buffer.id, self.byteOffset + index * size, element, true, value);
      return true;
    },
  });
  const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(WasmArray.prototype);
  const constants = Object.getOwnPropertyDescriptors({ kind, BYTES_PER_ELEMENT: size, inWasm: true });
  return Object.create(fallback, { ...methods, ...constants });
}

class WasmDataView implements WasmView {
  constructor(
    readonly buffer: WasmBuffer,
    readonly byteOffset = 0,
    private readonly count?: number,
  ) {}

  get inWasm(): true {
    return true;
  }

  get byteLength(): number {
    return this.count ?? this.buffer.byteLength - this.byteOffset;
  }
}

function outOfBounds(): never {
  throw new RangeError("the offset lies outside the module's memory");
}

/** Makes a standard constructor take a wasm memory's buffer. */
function extend(name: string, make: (buffer: WasmBuffer, offset?: number, count?: number) => object): void {
  const kind = globals[name] as Kind;
  globals[name] = new Proxy(kind, {
    construct: (target, [source, ...rest], newTarget) =>
      source instanceof WasmBuffer
        ? make(source, ...rest)
        : Reflect.construct(target, [local(source), ...rest], newTarget),
  });
  kind.prototype.constructor = globals[name];
}

export function installViews(): void {
  for (const [element, name] of [...ELEMENTS.entries(), [1, "Uint8Clamped"] as const]) {
    const prototype = prototypeOf(globals[`${name}Array`] as Kind, element);
    extend(`${name}Array`, (buffer, offset = 0, count) => arrayOf(prototype, buffer, offset, count));
  }
  for (const [element, name] of ELEMENTS.entries()) {
    Object.assign(WasmDataView.prototype, {
      [`get${name}`](this: WasmDataView, offset: number, littleEndian: boolean) {
        return host.load(this.buffer.id, this.byteOffset + offset, element, !!littleEndian) ?? outOfBounds();
      },
      [`set${name}`](this: WasmDataView, offset: number, value: unknown, littleEndian: boolean) {
        host.store(this.buffer.id, this.byteOffset + offset, element, !!littleEndian, value);
      },
    });
  }
  extend("DataView", (...args) => new WasmDataView(...args));

  const shared = Object.getPrototypeOf(Bytes.prototype) as Local;
  const { set } = shared;
  shared.set = function (source, offset) {
    if (isWasmView(this)) this.set(source, offset);
    else set.call(this, local(source), offset);
  };
  const { isView } = ArrayBuffer;
  ArrayBuffer.isView = (value): value is ArrayBufferView => isView(value) || isWasmView(value);
}
