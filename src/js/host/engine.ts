// QuickJS, compiled to wasm. Glue crosses here for each string and object that it builds, so this uses the C
// interface directly, and reads numbers and strings where they lie: the handles of quickjs-emscripten-core cost
// many times as much as a crossing. The layout that it reads is that of the pinned build.
import type { QuickJSFFI } from "@jitl/quickjs-wasmfile-release-sync/ffi";
import { MiB, PAGE } from "../../config/limits";
import type { Budget } from "./budget";
import type { Emscripten } from "./emscripten";
import { loadEmscripten } from "./load-engine";

const INITIAL_PAGES = 256;
const MOST_PAGES = 32768;
/** Enough to recurse as deep as Node does. The build has 5 MiB, and a worker's own stack must hold the frames too. */
const STACK_BYTES = 3 * MiB;
/** As many as a wasm function may have. */
const MOST_ARGUMENTS = 1000;

/** A JSValue is 8 bytes: a number or an address, and then one of these. A float has none of them. */
const TAG = {
  bigInt: -9,
  symbol: -8,
  string: -7,
  rope: -6,
  object: -1,
  int: 0,
  bool: 1,
  null: 2,
  undefined: 3,
  exception: 6,
  shortBigInt: 7,
};
/** A JSString has its length here, with the top bit set if its characters are 16 bits wide. */
const STRING = { length: 4, characters: 16 };

/** The address of a JSValue. Whoever makes or takes over one frees it. */
export type Handle = number;

/** A value of the sandbox that the host only holds. */
export class Held {
  constructor(public handle: Handle) {}
}

/** An exception of the sandbox, on its way through the host's frames and a guest's. */
export class Thrown extends Error {
  constructor(readonly handle: Handle) {
    super("its JavaScript threw an exception");
  }
}

/** An error of the host that the sandbox may catch. Any other ends the guest. */
export class Catchable extends Error {
  constructor(
    message: string,
    readonly code?: string,
    override readonly name = "Error",
  ) {
    super(message);
  }
}

/** The library gives each kind of pointer a type of its own; here they are all addresses. */
type Ffi = { [Name in keyof QuickJSFFI]: (...args: (number | string | boolean)[]) => number };

/** It takes the address of its arguments, and their count. */
export type Native = (argv: number, count: number) => Handle;

export interface ModuleLoader {
  resolve(importer: string, specifier: string): string;
  source(path: string): string;
}

const HELPERS = `[JSON.parse, String, BigInt, (...items) => items, (name, message, code) => {
  const kind = globalThis.WebAssembly?.[name] ?? globalThis[name] ?? Error;
  return Object.assign(new kind(message), code && { code });
}]`;
const [PARSE_JSON, FLATTEN, BIG_INT, ARRAY, ERROR] = [0, 1, 2, 3, 4];

/** One QuickJS context. An error of the host goes straight through its frames, after which it is unusable. */
export class Engine {
  /** This one is never freed. */
  readonly undefined: Handle;
  private readonly memory: WebAssembly.Memory;
  private readonly emscripten: Emscripten;
  private readonly ffi: Ffi;
  private readonly runtime: number;
  private readonly context: number;
  private readonly argv: number;
  private readonly helpers: Handle[];
  private readonly natives: Native[] = [];
  private byteView: Buffer = Buffer.alloc(0);
  private wordView = new Int32Array();
  private exhausted = false;

  constructor(
    private readonly budget: Budget,
    loader: ModuleLoader,
  ) {
    this.memory = this.boundedMemory();
    const { emscripten, ffi } = loadEmscripten(this.memory, () => {
      if (this.exhausted) throw budget.exhausted();
    });
    this.emscripten = emscripten;
    this.ffi = ffi as unknown as Ffi;
    const text = (make: () => string) => {
      try {
        return this.copy(Buffer.from(make())) as never;
      } catch (error) {
        this.free(this.raise(error));
        return 0 as never;
      }
    };
    emscripten.callbacks = {
      callFunction: (_, _context, _this, count, argv, id) => {
        try {
          return (this.natives[id - 1] as Native)(argv, count) as never;
        } catch (error) {
          return this.raise(error) as never;
        }
      },
      normalizeModule: (_, _runtime, _context, importer, name) => text(() => loader.resolve(importer, name)),
      loadModuleSource: (_, _runtime, _context, path) => text(() => loader.source(path)),
      shouldInterrupt: () => 0,
      freeHostRef() {},
    };
    this.runtime = this.ffi.QTS_NewRuntime();
    this.ffi.QTS_RuntimeSetMaxStackSize(this.runtime, STACK_BYTES);
    this.ffi.QTS_RuntimeEnableModuleLoader(this.runtime, 1);
    this.context = this.ffi.QTS_NewContext(this.runtime, 0);
    this.undefined = this.ffi.QTS_GetUndefined();
    this.argv = this.copy(Buffer.alloc(4 * MOST_ARGUMENTS));
    const helpers = this.evaluate(HELPERS, "wasm_nvim");
    this.helpers = [PARSE_JSON, FLATTEN, BIG_INT, ARRAY, ERROR].map((index) => this.item(helpers, index));
  }

