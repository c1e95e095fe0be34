/** Up to these lengths, a loop beats calling into the engine, and making a view to do so. */
const SHORT = { whole: 12, part: 64 };

export function copyBytes(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): void {
  const length = end - start;
  if (length > SHORT.whole && length === from.length) to.set(from, at);
  else if (length > SHORT.part) to.set(from.subarray(start, end), at);
  else for (let source = start, target = at; source < end; ) to[target++] = from[source++] as number;
}

/**
 * Fresh pages cost more than copying into them, so one large block is kept for the next large value. The
 * guest's memory, which never shrinks, has held as much.
 */
const LEAST_REUSED = 64 * 1024;
let spare: ArrayBufferLike | undefined;

export function allocate(size: number): Buffer {
  // A much smaller value would pin the whole block for as long as it is held.
  if (size < LEAST_REUSED || !spare || size > spare.byteLength || size * 2 < spare.byteLength) {
    return Buffer.allocUnsafe(size);
  }
  const bytes = Buffer.from(spare, 0, size);
  spare = undefined;
  return bytes;
}

/** Hands back what `allocate` gave. Nothing may read it afterwards. */
export function recycle(bytes: Uint8Array): void {
  if (bytes.length >= LEAST_REUSED) spare = bytes.buffer;
}

export function copyOf(from: Uint8Array, start: number, end: number): Buffer {
  const copy = allocate(end - start);
  copyBytes(from, start, end, copy, 0);
  return copy;
}
