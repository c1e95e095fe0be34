// The sandbox's access to the memories of wasm, which lie outside QuickJS.
import { isUtf8 } from "node:buffer";
import { ELEMENTS, type MemoryNatives } from "../contract";
import { type Arguments, catchably, Made, type NativesOf } from "./arguments";
import { Catchable, type Engine } from "./engine";

type Access = (this: DataView, address: number, ...rest: unknown[]) => unknown;

const accessors = (verb: string) =>
  ELEMENTS.map((name) => Reflect.get(DataView.prototype, verb + name) as Access);
const [LOADS, STORES] = [accessors("get"), accessors("set")];
const SIZES = ELEMENTS.map((name) => Number(/\d+/.exec(name)) / 8);

export class LinearMemory {
  bytes: Buffer = Buffer.alloc(0);
  view = new DataView(new ArrayBuffer(0));

  constructor(readonly memory: WebAssembly.Memory) {}

  /** Growth empties the views, or leaves them short if the memory is shared, so a miss looks again. */
  has(address: number, length: number): boolean {
    if (address + length >= this.bytes.length) {
      this.bytes = Buffer.from(this.memory.buffer);
      this.view = new DataView(this.memory.buffer);
    }
    return address >= 0 && length >= 0 && address + length <= this.bytes.length;
  }

  range(address: number, length: number): Buffer {
    if (this.has(address, length)) return this.bytes.subarray(address, address + length);
    throw new Catchable(
      `${length} bytes at ${address} lie outside the module's memory`,
      undefined,
      "RangeError",
    );
  }
}

/** Nothing for bytes that are not UTF-8, if that is fatal. */
export function decodeUtf8(engine: Engine, bytes: Buffer, fatal: boolean): unknown {
  if (isUtf8(bytes)) return new Made(engine.newString(bytes));
  return fatal ? undefined : bytes.toString();
}

export function memoryNatives(
  engine: Engine,
  memoryAt: (id: number) => LinearMemory,
): NativesOf<MemoryNatives> {
  const range = (args: Arguments, length = args.number(2), address = args.number(1)) =>
    memoryAt(args.number(0)).range(address, length);
  return {
    load(args) {
      const [memory, address, element] = [memoryAt(args.number(0)), args.number(1), args.number(2)];
      if (!memory.has(address, SIZES[element] ?? Number.NaN)) return undefined;
      return LOADS[element]?.call(memory.view, address, args.flag(3));
    },
    store(args) {
      const [memory, address, element] = [memoryAt(args.number(0)), args.number(1), args.number(2)];
      const value = engine.toHost(args.handle(4));
      const littleEndian = args.flag(3);
      memory.has(address, 8);
      catchably(() => STORES[element]?.call(memory.view, address, value, littleEndian));
    },
    read: (args) => range(args),
    write(args) {
      const bytes = args.bytes(2);
      range(args, bytes.length).set(bytes);
    },
    move: (args) => void range(args).copy(range(args, args.number(2), args.number(3))),
    fill: (args) => void range(args).fill(args.number(3)),
    find: (args) => range(args).indexOf(args.number(3)),
    decodeAt: (args) => decodeUtf8(engine, range(args), args.flag(3)),
    encodeAt(args) {
      const [text, room] = [args.string(3), range(args)];
      return text.length * 3 <= room.length || Buffer.byteLength(text) <= room.length ? room.write(text) : -1;
    },
  };
}