  /** Growth of the memory empties a view. */
  get heap(): Buffer {
    if (this.byteView.length === 0) this.byteView = Buffer.from(this.memory.buffer);
    return this.byteView;
  }

  private get words(): Int32Array {
    if (this.wordView.length === 0) this.wordView = new Int32Array(this.memory.buffer);
    return this.wordView;
  }

  /** Makes the memory at least this large, for a caller that will overwrite all of it. */
  growTo(size: number): void {
    // Only Emscripten's own way to grow renews its views.
    while (this.heap.length < size) this.allocated(this.emscripten._malloc(size - this.heap.length));
  }

  evaluate(source: string, name: string): Handle {
    const bytes = Buffer.from(source);
    const address = this.copy(bytes);
    const result = this.ffi.QTS_Eval(this.context, address, bytes.length, name, 0, 0);
    this.emscripten._free(address);
    return this.checked(result);
  }

  /** Takes over the arguments. */
  call(target: Handle, args: Handle[]): Handle {
    const { words, argv } = this;
    for (let index = 0; index < args.length; index++) words[(argv >> 2) + index] = args[index] as Handle;
    const result = this.ffi.QTS_Call(this.context, target, this.undefined, args.length, argv);
    for (const handle of args) this.free(handle);
    return this.checked(result);
  }

  runJobs(): void {
    // It stops at a job that throws, and writes that job's context to the last argument.
    while (this.ffi.QTS_IsJobPending(this.runtime))
      this.free(this.ffi.QTS_ExecutePendingJob(this.runtime, -1, this.argv));
  }

  newFunction(name: string, run: Native): Handle {
    return this.ffi.QTS_NewFunction(this.context, name, 0, false, this.natives.push(run));
  }

  /** Takes over the items. */
  newArray(items: Handle[]): Handle {
    return this.call(this.helpers[ARRAY] as Handle, items);
  }

  item(array: Handle, index: number): Handle {
    return this.checked(this.ffi.QTS_GetPropNumber(this.context, array, index));
  }

  /** A native's argument, which stays the caller's. */
  argument(argv: number, count: number, index: number): Handle {
    return index < count ? argv + 8 * index : this.undefined;
  }

  duplicate(handle: Handle): Handle {
    return this.allocated(this.ffi.QTS_DupValuePointer(this.context, handle));
  }

  free(handle: Handle): void {
    this.ffi.QTS_FreeValuePointer(this.context, handle);
  }

  /** It is the same for all handles of one object. */
  identity(handle: Handle): number | undefined {
    return this.words[(handle >> 2) + 1] === TAG.object ? this.words[handle >> 2] : undefined;
  }

  isNullish(handle: Handle): boolean {
    const tag = this.words[(handle >> 2) + 1];
    return tag === TAG.null || tag === TAG.undefined;
  }

  /** A primitive, bytes as an ArrayBuffer, or a value that is held. */
  toSandbox(value: unknown): Handle {
    if (typeof value === "number") return this.allocated(this.ffi.QTS_NewFloat64(this.context, value));
    if (value instanceof Held) return this.duplicate(value.handle);
    if (typeof value === "string") return this.newString(Buffer.from(value));
    if (typeof value === "bigint")
      return this.call(this.helpers[BIG_INT] as Handle, [this.toSandbox(`${value}`)]);
    if (typeof value === "boolean")
      return this.duplicate(value ? this.ffi.QTS_GetTrue() : this.ffi.QTS_GetFalse());
    if (value instanceof Uint8Array)
      return this.checked(this.ffi.QTS_NewArrayBuffer(this.context, this.copy(value), value.length));
    return this.duplicate(value === null ? this.ffi.QTS_GetNull() : this.undefined);
  }

