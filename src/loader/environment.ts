// What a linker leaves for its loader to supply: imported memories, tables and tags, a shared
// library's bases and stack, and its global offset table.
import { provider } from "../binary/provider";
import { cappedMax, type Headroom, MAX_ENTRIES, MAX_PAGES } from "../binary/rewrite";
import type { Binary, Import, Limits } from "../binary/types";
import { MiB, PAGE } from "../config/limits";

const STACK_BYTES = MiB;
/** Data and functions stay clear of address and index 0, which mean null. */
const DATA_START = 1024;
const TABLE_START = 1;
const BASES = ["__memory_base", "__table_base", "__table_base32", "__stack_pointer"];

const alignUp = (value: number, to: number) => Math.ceil(value / to) * to;

/** Such a table must be given a first element, which only its maker could choose. */
const isNonNullable = (entry: Import) => entry.kind === "table" && entry.encoded[0] === 0x64;

/** A 64-bit module takes its addresses and indices as BigInts. */
const sizedAs = (wide: boolean, value: number | bigint) => (wide ? BigInt(value) : Number(value));

export class Environment {
  readonly memoryBase: number;
  private readonly stack: { low: number; high: number };
  private readonly offsets: [Import, WebAssembly.Global][] = [];
  private table: { entries: WebAssembly.Table; wide: boolean } | undefined;

  constructor(private readonly binary: Binary) {
    const named = (name: string) =>
      binary.imports.find((entry) => entry.module === "env" && entry.name === name);
    const imported = binary.imports.find((entry) => entry.kind === "memory" && entry.module === "env");
    const memory = imported?.kind === "memory" ? imported.limits : binary.memories[0];
    const declared = (memory?.min ?? 0) * PAGE;
    const ceiling = imported ? (memory?.max ?? MAX_PAGES) * PAGE : declared;

    this.memoryBase = named("__memory_base") ? alignUp(DATA_START, binary.dylink?.memoryAlign ?? 1) : 0;
    const dataEnd = alignUp(this.memoryBase + (binary.dylink?.memorySize ?? 0), 16);
    const wanted = Math.max(dataEnd, declared) + (named("__stack_pointer") ? STACK_BYTES : 0);
    this.stack = { low: dataEnd, high: Math.min(wanted, ceiling) };
  }

  supplies(entry: Import): boolean {
    if (entry.kind === "global") {
      return entry.module === "env" ? BASES.includes(entry.name) : this.isOwnSymbol(entry);
    }
    return entry.module === "env" && entry.kind !== "function" && !isNonNullable(entry);
  }

  /** The limits of a supplied memory or table: the declared ones, with room for the data and the stack. */
  limitsOf(entry: Extract<Import, { limits: Limits }>): Limits {
    const tableEnd = this.binary.dylink ? TABLE_START + this.binary.dylink.tableSize : 0;
    const needed = entry.kind === "memory" ? Math.ceil(this.stack.high / PAGE) : tableEnd;
    const min = Math.max(entry.limits.min + (entry.kind === "table" && this.hasTableBase() ? 1 : 0), needed);
    return { ...entry.limits, min: Math.min(min, entry.limits.max ?? min) };
  }

  create(entry: Import, headroom: Headroom): WebAssembly.ImportValue {
    if (entry.kind === "global") return this.createGlobal(entry);
    if (entry.kind !== "memory" && entry.kind !== "table") return this.provided(entry);
    const limits = this.limitsOf(entry);
    if (entry.kind === "memory")
      return this.provided(entry, { ...limits, max: cappedMax(limits, headroom.pages, MAX_PAGES) });
    const table = this.provided(entry, { ...limits, max: cappedMax(limits, headroom.entries, MAX_ENTRIES) });
    this.table ??= { entries: table as WebAssembly.Table, wide: limits.wide };
    return table;
  }

  /** Fills in the addresses of the library's own symbols, which exist only now. */
  relocate(exports: WebAssembly.Exports): void {
    for (const [{ module, name }, global] of this.offsets) {
      const symbol = exports[name];
      let address = this.layout().get(name) ?? 0;
      if (module === "GOT.func")
        address = this.table?.entries.grow(sizedAs(this.table.wide, 1) as number, symbol) ?? 0;
      else if (symbol instanceof WebAssembly.Global) address = this.memoryBase + Number(symbol.value);
      global.value = sizedAs(typeof global.value === "bigint", address);
    }
  }

  private provided(entry: Import, limits?: Limits & { max: number }): WebAssembly.ImportValue {
    const module = new WebAssembly.Module(provider(this.binary, entry, limits) as BufferSource);
    return new WebAssembly.Instance(module).exports[""] as WebAssembly.ImportValue;
  }

  private createGlobal(entry: Extract<Import, { kind: "global" }>): WebAssembly.Global {
    const { type, mutable } = entry;
    const value =
      { __memory_base: this.memoryBase, __stack_pointer: this.stack.high }[entry.name] ?? TABLE_START;
    const global = new WebAssembly.Global(
      { value: type as "i32", mutable },
      sizedAs(type === "i64", value) as number,
    );
    if (entry.module !== "env") this.offsets.push([entry, global]);
    return global;
  }

  private hasTableBase(): boolean {
    return this.binary.imports.some(({ name }) => name === "__table_base");
  }

  private layout(): Map<string, number> {
    const { low, high } = this.stack;
    return new Map([
      ["__stack_low", low],
      ["__stack_high", high],
      ["__heap_base", high],
      ["__heap_end", alignUp(high, PAGE)],
    ]);
  }

  private isOwnSymbol({ module, name }: Import): boolean {
    const kind = this.binary.exports.get(name)?.kind;
    if (module === "GOT.func") return kind === "function";
    return module === "GOT.mem" && (kind === "global" || this.layout().has(name));
  }
}
