// What the host (host/) and the code inside QuickJS (sandbox/) agree on.
import type { Action } from "../abi/tool";

export interface Start {
  /** The script to load, as an absolute path. */
  entry: string;
  /** The .wasm file that the script is glue for. */
  wasm?: string;
  /** That file runs already, and is what the glue gets whichever way it loads "its" module. */
  guest?: Compiled;
}

export interface Compiled {
  id: number;
  /** The kind is "supplied" for an import that the guest has from the host. */
  imports: { module: string; name: string; kind: string }[];
  exports: { name: string; kind: string }[];
}

/** A function, a member of a class or an enum of the package. */
export interface Member {
  name: string;
  owner?: string;
  constant?: Record<string, unknown>;
  doc?: string;
}

export interface Surface {
  members: Member[];
  /** What it does as a tool. */
  actions: Action[];
}

/** The types of a load or a store, which cross as their index. */
export const ELEMENTS = "Int8 Uint8 Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64".split(" ");

/** WebAssembly, whose modules, instances, memories, tables, globals and tags lie in the host and cross as numbers. */
export interface WasmNatives {
  /** Gives the JSON of `Compiled`. */
  compile(bytes: ArrayBuffer): string;
  /** Sets an import for the module's next instance: a function, a number, or the id of one of those objects. */
  bind(module: number, index: number, value: unknown, isId: boolean): void;
  instantiate(module: number): number;
  /** A function, or else an id. */
  exported(instance: number, name: string): unknown;
  create(kind: string, descriptor: string, value?: unknown): number;
  /** In bytes for a memory, and in entries for a table. */
  size(id: number): number;
  grow(id: number, count: number): number;
  /** These two take a table, or a global with any index. */
  get(id: number, index: number): unknown;
  set(id: number, index: number, value: unknown): void;
}

/** An access outside the memory throws a RangeError, but `load` gives nothing. */
export interface MemoryNatives {
  load(memory: number, address: number, element: number, littleEndian: boolean): number | bigint | undefined;
  store(memory: number, address: number, element: number, littleEndian: boolean, value: unknown): void;
  read(memory: number, address: number, length: number): ArrayBuffer;
  write(memory: number, address: number, bytes: ArrayBuffer): void;
  move(memory: number, address: number, length: number, to: number): void;
  fill(memory: number, address: number, length: number, byte: number): void;
  /** The byte's index in the range, or -1. */
  find(memory: number, address: number, length: number, byte: number): number;
  /** Nothing for bytes that are not UTF-8, if `fatal` is set. */
  decodeAt(memory: number, address: number, length: number, fatal: boolean): string | undefined;
  /** The count of bytes written, or -1 if they might not fit. */
  encodeAt(memory: number, address: number, room: number, text: string): number;
}

/** All that the sandbox can reach. */
export interface Natives extends WasmNatives, MemoryNatives {
  /** These two take the encodings of Node's Buffer. */
  decode(bytes: ArrayBuffer, encoding: string, fatal: boolean): string | undefined;
  encode(text: string, encoding: string): ArrayBuffer;
  random(length: number): ArrayBuffer;
  now(): number;
  log(text: string, isError: boolean): void;
  runJobs(): void;
  readFile(path: string): ArrayBuffer;
  /** A CommonJS file as a function, a JSON file as its text, and nothing for an ES module. */
  script(path: string): unknown;
  /** Calls one of the `Queries`. The arguments and the result are each the JSON of a list. */
  query(name: string, args: string): string;
}

export interface Stat {
  kind: "file" | "folder";
  size: number;
  mtimeMs: number;
}

export type UrlParts = Record<string, string>;

/** What Node has and QuickJS lacks, where the speed of a call matters little. */
export interface Queries {
  /** A file's path, "node:" and the name of a module of Node, or one of the `SPECIAL` names. */
  resolve(importer: string, specifier: string, way: "import" | "require"): string;
  /** The script that the package exports under a subpath such as "./sync". */
  subpath(subpath: string): string;
  /** The names that a module of Node exports, or with no name those modules. */
  nodeExports(name?: string): string[];
  stat(path: string): Stat;
  list(path: string): [name: string, kind: Stat["kind"]][];
  realPath(path: string): string;
  process(): { cwd: string; env: Record<string, string>; platform: string; version: string };
  /** A function of node:path. With no flavour it is this system's. */
  path(flavour: "posix" | "win32" | "", name: string, args: unknown[]): unknown;
  /** Parses a URL, and sets one of its parts if told to. */
  url(href: string, base?: string, part?: string, value?: string): UrlParts;
  urlToPath(href: string): string;
  pathToUrl(path: string): string;
  /** It takes and gives Latin-1. */
  hash(algorithm: string, bytes: string): string;
  segments(text: string, locale?: string, options?: object): string[];
  compare(a: string, b: string, locale?: string, options?: object): number;
  /** The type that the package's .d.ts files give a property: "" if it has no name, nothing if there is none. */
  declaredType(property: string): string | undefined;
  /** Whether those files list every key that this function's config may have. */
  declaresConfig(name: string): boolean;
}

/** What wasm-bindgen's glue gets for the guest's own file, and for an import that is not the glue's to supply. */
export const SPECIAL = { guest: "wasm_nvim:guest", empty: "wasm_nvim:empty" };

/** The global through which generated modules reach `require`, and fill in `import.meta`. */
export const LOADER = "wasm_nvim:loader";
