// What a linker leaves for its loader to supply: imported memories and tables, a shared library's
// bases and stack, and its global offset table.
import { cappedMax, type Headroom, MAX_ENTRIES, MAX_PAGES } from "../binary/rewrite";
import type { Binary, Import, Limits } from "../binary/types";
import { MiB, PAGE } from "../config/limits";

const STACK_BYTES = MiB;
/** Data and functions stay clear of address and index 0, which mean null. */
const DATA_START = 1024;
const TABLE_START = 1;
const BASES = ["__memory_base", "__table_base", "__table_base32", "__stack_pointer"];

const alignUp = (value: number, to: number) => Math.ceil(value / to) * to;

export class Environment {
  readonly memoryBase: number;
  private readonly stack: { low: number; high: number };
  private readonly offsets: [Import, WebAssembly.Global][] = [];
  private table: WebAssembly.Table | undefined;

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
    return entry.module === "env" && (entry.kind === "memory" || entry.kind === "table");
  }

  /** The limits of a supplied memory or table: the declared ones, with room for the data and the stack. */
  limitsOf(entry: Extract<Import, { limits: Limits }>): Limits {
    const tableEnd = this.binary.dylink ? TABLE_START + this.binary.dylink.tableSize : 0;
    const needed = entry.kind === "memory" ? Math.ceil(this.stack.high / PAGE) : tableEnd;
    const min = Math.max(entry.limits.min + (entry.kind === "table" && this.hasTableBase() ? 1 : 0), needed);
    return { ...entry.limits, min: Math.min(min, entry.limits.max ?? min) };
  }

  create(entry: Import, headroom: Headroom): WebAssembly.ImportValue {
    if (entry.kind === "memory") {
      const limits = this.limitsOf(entry);
      const maximum = cappedMax(limits, headroom.pages, MAX_PAGES);
      return new WebAssembly.Memory({ initial: limits.min, maximum, shared: limits.shared });
    }
    if (entry.kind === "table") {
      const limits = this.limitsOf(entry);
      const element = entry.element === "funcref" ? "anyfunc" : "externref";
      const maximum = cappedMax(limits, headroom.entries, MAX_ENTRIES);
      const table = new WebAssembly.Table({ element, initial: limits.min, maximum });
      this.table ??= table;
      return table;
    }
    const { type, mutable } = entry as Extract<Import, { kind: "global" }>;
    const value =
      { __memory_base: this.memoryBase, __stack_pointer: this.stack.high }[entry.name] ?? TABLE_START;
    const global = new WebAssembly.Global({ value: type as "i32", mutable }, value);
    if (entry.module !== "env") this.offsets.push([entry, global]);
    return global;
  }

  /** Fills in the addresses of the library's own symbols, which exist only now. */
  relocate(exports: WebAssembly.Exports): void {
    for (const [{ module, name }, global] of this.offsets) {
      const symbol = exports[name];
      if (module === "GOT.func") global.value = this.table?.grow(1, symbol) ?? 0;
      else if (symbol instanceof WebAssembly.Global) global.value = this.memoryBase + symbol.value;
      else global.value = this.layout().get(name);
    }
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
