// The guest's memory lies outside QuickJS, so a typed array or DataView "of" it is an object that asks the host.
import { SLOT } from "../contract";
import { floats, host, window } from "./natives";

type Local = Uint8Array<ArrayBuffer>;
type Kind = typeof Uint8Array;
type Method = (...args: unknown[]) => unknown;

const NAMES = "Int8 Uint8 Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64".split(" ");
const MUTATORS = ["fill", "copyWithin", "reverse", "sort"];
const Bytes = Uint8Array;
const globals = globalThis as unknown as Record<string, Kind>;
const access = window as unknown as Record<string, Method>;
const memorySize = () => floats[SLOT.memorySize] as number;

/** It never detaches: a view of the whole of it grows with the memory. */
export const guestBuffer = {
  detached: false,
  get byteLength() {
    return memorySize();
  },
};

function clamped(index: number | undefined, length: number, fallback: number): number {
  if (index === undefined) return fallback;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

export class GuestArray {
  declare readonly kind: Kind;
  declare readonly BYTES_PER_ELEMENT: number;
  readonly byteOffset: number;
  readonly count: number | undefined;

  constructor(byteOffset: number, count: number | undefined) {
    this.byteOffset = byteOffset;
    this.count = count;
  }

  get buffer(): object {
    return guestBuffer;
  }

  get length(): number {
    return this.count ?? Math.floor((memorySize() - this.byteOffset) / this.BYTES_PER_ELEMENT);
  }

  get byteLength(): number {
    return this.length * this.BYTES_PER_ELEMENT;
  }

  subarray(begin?: number, end?: number): GuestArray {
    const { length } = this;
    const first = clamped(begin, length, 0);
    const count = Math.max(clamped(end, length, length) - first, 0);
    return new (this.constructor as typeof GuestArray)(
      this.byteOffset + first * this.BYTES_PER_ELEMENT,
      count,
    );
  }

  slice(begin?: number, end?: number): Local {
    const { byteOffset, byteLength } = this.subarray(begin, end);
    return new this.kind(host.read(byteOffset, byteLength));
  }

  set(source: ArrayLike<number>, offset = 0): void {
    const copy = new this.kind(local(source));
    if (offset + copy.length > this.length) throw new RangeError("offset is out of bounds");
    host.write(this.byteOffset + offset * this.BYTES_PER_ELEMENT, copy.buffer);
  }
}

const local = <T>(value: T) => (value instanceof GuestArray ? value.slice() : value) as T;

/** The bytes of anything that holds some, in a buffer of their own. */
export function bufferOf(source: ArrayBufferView | ArrayBuffer | GuestArray): ArrayBuffer {
  if (source instanceof GuestArray) return host.read(source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return source;
  return new Bytes(source.buffer, source.byteOffset, source.byteLength).slice().buffer;
}

/** Indices and the rarer methods are looked up last, so the usual ones do not pay for a proxy. */
function guestArrayOf(name: string, kind: Kind): typeof GuestArray {
  const size = kind.BYTES_PER_ELEMENT;
  const [load, store] = [`get${name}`, `set${name}`];
  const isIndex = (key: string | symbol) => typeof key === "string" && key.charCodeAt(0) < 58;
  const fallback = new Proxy(kind.prototype, {
    getPrototypeOf: () => kind.prototype,
    get(target, key, self: GuestArray) {
      if (isIndex(key)) {
        if (!(Number(key) < self.length)) return undefined;
        host.peek(self.byteOffset + Number(key) * size, size);
        return access[load]?.(0, true);
      }
      const method: unknown = Reflect.get(target, key, new kind());
      if (typeof method !== "function") return method;
      return (...args: unknown[]) => {
        const copy = self.slice();
        const result = method.apply(copy, args);
        if (MUTATORS.includes(key as string)) self.set(copy);
        return result === copy ? self : result;
      };
    },
    set(_, key, value, self: GuestArray) {
      if (!isIndex(key)) return Reflect.defineProperty(self, key, { value, writable: true });
      access[store]?.(0, value, true);
      if (Number(key) < self.length) host.poke(self.byteOffset + Number(key) * size, size);
      return true;
    },
  });
  class Typed extends GuestArray {}
  Object.assign(Typed.prototype, { kind, BYTES_PER_ELEMENT: size });
  Object.setPrototypeOf(
    Typed.prototype,
    Object.create(fallback, Object.getOwnPropertyDescriptors(GuestArray.prototype)),
  );
  return Typed;
}

class GuestDataView {
  readonly buffer = guestBuffer;

  constructor(readonly byteOffset = 0) {}

  get byteLength(): number {
    return memorySize() - this.byteOffset;
  }
}

/** Makes the standard constructors take the guest's buffer and arrays. */
export function installViews(): void {
  const guestPrototypes = new Set<object>();
  for (const name of [...NAMES, "Uint8Clamped"]) {
    const kind = globals[`${name}Array`] as Kind;
    const Typed = guestArrayOf(name.replace("Clamped", ""), kind);
    guestPrototypes.add(Typed.prototype);
    globals[`${name}Array`] = new Proxy(kind, {
      construct: (target, [source, ...rest]) =>
        source === guestBuffer
          ? new Typed(rest[0] ?? 0, rest[1])
          : Reflect.construct(target, [local(source), ...rest]),
    });
  }
  Object.defineProperty(GuestArray, Symbol.hasInstance, {
    value: (value: unknown) =>
      typeof value === "object" && guestPrototypes.has(value && Object.getPrototypeOf(value)),
  });

  const shared = Object.getPrototypeOf(Bytes.prototype) as Local;
  const { set } = shared;
  shared.set = function (source, offset) {
    set.call(this, local(source), offset);
  };

  for (const name of NAMES) {
    const size = (globals[`${name}Array`] as Kind).BYTES_PER_ELEMENT;
    const [load, store] = [`get${name}`, `set${name}`];
    Object.assign(GuestDataView.prototype, {
      [load](this: GuestDataView, offset: number, littleEndian: boolean) {
        host.peek(this.byteOffset + offset, size);
        return access[load]?.(0, littleEndian);
      },
      [store](this: GuestDataView, offset: number, value: unknown, littleEndian: boolean) {
        access[store]?.(0, value, littleEndian);
        host.poke(this.byteOffset + offset, size);
      },
    });
  }
  globalThis.DataView = new Proxy(DataView, {
    construct: (target, args) =>
      args[0] === guestBuffer ? new GuestDataView(args[1]) : Reflect.construct(target, args),
  });
}
