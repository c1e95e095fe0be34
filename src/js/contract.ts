// What the host and the code inside QuickJS (sandbox/) agree on.
import type { Action } from "../abi/tool";
import type { Signature } from "../binary/types";

/** The numbers of a wasm call cross in shared slots of 8 bytes, and so do the bytes of one load or store. */
export const SLOT = { memorySize: 0, index: 1, threw: 2, values: 3 } as const;
/** Wasm allows 1,000 parameters, and as many results. */
export const SLOTS = SLOT.values + 1000;

/** An externref is an index into a list that the sandbox keeps. */
export const NULL_REF = -1;
export const UNDEFINED_REF = 0;

export interface Layout {
  /** The glue's file, as a path from the package's folder. */
  entry: string;
  imports: { module: string; name: string; signature: Signature }[];
  exports: { name: string; kind: string; signature?: Signature }[];
}

/** A function, a member of a class or an enum of the glue. */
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

/** What the sandbox may ask. The host sees a string only up to its first NUL. */
export interface Natives {
  /** Calls an export with the slots' values, and leaves its results there. */
  call(index: number): void;
  callIndirect(table: number, entry: number, count: number): number;
  globalValue(index: number): number;
  /** NaN stands for a function. */
  tableGet(table: number, entry: number): number;
  tableSet(table: number, entry: number, ref: number): void;
  tableGrow(table: number, count: number): number;
  /** The references in the guest's tables, as 32-bit indices. */
  liveRefs(): ArrayBuffer;
  peek(address: number, length: number): void;
  poke(address: number, length: number): void;
  read(address: number, length: number): ArrayBuffer;
  write(address: number, bytes: ArrayBuffer): void;
  /** These two give nothing for bytes that are not UTF-8, unless `lenient` is 1. */
  decodeAt(address: number, length: number, lenient: number): string | undefined;
  decode(bytes: ArrayBuffer, lenient: number): string | undefined;
  /**
   * These two fail, with -1 and with nothing, if the text has a NUL or a lone surrogate: looking for those takes
   * QuickJS longer than encoding does. The first fails too if the bytes do not fit, and else gives their count.
   */
  encodeAt(address: number, room: number, text: string, length: number): number;
  encode(text: string, length: number): ArrayBuffer | undefined;
  random(length: number): ArrayBuffer;
  now(): number;
  log(text: string, isError: number): void;
  runJobs(): void;
  source(path: string): string;
  /** The type that the package's .d.ts files give a property: "" if it has no name, nothing if there is none. */
  declaredType(property: string): string | undefined;
  /** 1 if those files list every key that this function's config may have. */
  declaresConfig(name: string): number;
}

/** The modules of Node that glue asks for, with the names that they export here. */
export const NODE_MODULES = {
  fs: ["readFileSync"],
  path: ["join", "resolve", "dirname"],
  url: ["fileURLToPath", "pathToFileURL", "URL"],
  util: ["TextDecoder", "TextEncoder", "inspect"],
  crypto: ["randomFillSync", "webcrypto"],
} as const;

/** Where generated modules find those, and the guest's exports. */
export const STAND_INS = "wasm_nvim:modules";
