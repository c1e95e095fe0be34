import type { GuestMemory } from "../memory/memory";
import type { Table } from "./table";
import type { Waiting } from "./waiting";

/** What the calls of one guest share. */
export interface Context {
  memory: GuestMemory;
  table: Table;
}

/** WASI functions by name. One that returns has succeeded, unless it gives more to do; see errno.ts for the rest. */
// biome-ignore lint/suspicious/noConfusingVoidType: most of them end in a call that gives nothing
export type Calls = Record<string, (...args: never[]) => void | Waiting>;

export function putU32(memory: GuestMemory, pointer: number, value: number): void {
  memory.view(pointer, 4).setUint32(0, value, true);
}

export function putU64(memory: GuestMemory, pointer: number, value: bigint): void {
  memory.view(pointer, 8).setBigUint64(0, value, true);
}

/** WebAssembly hands over every i64 as signed. */
export function unsigned(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}
