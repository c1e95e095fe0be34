/** Below this, a loop beats making a view and calling into the engine. */
const SHORT = 96;

export function copyBytes(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): void {
  if (end - start > SHORT) to.set(start === 0 && end === from.length ? from : from.subarray(start, end), at);
  else for (let source = start, target = at; source < end; ) to[target++] = from[source++] as number;
}

export function copyOf(from: Uint8Array, start: number, end: number): Buffer {
  const copy = Buffer.allocUnsafe(end - start);
  copyBytes(from, start, end, copy, 0);
  return copy;
}
