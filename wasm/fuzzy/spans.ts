// Stretches of text, sixteen bytes at a time. Loads may overrun their end.
import { decode } from "./characters";

export function sharedBytes(a: usize, b: usize, most: usize): usize {
  for (let at: usize = 0; at < most; at += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(a + at), v128.load(b + at)));
    if (differing) return min(at + ctz(differing), most);
  }
  return most;
}

export function isAscii(start: usize, end: usize): bool {
  let high = i8x16.splat(0);
  let at = start;
  for (; at + 16 <= end; at += 16) high = v128.or(high, v128.load(at));
  return !(i8x16.bitmask(high) | (i8x16.bitmask(v128.load(at)) & ((1 << (<i32>(end - at))) - 1)));
}

export function countCharacters(start: usize, end: usize): i32 {
  if (isAscii(start, end)) return <i32>(end - start);
  let count = 0;
  for (let at = start; at < end; at += decode(at, end) & 7) count++;
  return count;
}

/** Orders two texts by their bytes. */
export function compare(a: usize, aEnd: usize, b: usize, bEnd: usize): i32 {
  const most = min(aEnd - a, bEnd - b);
  const shared = sharedBytes(a, b, most);
  return shared < most ? <i32>load<u8>(a + shared) - load<u8>(b + shared) : <i32>(aEnd - a) - <i32>(bEnd - b);
}

const fetched = memory.data(1);

/** Wasm cannot prefetch. Loads that do not wait for each other do the same, if their result is used. */
export function fetch(start: usize, size: usize): void {
  let sum = 0;
  for (let at = start; at < start + size; at += 64) sum += load<u8>(at);
  store<u8>(fetched, sum);
}
