import type { Handles } from "./handles";

export type Encoding = "utf8" | "utf16" | "latin1+utf16";
/** The bit of a latin1+utf16 string's length that says it is UTF-16. */
export const WIDE = 2 ** 31;

export type Core = number | bigint;
export type CoreFunction = (...args: Core[]) => Core | undefined;

/** Holds a number whose bits are wanted as another type. */
export const bits = new DataView(new ArrayBuffer(8));

/** The guest's side of one function: where its values lie, and how it makes room for more. */
export class Side {
  private whole: Buffer = Buffer.alloc(0);

  constructor(
    readonly instance: number,
    readonly handles: Handles,
    readonly encoding: Encoding,
    private readonly memory: WebAssembly.Memory | undefined,
    private readonly realloc: CoreFunction | undefined,
  ) {}

  /** The whole memory, once this range is known to lie in it. It is void once guest code runs. */
  reach(pointer: number, size: number, align = 1): Buffer {
    if (pointer % align !== 0) throw new Error(`bad pointer: ${pointer} is not a multiple of ${align}`);
    if (pointer + size < this.whole.length) return this.whole;
    if (!this.memory) throw new Error("the component names a memory that is not there");
    this.whole = Buffer.from(this.memory.buffer);
    if (pointer + size > this.whole.length) {
      throw new Error(
        `bad pointer: ${size} bytes at ${pointer} lie outside the module's ${this.whole.length} bytes of memory`,
      );
    }
    return this.whole;
  }

  allocate(size: number, align: number): number {
    if (!this.realloc) throw new Error("the component names no realloc for a function that needs one");
    if (size >= WIDE)
      throw new Error(`a value of ${size} bytes cannot fit a component's memory; send it in parts`);
    const pointer = (this.realloc(0, 0, align, size) as number) >>> 0;
    this.reach(pointer, size, align);
    return pointer;
  }
}
