import { type Export, type FunctionImport, formatSignature } from "../../binary/types";
import { lookUp } from "../../codecs/look-up";
import { checkPayload } from "../../config/limits";
import { messageOf, Refusal } from "../../faults/errors";
import { recycle } from "../../memory/bytes";
import {
  type Abi,
  type Context,
  type GuestExport,
  type GuestFunction,
  LIFECYCLE,
  type Offer,
  type Session,
} from "../abi";
import { constantsOf } from "./constants";
import { editorImports } from "./editor-imports";
import { type Entry, parseFunctionality } from "./functionality";
import { outsideImports } from "./outside-imports";
import { EMPTY, Values } from "./values";
import { failureText, waitingImports } from "./waiting-imports";

const EVENT = "wasm_nvim_event";
const RESERVED = new Set(["alloc", "dealloc", "functionality", ...LIFECYCLE]);

/** Whether it takes at most an id and returns at most an id. */
function passesIds({ signature }: Export): boolean {
  return signature !== undefined && /^\((i32)?\)( -> i32)?$/.test(formatSignature(signature));
}

class OriginalSession implements Session {
  private readonly values: Values;
  private readonly fixed: Record<string, Offer>;
  private readonly editorImport: (entry: FunctionImport) => Offer | undefined;
  private alloc!: GuestExport;
  private dealloc!: GuestExport;
  private exports!: WebAssembly.Exports;
  private isConstant!: (pointer: number) => boolean;
  private depth = 0;
  /** What `fail` was given during the innermost call. */
  private failure: string | undefined;
  /** The innermost call will give its result later. */
  private deferred = false;

  constructor(private readonly context: Context) {
    const values = new Values(context.editor);
    const passing = (signature: string, run: Offer["run"]) => ({
      signature,
      run,
      purpose: "exchange values with Lua",
    });
    this.values = values;
    this.editorImport = editorImports(context.editor, values);
    this.fixed = {
      get_id: passing("() -> i32", () => values.add(EMPTY)),
      get_addr: passing("(i32) -> i32", (pointer: number) => pointer),
      set_value: passing("(i32, i32, i32)", (id: number, pointer: number, size: number) =>
        this.setValue(id, pointer, size),
      ),
      get_value_size: passing("(i32) -> i32", (id: number) => values.get(id).length),
      get_value_addr: passing("(i32) -> i32", (id: number) => this.handOver(id)),
      drop_value: passing("(i32)", (id: number) => values.drop(id)),
      fail: passing("(i32)", (id: number) => {
        this.failure = failureText(values.take(id));
      }),
      ...outsideImports(context, values),
      ...waitingImports(context, values, {
        deliver: (handle, type, value) => {
          const run = this.required(EVENT, "(handle, type, id)");
          this.enter((id) => run(handle, type, id), value, false);
        },
        defers: () => {
          this.deferred = true;
        },
      }),
    };
  }

  offer(entry: FunctionImport): Offer | undefined {
    return entry.module === "host" ? (lookUp(this.fixed, entry.name) ?? this.editorImport(entry)) : undefined;
  }

  attach(exports: WebAssembly.Exports): void {
    this.exports = exports;
    this.alloc = this.required("alloc", "(size) -> pointer");
    this.dealloc = this.required("dealloc", "(pointer, size)");
    this.isConstant = constantsOf(this.context.binary.segments, this.context.memoryBase());
  }

  functions(): GuestFunction[] {
    const list = this.bind({ name: "functionality", params: "void", returns: "bytes" }).call(EMPTY) as Buffer;
    const entries = parseFunctionality(list);
    const listed = new Set(entries.map(({ name }) => name));
    for (const found of this.context.binary.exports.values()) {
      if (listed.has(found.name) || RESERVED.has(found.name) || !passesIds(found)) continue;
      const [params, returns] = [found.signature?.params, found.signature?.results].map((types) =>
        types?.length ? ("json" as const) : ("void" as const),
      );
      entries.push({ name: found.name, params: params ?? "void", returns: returns ?? "void", hidden: true });
    }
    return entries.map((entry) => this.bind(entry));
  }

