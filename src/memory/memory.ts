import { BadPointer } from "../faults/errors";
import { copyBytes, copyOf } from "./bytes";

const NOTHING: Buffer = Buffer.alloc(0);

/** Checked access to a guest's linear memory. Pointers and lengths are taken as unsigned. */
export class GuestMemory {
  private memory: WebAssembly.Memory | undefined;
  private whole = NOTHING;

  /** Imports are made before the instance that owns the memory exists, so it arrives later. */
  attach(memory: WebAssembly.Memory): void {
    this.memory = memory;
    this.whole = NOTHING;
  }

  get size(): number {
    return this.memory?.buffer.byteLength ?? 0;
  }

  /** The guest's own bytes, not a copy: void once guest code runs, which may grow the memory. */
  bytes(pointer: number, length: number): Buffer {
    const start = pointer >>> 0;
    const end = start + (length >>> 0);
    return this.reach(start, end).subarray(start, end);
  }

  /** The same range as `bytes`, for reading and writing numbers. */
  view(pointer: number, length: number): DataView {
    const start = pointer >>> 0;
    return new DataView(this.reach(start, start + (length >>> 0)).buffer, start, length >>> 0);
  }

  /** A copy that stays valid. */
  read(pointer: number, length: number): Buffer {
    const start = pointer >>> 0;
    const end = start + (length >>> 0);
    return copyOf(this.reach(start, end), start, end);
  }

  write(pointer: number, bytes: Uint8Array): void {
    const start = pointer >>> 0;
    copyBytes(bytes, 0, bytes.length, this.reach(start, start + bytes.length), start);
  }

  /** Growth empties the cached view (or, for a shared memory, leaves it short), so a miss looks again. */
  private reach(start: number, end: number): Buffer {
    if (end < this.whole.length) return this.whole;
    if (!this.memory) throw new BadPointer('the module has no memory; export one as "memory"');
    this.whole = Buffer.from(this.memory.buffer);
    if (end > this.whole.length) {
      throw new BadPointer(
        `bad pointer: ${end - start} bytes at ${start} lie outside the module's ${this.whole.length} bytes of memory`,
      );
    }
    return this.whole;
  }
}
