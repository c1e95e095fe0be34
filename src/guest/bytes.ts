/** Below this, a loop beats making a view and calling into the engine. */
const SHORT = 96;

export function copyBytes(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): void {
  if (end - start > SHORT) to.set(start === 0 && end === from.length ? from : from.subarray(start, end), at);
  else for (let source = start, target = at; source < end; ) to[target++] = from[source++] as number;
}

/** Fresh pages cost more than copying into them, so one large block is kept for the next large value. */
const REUSED = { least: 64 * 1024, most: 16 * 1024 * 1024 };
let spare: ArrayBufferLike | undefined;

export function allocate(size: number): Buffer {
  // A much smaller value would pin the whole block for as long as it is held.
  if (size < REUSED.least || !spare || size > spare.byteLength || size * 2 < spare.byteLength) {
    return Buffer.allocUnsafe(size);
  }
  const bytes = Buffer.from(spare, 0, size);
  spare = undefined;
  return bytes;
}

/** Hands back what `allocate` gave. Nothing may read it afterwards. */
export function recycle(bytes: Uint8Array): void {
  if (bytes.length >= REUSED.least && bytes.length <= REUSED.most) spare = bytes.buffer;
}

export function copyOf(from: Uint8Array, start: number, end: number): Buffer {
  const copy = allocate(end - start);
  copyBytes(from, start, end, copy, 0);
  return copy;
}
