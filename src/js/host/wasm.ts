// WebAssembly for the sandbox. Node compiles and runs it, with a maximum on each memory and table.
import { readBinary } from "../../binary/read";
import { cappedMax, MAX_ENTRIES, MAX_PAGES, rewrite, START_EXPORT } from "../../binary/rewrite";
import type { Binary, Limits } from "../../binary/types";
import { PAGE, TABLE_ENTRIES } from "../../config/limits";
import { messageOf } from "../../faults/errors";
import { uncatchable } from "../../faults/uncatchable";
import type { Compiled, WasmNatives } from "../contract";
import { type Arguments, catchably, Made, type NativesOf } from "./arguments";
import type { Budget } from "./budget";
import { Calls, type WasmFunction } from "./calls";
import { Catchable, type Engine } from "./engine";
import { LinearMemory } from "./memory";

class Module {
  /** The imports of its next instance. */
  readonly bound: unknown[] = [];
  exports: WebAssembly.Exports | undefined;

  constructor(readonly binary: Binary) {}
}

const sum = (all: Limits[]) => all.reduce((total, { min }) => total + min, 0);
const unlinkable = (message: string) => new Catchable(message, undefined, "LinkError");

export class Wasm {
  readonly calls: Calls;
  private readonly objects: unknown[] = [];
  private memories = 0;
  private tableEntries = 0;

  constructor(
    private readonly engine: Engine,
    private readonly budget: Budget,
  ) {
    // Each memory may grow into all that was free when it was made, so several must be watched.
    this.calls = new Calls(engine, () => this.memories > 1 && budget.check());
  }

  get isUsed(): boolean {
    return this.objects.length > 0;
  }

  /** Takes in an instance that the loader has made. Its id is that of the module and of the instance. */
  adopt(binary: Binary, exports: WebAssembly.Exports): [Compiled, imports: unknown[]] {
    const module = Object.assign(new Module(binary), { exports });
    return [this.described(module), module.bound];
  }

  memoryAt = (id: number): LinearMemory => this.object(id, LinearMemory);

  natives(): NativesOf<WasmNatives> {
    const { calls } = this;
    return {
      compile: (args) => JSON.stringify(this.described(new Module(this.read(args.bytes(0))))),
      bind: (args) => this.bind(args),
      instantiate: (args) => this.instantiate(this.object(args.number(0), Module)),
      exported: (args) => this.exported(this.object(args.number(0), Module), args.string(1)),
      create: (args) =>
        this.keep(this.create(args.string(0), args.string(1), this.engine.toHost(args.handle(2)))),
      size: (args) => {
        const found = this.objects[args.number(0)];
        return found instanceof LinearMemory ? found.memory.buffer.byteLength : this.table(args).length;
      },
      grow: (args) => {
        const [found, count] = [this.objects[args.number(0)], args.number(1)];
        if (!(found instanceof LinearMemory)) return catchably(() => this.table(args).grow(count));
        if (this.memories > 0 && count * PAGE > this.budget.free)
          throw new Catchable("the memory cannot grow past the memory_limit", undefined, "RangeError");
        return catchably(() => found.memory.grow(count));
      },
      get: (args) => {
        const [found, index] = [this.objects[args.number(0)], args.number(1)];
        const isGlobal = found instanceof WebAssembly.Global;
        return new Made(
          calls.toSandbox(catchably(() => (isGlobal ? found.value : this.table(args).get(index)))),
        );
      },
      set: (args) => {
        const [found, index, handle] = [this.objects[args.number(0)], args.number(1), args.handle(2)];
        if (found instanceof WebAssembly.Global) {
          const value = this.engine.toHost(handle);
          return void catchably(() => Object.assign(found, { value }));
        }
        const value = calls.unwrapped(handle) ?? calls.toWasm(handle, "externref");
        if (typeof value === "function") this.checkSharing(0);
        return catchably(() => this.table(args).set(index, value));
      },
    };
  }

  private object<T>(id: number, kind: abstract new (...args: never[]) => T): T {
    const found = this.objects[id];
    if (found instanceof kind) return found;
    throw new Catchable(`it is not a WebAssembly.${kind.name}`, undefined, "TypeError");
  }

  private table(args: Arguments): WebAssembly.Table {
    return this.object(args.number(0), WebAssembly.Table);
  }

  private keep(value: unknown): number {
    if (value instanceof WebAssembly.Table && !this.calls.tables.includes(value))
      this.calls.tables.push(value);
    return this.objects.push(value instanceof WebAssembly.Memory ? new LinearMemory(value) : value) - 1;
  }

  private described(module: Module): Compiled {
    const { imports, exports } = module.binary;
    return {
      id: this.keep(module),
      imports: imports.map(({ module, name, kind }) => ({ module, name, kind })),
      exports: [...exports.values()].map(({ name, kind }) => ({ name, kind })),
    };
  }