  /** A module that never receives a value needs no `alloc`, so a missing export fails only when used. */
  private required(name: string, shape: string): GuestExport {
    if (typeof this.exports[name] === "function") return this.exports[name] as GuestExport;
    return () => {
      throw new Error(`the module must export the function ${name}${shape}`);
    };
  }

  private setValue(id: number, pointer: number, size: number): void {
    if (size === 0) {
      this.values.set(id, EMPTY);
      return;
    }
    checkPayload(size >>> 0, "a value");
    this.values.set(id, this.context.memory.read(pointer, size));
    if (!this.isConstant(pointer >>> 0)) this.dealloc(pointer, size);
  }

  private handOver(id: number): number {
    const value = this.values.take(id);
    // Rust and Zig take a null pointer as undefined behaviour, even for no bytes.
    if (value.length === 0) return 8;
    const pointer = this.alloc(value.length) as number;
    // Address 0 is a usual failure, but also where a simple allocator starts, so only a hopeless size tells.
    if (pointer === 0 && value.length > this.context.memory.size / 2) {
      throw new Error(`alloc found no room for a value of ${value.length} bytes`);
    }
    this.context.memory.write(pointer, value);
    recycle(value);
    return pointer;
  }

  /** Why a listed function cannot be called. The others of its module still can, as in the original. */
  private flaw({ name, returns }: Entry): string | undefined {
    const found = this.context.binary.exports.get(name);
    if (!found?.signature) return `the module does not export a function "${name}"; export it`;
    const shape = `the export "${name}" has the signature ${formatSignature(found.signature)}`;
    if (!passesIds(found)) return `${shape}, but may take and return only one i32 id each`;
    if (returns !== "void" && found.signature.results.length === 0) return `${shape}, but must return an id`;
    return undefined;
  }

  private bind(entry: Entry): GuestFunction {
    const flaw = this.flaw(entry);
    const run = this.exports[entry.name] as GuestExport;
    const takes = entry.params !== "void";
    const gives = entry.returns !== "void";
    const call = (payload: Buffer) => {
      if (flaw) throw new Refusal(flaw);
      return this.enter(run, takes ? payload : undefined, gives);
    };
    return { ...entry, call };
  }

  private enter(run: GuestExport, payload: Buffer | undefined, gives: boolean): Buffer | undefined {
    const { values } = this;
    // The results of queued calls may have come in since the last call ended.
    if (this.depth === 0) values.trim();
    const { failure: outerFailure, deferred: outerDeferred } = this;
    this.failure = undefined;
    this.deferred = false;
    this.depth++;
    let id: number;
    let failure: string | undefined;
    let deferred: boolean;
    try {
      id = run(payload ? values.add(payload) : 0) as number;
    } catch (error) {
      // A panic handler calls `fail` and then traps.
      if (this.failure && error instanceof Error) error.message = `${this.failure} (${messageOf(error)})`;
      throw error;
    } finally {
      failure = this.failure;
      deferred = this.deferred;
      this.failure = outerFailure;
      this.deferred = outerDeferred;
      this.depth--;
    }
    try {
      if (failure === undefined && !deferred) return gives ? values.take(id) : undefined;
      if (gives) values.drop(id);
      if (failure === undefined) return undefined;
    } catch (error) {
      failure = messageOf(error);
    } finally {
      if (this.depth === 0) values.trim();
    }
    throw new Refusal(failure);
  }
}

/** The ABI of Borwe/wasm_nvim, with this project's additions: docs/abi.md. */
export const original: Abi = {
  id: "original",
  describe: () => "wasm_nvim",
  speaks: ({ exports, imports }) =>
    imports.some(({ module, name }) => module === "host" && (name === "set_value" || name === "get_id")) ||
    exports.has("functionality"),
  open: (context) => new OriginalSession(context),
};
