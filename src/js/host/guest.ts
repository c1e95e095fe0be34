// Calls between the sandbox and the guest, whose numbers cross in the shared slots.
import type { Export, FunctionImport } from "../../binary/types";
import type { GuestMemory } from "../../memory/memory";
import { NULL_REF, SLOT, SLOTS, UNDEFINED_REF } from "../contract";
import type { Engine, Handle } from "./engine";

/** Unwinds the guest's frames for an exception of the glue, which the sandbox holds meanwhile. */
class GlueThrow extends Error {}

const refIndex = (value: unknown) =>
  typeof value === "number" ? value : value === null ? NULL_REF : UNDEFINED_REF;

export class GuestLink {
  /** The slots, as the sandbox's ArrayBuffer. */
  readonly shared: Handle;
  private readonly address: number;
  private floats = new Float64Array();
  private integers = new BigInt64Array();
  private readonly values: unknown[];

  constructor(
    private readonly engine: Engine,
    private readonly declared: Export[],
    exports: WebAssembly.Exports,
    private readonly memory: GuestMemory,
  ) {
    [this.shared, this.address] = engine.newBytes(new Uint8Array(SLOTS * 8));
    this.values = declared.map(({ name }) => exports[name]);
  }

  /** Due whenever the sandbox is about to run after the guest has. */
  noteMemorySize(): void {
    this.slots[SLOT.memorySize] = this.memory.size;
  }

  /** The first bytes of the slots' values. */
  window(length: number): Buffer {
    const start = this.address + SLOT.values * 8;
    return this.engine.heap.subarray(start, start + Math.min(length, 8));
  }

  callExport(index: number): void {
    const { params, results } = this.declared[index]?.signature ?? { params: [], results: [] };
    const run = this.values[index] as (...args: unknown[]) => unknown;
    this.catching(() => {
      const result = run(...this.take(params));
      this.put(results, results.length > 1 ? (result as unknown[]) : [result]);
    });
  }

  /** Older glue takes a closure's destructor from the table of functions. */
  callIndirect(table: number, entry: number, count: number): number {
    let result: unknown;
    const args = this.slots.slice(SLOT.values, SLOT.values + count);
    this.catching(() => {
      result = this.table(table).get(entry)(...args);
    });
    return Number(result);
  }

  callImport(serve: Handle, index: number, { signature }: FunctionImport, args: unknown[]): unknown {
    this.put(signature.params, args);
    this.slots[SLOT.index] = index;
    this.noteMemorySize();
    this.engine.free(this.engine.call(serve));
    if (this.slots[SLOT.threw]) throw new GlueThrow("its glue threw an exception");
    const results = this.take(signature.results);
    return results.length > 1 ? results : results[0];
  }

  globalValue(index: number): number {
    return Number((this.values[index] as WebAssembly.Global).value);
  }

  table(index: number): WebAssembly.Table {
    return this.values[index] as WebAssembly.Table;
  }

  tableGet(table: number, entry: number): number {
    const value: unknown = this.table(table).get(entry);
    return typeof value === "function" ? Number.NaN : refIndex(value);
  }

  /** wasm-bindgen keeps every reference that outlives a call in an exported table. */
  liveRefs(): Uint8Array {
    const live: number[] = [];
    for (const table of this.values) {
      if (!(table instanceof WebAssembly.Table)) continue;
      for (let entry = 0; entry < table.length; entry++) {
        const value: unknown = table.get(entry);
        if (typeof value === "function") break;
        if (typeof value === "number") live.push(value);
      }
    }
    return new Uint8Array(Uint32Array.from(live).buffer);
  }

  private get slots(): Float64Array {
    // Growth of the engine's memory empties the views.
    if (this.floats.length === 0) {
      const buffer = this.engine.heap.buffer as ArrayBuffer;
      this.floats = new Float64Array(buffer, this.address, SLOTS);
      this.integers = new BigInt64Array(buffer, this.address, SLOTS);
    }
    return this.floats;
  }

  private catching(run: () => void): void {
    let threw = 0;
    try {
      run();
    } catch (error) {
      if (!(error instanceof GlueThrow)) throw error;
      threw = 1;
    }
    this.slots[SLOT.threw] = threw;
    this.noteMemorySize();
  }

  private take(types: string[]): unknown[] {
    const { slots } = this;
    return types.map((type, index) => {
      if (type === "i64") return this.integers[SLOT.values + index];
      const value = slots[SLOT.values + index];
      return type === "externref" && value === NULL_REF ? null : value;
    });
  }

  private put(types: string[], values: unknown[]): void {
    const { slots } = this;
    for (let index = 0; index < types.length; index++) {
      const value = values[index];
      if (typeof value === "bigint") this.integers[SLOT.values + index] = value;
      else slots[SLOT.values + index] = refIndex(value);
    }
  }
}