  private read(bytes: Buffer): Binary {
    try {
      if (bytes.toString("hex", 0, 8) !== "0061736d01000000") throw new Error("it is not a wasm module");
      const binary = readBinary(bytes, []);
      // Its objects would lie outside any memory, and could keep values where no sweep finds them.
      if (binary.usesGc) throw new Error("wasm with garbage collection cannot run in the sandbox");
      const exported = [...binary.exports.values()].filter(({ kind }) => kind === "memory");
      const first = binary.imports.filter(({ kind }) => kind === "memory").length;
      if (!binary.memories.every((_, at) => exported.some(({ index }) => index === first + at)))
        throw new Error("wasm that does not export its memory cannot run in the sandbox");
      return binary;
    } catch (error) {
      throw new Catchable(messageOf(error), undefined, "CompileError");
    }
  }

  private bind(args: Arguments): void {
    const [{ binary, bound }, index] = [this.object(args.number(0), Module), args.number(1)];
    const entry = binary.imports[index];
    const object = args.flag(3) ? this.objects[args.number(2)] : undefined;
    if (entry?.kind === "function")
      bound[index] = this.calls.imported(this.engine.duplicate(args.handle(2)), entry.signature);
    else if (entry)
      bound[index] =
        object instanceof LinearMemory ? object.memory : (object ?? this.engine.toHost(args.handle(2)));
  }

  /** Through a table, instances could call each other, and so grow several memories, without passing the host. */
  private checkSharing(newMemories: number): void {
    if (this.memories + newMemories > 1)
      throw unlinkable("wasm with several memories cannot share a table here");
  }

  /** How far each of these new memories and tables may grow. */
  private headroom(memories: Limits[], tables: Limits[]): { pages: number; entries: number } {
    this.budget.check(sum(memories) * PAGE);
    const spare = TABLE_ENTRIES - this.tableEntries - sum(tables);
    if (spare < 0) throw this.budget.exhausted();
    const entries = Math.floor(spare / 64 / (tables.length || 1));
    this.tableEntries += sum(tables) + entries * tables.length;
    this.memories += memories.length;
    // A quarter stays for the JavaScript.
    const pages = Math.floor(((this.budget.free / PAGE - sum(memories)) * 0.75) / (memories.length || 1));
    return { pages, entries };
  }

  private instantiate({ binary, bound }: Module): number {
    if (binary.imports.some(({ kind }) => kind === "table")) this.checkSharing(binary.memories.length);
    const imports: Record<string, Record<string, unknown>> = Object.create(null);
    for (const [index, { module, name }] of binary.imports.entries()) {
      const value = bound[index];
      imports[module] ??= Object.create(null) as Record<string, unknown>;
      imports[module][name] = typeof value === "function" ? uncatchable(value as WasmFunction) : value;
    }
    const bytes = rewrite(binary, this.headroom(binary.memories, binary.tables)) as BufferSource;
    // The rewrite has made the start function an export, so this runs no wasm yet.
    const { exports } = catchably(
      () => new WebAssembly.Instance(new WebAssembly.Module(bytes), imports as WebAssembly.Imports),
    );
    for (const value of Object.values(exports))
      if (value instanceof WebAssembly.Memory) this.budget.add(value);
    (exports[START_EXPORT] as WasmFunction | undefined)?.();
    return this.keep(Object.assign(new Module(binary), { exports }));
  }

  private exported({ binary, exports }: Module, name: string): unknown {
    const [entry, value] = [binary.exports.get(name), exports?.[name]];
    if (!entry) return undefined;
    return typeof value === "function"
      ? this.calls.exported(value as WasmFunction, entry.signature)
      : this.keep(value);
  }

  private create(kind: string, json: string, value: unknown): unknown {
    const descriptor = catchably(() => ({ ...JSON.parse(json) }));
    if (kind === "Global") return catchably(() => new WebAssembly.Global(descriptor, value as number));
    if (kind === "Tag")
      return catchably(() => Reflect.construct(Reflect.get(WebAssembly, kind), [descriptor]));
    const limits = { min: descriptor.initial >>> 0, max: descriptor.maximum, shared: false, wide: false };
    if (kind === "Table") {
      const maximum = cappedMax(limits, this.headroom([], [limits]).entries, MAX_ENTRIES);
      return catchably(
        () => new WebAssembly.Table({ element: descriptor.element, initial: limits.min, maximum }),
      );
    }
    const maximum = cappedMax(limits, this.headroom([limits], []).pages, MAX_PAGES);
    const memory = catchably(
      () => new WebAssembly.Memory({ initial: limits.min, maximum, shared: descriptor.shared }),
    );
    this.budget.add(memory);
    return memory;
  }
}
