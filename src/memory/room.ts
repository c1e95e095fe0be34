// Under `ulimit -v`, V8 ends the whole process when a worker cannot reserve its addresses.
import { readFileSync } from "node:fs";
import { limit } from "../../rplugin/node/wasm_nvim/address-space.js";
import { formatBytes, MiB } from "../config/limits";

const LIMIT = limit();
export const IS_LIMITED = Boolean(LIMIT);
/** A worker, a memory of the default limit, and some for the heaps of the others to grow into. */
const ROOM_FOR_A_GUEST = 768 * MiB;

/** V8 would reserve 128 MiB or more for the code of a worker's JavaScript. */
export const FRUGAL_LIMITS = LIMIT ? { codeRangeSizeMb: 32 } : {};

export const NO_ROOM = `the host's address space of ${formatBytes(LIMIT ?? 0)} is full; raise ulimit -v, unload a module, or lower the memory_limit of the others`;

export function hasRoom(): boolean {
  if (!LIMIT) return true;
  const kibibytes = Number(/^VmSize:\s*(\d+) kB/m.exec(readFileSync("/proc/self/status", "latin1"))?.[1]);
  return LIMIT - kibibytes * 1024 >= ROOM_FOR_A_GUEST;
}
