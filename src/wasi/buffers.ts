import type { GuestMemory } from "../memory/memory";
import { fail } from "./errno";

const MAX_IOVECS = 1024;
/** The count must fit a 32-bit ssize_t. */
export const MAX_TRANSFER = 2 ** 31 - 1;

/** The guest's own bytes that a list of iovecs names. */
export function buffersAt(memory: GuestMemory, iovecs: number, count: number): Buffer[] {
  if (count >>> 0 > MAX_IOVECS) fail("INVAL");
  const list = memory.view(iovecs, count * 8);
  const buffers: Buffer[] = [];
  let total = 0;
  for (let at = 0; at < list.byteLength; at += 8) {
    const length = list.getUint32(at + 4, true);
    // An empty buffer may have any pointer.
    if (length > 0) buffers.push(memory.bytes(list.getUint32(at, true), length));
    total += length;
  }
  return total > MAX_TRANSFER ? fail("INVAL") : buffers;
}

export const lengthOf = (buffers: Buffer[]): number => buffers.reduce((sum, { length }) => sum + length, 0);
