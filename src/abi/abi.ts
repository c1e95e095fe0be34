import type { Headroom } from "../binary/rewrite";
import type { Binary, FunctionImport } from "../binary/types";
import type { Codec } from "../codecs/codec";
import type { Level } from "../config/levels";
import type { Settings, Source } from "../config/settings";
import type { HttpRequest, HttpResponse } from "../http/request";
import type { GuestMemory } from "../memory/memory";
import type { WasiFunctions } from "../wasi/options";
import type { Editor } from "./services";
import type { Tool } from "./tool";

export interface GuestFunction {
  name: string;
  params: Codec;
  returns: Codec;
  doc?: string;
  /** Called after each load, with the module's `config`. */
  init?: boolean;
  /** Callbacks may name it, but Lua does not see it. */
  hidden?: boolean;
  /** The class that it belongs to. Its name then begins with that and a dot. */
  owner?: string;
  /** An enum, which Lua sees as this table and not as a function. */
  constant?: Record<string, unknown>;
  /** The result must be a copy that nothing else refers to: its memory is reused. */
  call(payload: Buffer): Uint8Array | undefined;
}

export type HostFunction = (...args: never[]) => unknown;

/** An import that the host supplies. */
export interface Offer {
  run: HostFunction;
  /** What it lets the guest do, in words that follow "It asks to". */
  purpose: string;
  /** As `formatSignature` writes it; any is taken if there is none. */
  signature?: string;
  level?: Level;
}

/** What an ABI is given for one instance. */
export interface Context {
  source: Source;
  settings: Settings;
  binary: Binary;
  memory: GuestMemory;
  editor: Editor;
  /** Where a shared library's data lies; 0 for any other module. */
  memoryBase(): number;
  http(request: HttpRequest): HttpResponse;
  /** WASI preview 1 over a memory that is not the guest's. Ask once, before the guest starts. */
  wasi(memory: GuestMemory): WasiFunctions;
  /** Lends out a new instance of this module, or of another on runtimepath, under these same permissions. */
  withInstance<T>(name: string | undefined, use: (session: Session) => T): T;
}

/** One instance's side of an ABI. Opening one runs no guest code and changes nothing. */
export interface Session {
  /** How much of the memory_limit the session keeps for itself, and how much of that it uses. */
  readonly reservedBytes?: number;
  readonly ownBytes?: number;
  offer(entry: FunctionImport): Offer | undefined;
  /** Binds an import written in Lua, where the ABI passes it something other than numbers. */
  bindLua?(entry: FunctionImport, call: (strings: Buffer) => Buffer): HostFunction | undefined;
  /** Makes the instance, where the file is not one core module. */
  instantiate?(imports: Record<string, WebAssembly.ModuleImports>, headroom: Headroom): WebAssembly.Exports;
  /** The instance exists, and its start function is about to run. */
  attach(exports: WebAssembly.Exports): void;
  /** Runs the ABI's own initialisers, after the usual ones. */
  initialise?(): void;
  /** The instance has been initialised. This may run guest code. */
  functions(): GuestFunction[];
  /** For a formatter or a linter, once the instance has been initialised. */
  tool?(): Tool | undefined;
  /** For a module that cannot list its functions: the one of any name that Lua tries. */
  anyFunction?(name: string): GuestFunction | undefined;
}

export interface Abi {
  id: string;
  /** For :Wasm info. */
  describe(binary: Binary): string;
  speaks(binary: Binary, source: Source, settings: Settings): boolean;
  open(context: Context): Session;
}

/** Exports that belong to the loader. */
export const LIFECYCLE = new Set(["_start", "_initialize", "__wasm_call_ctors", "__wasm_apply_data_relocs"]);

export type GuestExport = (...args: (number | bigint | null)[]) => unknown;