  newString(utf8: Buffer): Handle {
    // The C interface ends a string at its first NUL.
    if (utf8.includes(0))
      return this.call(this.helpers[PARSE_JSON] as Handle, [this.toSandbox(JSON.stringify(utf8.toString()))]);
    const address = this.copy(utf8);
    const made = this.ffi.QTS_NewString(this.context, address);
    this.emscripten._free(address);
    return this.checked(made);
  }

  /** The value of a primitive, and nothing for an object or a symbol. */
  toHost(handle: Handle): unknown {
    const { words } = this;
    switch (words[(handle >> 2) + 1]) {
      case TAG.bool:
        return words[handle >> 2] !== 0;
      case TAG.null:
        return null;
      case TAG.undefined:
      case TAG.object:
      case TAG.symbol:
        return undefined;
      case TAG.string:
      case TAG.rope:
        return this.string(handle);
      case TAG.bigInt:
      case TAG.shortBigInt:
        return BigInt(this.string(handle));
      default:
        return this.number(handle);
    }
  }

  number(handle: Handle): number {
    const { words } = this;
    const tag = words[(handle >> 2) + 1];
    return tag === TAG.int || tag === TAG.bool
      ? (words[handle >> 2] as number)
      : this.ffi.QTS_GetFloat64(this.context, handle);
  }

  /** What `String` makes of the value. */
  string(handle: Handle): string {
    const { words } = this;
    if (words[(handle >> 2) + 1] !== TAG.string) {
      const flat = this.call(this.helpers[FLATTEN] as Handle, [this.duplicate(handle)]);
      const text = this.string(flat);
      this.free(flat);
      return text;
    }
    const address = words[handle >> 2] as number;
    const length = words[(address + STRING.length) >> 2] as number;
    const start = address + STRING.characters;
    return length < 0
      ? this.heap.toString("utf16le", start, start + 2 * (length & 0x7fffffff))
      : this.heap.toString("latin1", start, start + length);
  }

  /** A copy of an ArrayBuffer. */
  bytes(handle: Handle): Buffer {
    const length = this.ffi.QTS_GetArrayBufferLength(this.context, handle);
    if (length === 0) return Buffer.alloc(0);
    const address = this.ffi.QTS_GetArrayBuffer(this.context, handle);
    if (address === 0 && !this.exhausted)
      throw new Catchable("it is not an ArrayBuffer", undefined, "TypeError");
    const bytes = Buffer.from(this.heap.subarray(this.allocated(address), address + length));
    this.emscripten._free(address);
    return bytes;
  }

  /** Emscripten hides a failure to grow, and QuickJS makes an exception of it, which a script could catch. */
  private boundedMemory(): WebAssembly.Memory {
    const memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MOST_PAGES });
    memory.grow = (pages) => {
      this.exhausted = true;
      this.budget.check(pages * PAGE);
      const before = WebAssembly.Memory.prototype.grow.call(memory, pages);
      this.exhausted = false;
      return before;
    };
    this.budget.add(memory);
    return memory;
  }

  /** Makes an error the sandbox's pending exception, if it may catch that. */
  private raise(error: unknown): Handle {
    if (!(error instanceof Thrown || error instanceof Catchable)) throw error;
    const parts = error instanceof Catchable ? [error.name, error.message, error.code] : [];
    const value =
      error instanceof Thrown
        ? error.handle
        : this.call(
            this.helpers[ERROR] as Handle,
            parts.map((part) => this.toSandbox(part)),
          );
    const raised = this.ffi.QTS_Throw(this.context, value);
    this.free(value);
    return raised;
  }

  private allocated(address: number): number {
    if (address === 0 || this.exhausted) throw this.budget.exhausted();
    return address;
  }

  /** With a NUL after it. */
  private copy(bytes: Uint8Array): number {
    const address = this.allocated(this.emscripten._malloc(bytes.length + 1));
    this.heap.set(bytes, address);
    this.heap[address + bytes.length] = 0;
    return address;
  }

  private checked(result: Handle): Handle {
    if (this.words[(this.allocated(result) >> 2) + 1] !== TAG.exception) return result;
    const thrown = this.ffi.QTS_ResolveException(this.context, result);
    this.free(result);
    throw new Thrown(thrown);
  }
}
