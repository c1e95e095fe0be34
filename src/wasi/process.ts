// Arguments, environment, randomness and exit.
import { Exit } from "../faults/errors";
import { type Calls, type Context, putU32 } from "./context";
import { fail } from "./errno";
import type { WasiOptions } from "./options";

/** A worker can be stopped between two slices. */
const RANDOM_SLICE = 1024 * 1024;

export function processCalls({ memory }: Context, { args, env }: WasiOptions): Calls {
  function measure(list: Uint8Array[], count: number, size: number): void {
    putU32(memory, count, list.length);
    const bytes = list.reduce((sum, { length }) => sum + length + 1, 0);
    putU32(memory, size, bytes);
  }

  function copy(list: Uint8Array[], pointers: number, text: number): void {
    let at = text;
    for (const [index, entry] of list.entries()) {
      putU32(memory, pointers + index * 4, at);
      memory
        .bytes(at, entry.length + 1)
        .fill(0, entry.length)
        .set(entry);
      at += entry.length + 1;
    }
  }

  return {
    args_sizes_get: (count: number, size: number) => measure(args, count, size),
    args_get: (pointers: number, text: number) => copy(args, pointers, text),
    environ_sizes_get: (count: number, size: number) => measure(env, count, size),
    environ_get: (pointers: number, text: number) => copy(env, pointers, text),

    random_get(pointer: number, length: number) {
      const bytes = memory.bytes(pointer, length);
      // Loading node:crypto would add to the start of every guest.
      const { randomFillSync } = require("node:crypto") as typeof import("node:crypto");
      for (let at = 0; at < bytes.length; at += RANDOM_SLICE)
        randomFillSync(bytes.subarray(at, at + RANDOM_SLICE));
    },

    proc_exit(code: number) {
      throw new Exit(code >>> 0);
    },

    proc_raise: () => fail("NOSYS"),

    // Node cannot give up its time slice, and the system shares the cores between a guest's threads anyway.
    sched_yield() {},
  };
}
