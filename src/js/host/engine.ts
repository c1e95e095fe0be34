// QuickJS, compiled to wasm. Glue crosses here for each string and object that it builds, so this uses the C
// interface directly: the handles of quickjs-emscripten-core cost many times as much as a crossing.
import { isAscii, isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import type { QuickJSFFI } from "@jitl/quickjs-ng-wasmfile-release-sync/ffi";
import type { Emscripten, Loading } from "./emscripten";

const PAGE = 65536;
const INITIAL_PAGES = 256;
const MOST_PAGES = 32768;
const MOST_ARGUMENTS = 4;
const LONG_STRING = 4096;

/** The address of a JSValue. */
export type Handle = number;

/** The library gives each kind of pointer a type of its own; here they are all addresses. */
type Ffi = { [Name in keyof QuickJSFFI]: (...args: (number | string | boolean)[]) => number };

export interface Modules {
  resolve(importer: string, specifier: string): string;
  source(path: string): string;
}

function utf16Length(utf8: Buffer): number {
  if (isAscii(utf8)) return utf8.length;
  let length = utf8.length;
  for (let at = 0; at < utf8.length; at++) {
    const byte = utf8[at] as number;
    if (byte >= 0x80) length += byte >= 0xf0 ? 1 : byte < 0xc0 ? -1 : 0;
  }
  return length;
}

function loadEmscripten(bundlePath: (name: string) => string, wasmMemory: WebAssembly.Memory) {
  const module = new WebAssembly.Module(readFileSync(bundlePath("quickjs.wasm")));
  const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
    done(new WebAssembly.Instance(module, imports));
  const loading: Loading = { options: { wasmMemory, instantiateWasm } };
  // The loader is asynchronous, and a worker never returns to its event loop. This kind of context has a queue
  // of promises of its own, which is run before the call returns.
  const quiet = { log() {}, error() {} };
  const globals = { loading, WebAssembly, TextDecoder, performance, console: quiet };
  runInNewContext(readFileSync(bundlePath("quickjs.js"), "utf8"), globals, {
    microtaskMode: "afterEvaluate",
  });
  if (!loading.loaded) throw new Error(`QuickJS did not start (${loading.error}); build wasm_nvim again`);
  return loading.loaded;
}

/** One QuickJS context. An error of the host goes straight through its frames, after which it is unusable. */
export class Engine {
  private readonly memory: WebAssembly.Memory;
  private readonly emscripten: Emscripten;
  private readonly ffi: Ffi;
  private readonly runtime: number;
  private readonly context: number;
  private readonly undefined: Handle;
  private readonly argv: number;
  private readonly parseJson: Handle;
  private readonly natives: ((argv: number) => Handle | undefined)[] = [];
  private view: Buffer;
  private exhausted = false;
  /** A long text mostly passes through glue untouched, and need not be converted back. */
  private passing: { handle: Handle; utf8: Buffer } | undefined;

  constructor(
    bundlePath: (name: string) => string,
    limit: number,
    private readonly outOfMemory: string,
    modules: Modules,
  ) {
    this.memory = this.boundedMemory(limit);
    this.view = Buffer.from(this.memory.buffer);
    const { emscripten, ffi } = loadEmscripten(bundlePath, this.memory);
    this.emscripten = emscripten;
    this.ffi = ffi as unknown as Ffi;
    emscripten.callbacks = {
      callFunction: (_, _context, _this, _count, argv, id) => (this.natives[id - 1]?.(argv) ?? 0) as never,
      normalizeModule: (_, _runtime, _context, importer, name) =>
        this.copy(Buffer.from(modules.resolve(importer, name))) as never,
      loadModuleSource: (_, _runtime, _context, path) =>
        this.copy(Buffer.from(modules.source(path))) as never,
      shouldInterrupt: () => 0,
      freeHostRef() {},
    };
    this.runtime = this.ffi.QTS_NewRuntime();
    this.ffi.QTS_RuntimeEnableModuleLoader(this.runtime, 1);
    this.context = this.ffi.QTS_NewContext(this.runtime, 0);
    this.undefined = this.ffi.QTS_GetUndefined();
    this.argv = this.copy(Buffer.alloc(4 * MOST_ARGUMENTS));
    this.parseJson = this.evaluate("JSON.parse", "json");
  }

  get heap(): Buffer {
    if (this.view.length === 0) this.view = Buffer.from(this.memory.buffer);
    return this.view;
  }

  evaluate(source: string, name: string): Handle {
    const bytes = Buffer.from(source);
    const address = this.copy(bytes);
    const result = this.ffi.QTS_Eval(this.context, address, bytes.length, name, 0, 0);
    this.emscripten._free(address);
    return this.checked(result);
  }

  /** Takes over the arguments. The sandbox catches what glue throws, so an exception here is a fault. */
  call(target: Handle, ...args: Handle[]): Handle {
    for (const [index, handle] of args.entries()) this.heap.writeUInt32LE(handle, this.argv + 4 * index);
    const result = this.ffi.QTS_Call(this.context, target, this.undefined, args.length, this.argv);
    for (const handle of args) this.free(handle);
    return this.checked(result);
  }

  runJobs(): void {
    // It stops at a job that throws, and writes that job's context to the last argument.
    while (this.ffi.QTS_IsJobPending(this.runtime))
      this.free(this.ffi.QTS_ExecutePendingJob(this.runtime, -1, this.argv));
  }

  /** An object of host functions. Each takes the address of its arguments. */
  functions(all: Record<string, (argv: number) => Handle | undefined>): Handle {
    const object = this.ffi.QTS_NewObject(this.context);
    for (const [name, run] of Object.entries(all)) {
      const made = this.ffi.QTS_NewFunction(this.context, name, 0, false, this.natives.push(run));
      this.ffi.QTS_SetProp(this.context, object, this.newString(Buffer.from(name)), made);
    }
    return object;
  }

  property(object: Handle, name: string): Handle {
    return this.ffi.QTS_GetProp(this.context, object, this.newString(Buffer.from(name)));
  }

  argument(argv: number, index: number): Handle {
    return this.ffi.QTS_ArgvGetJSValueConstPointer(argv, index);
  }

  free(handle: Handle): void {
    this.ffi.QTS_FreeValuePointer(this.context, handle);
  }

  newNumber(value: number): Handle {
    return this.ffi.QTS_NewFloat64(this.context, value);
  }

  newString(utf8: Buffer): Handle {
    // The C interface ends a string at its first NUL.
    if (utf8.includes(0))
      return this.call(this.parseJson, this.newString(Buffer.from(JSON.stringify(utf8.toString()))));
    const address = this.copy(utf8);
    const made = this.ffi.QTS_NewString(this.context, address);
    if (utf8.length >= LONG_STRING) {
      if (this.passing) this.free(this.passing.handle);
      const kept = Buffer.from(this.heap.subarray(address, address + utf8.length));
      this.passing = { handle: this.ffi.QTS_DupValuePointer(this.context, made), utf8: kept };
    }
    this.emscripten._free(address);
    return made;
  }

  /** An ArrayBuffer, and the address that its bytes keep. */
  newBytes(bytes: Uint8Array): [Handle, address: number] {
    const address = this.copy(bytes);
    return [this.ffi.QTS_NewArrayBuffer(this.context, address, bytes.length), address];
  }

  number(handle: Handle): number {
    return this.ffi.QTS_GetFloat64(this.context, handle);
  }

  /** Lends out the UTF-8 of a string, up to its first NUL. */
  withString<T>(handle: Handle, use: (utf8: Buffer) => T): T {
    const address = this.allocated(this.ffi.QTS_GetString(this.context, handle));
    const result = use(this.heap.subarray(address, this.heap.indexOf(0, address)));
    this.ffi.QTS_FreeCString(this.context, address);
    return result;
  }

  /** The same for a string of this many UTF-16 units, unless it has a NUL or a lone surrogate. */
  withWholeString<T>(handle: Handle, length: number, use: (utf8: Buffer) => T): T | undefined {
    const { passing } = this;
    // A string's JSValue begins with its address. This build has no QTS_IsEqual.
    if (passing && this.heap.readUInt32LE(handle) === this.heap.readUInt32LE(passing.handle))
      return use(passing.utf8);
    return this.withString(handle, (utf8) =>
      isUtf8(utf8) && utf16Length(utf8) === length ? use(utf8) : undefined,
    );
  }

  bytes(handle: Handle): Buffer {
    const length = this.ffi.QTS_GetArrayBufferLength(this.context, handle);
    if (length === 0) return Buffer.alloc(0);
    const address = this.allocated(this.ffi.QTS_GetArrayBuffer(this.context, handle));
    const bytes = Buffer.from(this.heap.subarray(address, address + length));
    this.emscripten._free(address);
    return bytes;
  }

  /** Emscripten hides a failure to grow, and QuickJS makes an exception of it, which glue could catch. */
  private boundedMemory(limit: number): WebAssembly.Memory {
    const maximum = Math.min(Math.floor(limit / PAGE), MOST_PAGES);
    const memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum });
    memory.grow = (pages) => {
      this.exhausted = true;
      const before = WebAssembly.Memory.prototype.grow.call(memory, pages);
      this.exhausted = false;
      return before;
    };
    return memory;
  }

  private allocated(address: number): number {
    if (address === 0 || this.exhausted) throw new Error(this.outOfMemory);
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
    const thrown = this.ffi.QTS_ResolveException(this.context, this.allocated(result));
    if (thrown)
      throw new Error(
        `its glue failed: ${this.withString(thrown, (text) => text.toString("utf8", 0, 1000))}`,
      );
    return result;
  }
}
