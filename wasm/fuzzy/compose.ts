// Unicode's composed form, NFC. Items and queries are put into it on arrival, so a search knows of no other.
import { decode, encode, encodedSize } from "./characters";
import { isAscii } from "./spans";
import { field, JOINS, join, kindOf, partsOf, RANK, REPLACED } from "./unicode";

/** A longer cluster is composed in pieces. Unicode's stream-safe text has at most 30 marks in a row. */
const MOST_IN_CLUSTER = 64;
/** No character decomposes into more. */
const MOST_PARTS = 4;
/** The first byte of U+0300. No character before it combines or is replaced. */
const FIRST_MARK_LEAD: u8 = 0xcc;

@unmanaged
class Part {
  point!: u32;
  kind!: u32;
  /** Where the character that it came from starts. */
  source!: usize;
}

const parts = memory.data(MOST_IN_CLUSTER * MOST_PARTS * offsetof<Part>(), 4);
/** How many characters the latest cluster has. */
export let clusterLength = 0;

export function clusterAt(index: i32): Part {
  return changetype<Part>(parts + index * offsetof<Part>());
}

function put(index: i32, point: u32, kind: u32, source: usize): void {
  const part = clusterAt(index);
  part.point = point;
  part.kind = kind;
  part.source = source;
}

function move(to: i32, from: i32): void {
  const part = clusterAt(from);
  put(to, part.point, part.kind, part.source);
}

/** Adds a character's parts to the cluster, and keeps its marks in order. */
function decompose(point: u32, source: usize): void {
  const row = partsOf(point);
  if (row) {
    decompose(field(row, 1), source);
    if (field(row, 2)) decompose(field(row, 2), source);
    return;
  }
  const kind = kindOf(point);
  const rank = kind & RANK;
  let at = clusterLength++;
  for (; rank && at && (clusterAt(at - 1).kind & RANK) > rank; at--) move(at, at - 1);
  put(at, point, kind, source);
}

function recompose(): void {
  let base = 0;
  let kept = 1;
  for (let next = 1; next < clusterLength; next++) {
    const part = clusterAt(next);
    const reaches = kept - 1 === base || (clusterAt(kept - 1).kind & RANK) < (part.kind & RANK);
    const joined = reaches && part.kind & JOINS ? join(clusterAt(base).point, part.point) : 0;
    if (joined) clusterAt(base).point = joined;
    else {
      if (!(part.kind & RANK)) base = kept;
      move(kept++, next);
    }
  }
  clusterLength = kept;
}

function isAttached(at: usize, end: usize): bool {
  return at < end && load<u8>(at) >= FIRST_MARK_LEAD && (kindOf(decode(at, end) >> 3) & (RANK | JOINS)) !== 0;
}

/** Composes a cluster, which is a character with all that may combine with it, and gives its end. */
export function readCluster(start: usize, end: usize): usize {
  const first = decode(start, end);
  let at = start + (first & 7);
  if (!isAttached(at, end) && !(kindOf(first >> 3) & REPLACED)) {
    put(0, first >> 3, 0, start);
    clusterLength = 1;
    return at;
  }
  clusterLength = 0;
  decompose(first >> 3, start);
  for (let count = 1; count < MOST_IN_CLUSTER && isAttached(at, end); count++) {
    const character = decode(at, end);
    decompose(character >> 3, at);
    at += character & 7;
  }
  recompose();
  return at;
}

/** False if `compose` might change the text. */
export function isComposed(start: usize, end: usize): bool {
  if (isAscii(start, end)) return true;
  for (let at = start, before: u32 = 0; at < end; ) {
    if (load<u8>(at) < FIRST_MARK_LEAD) {
      before = 0;
      at++;
      continue;
    }
    const character = decode(at, end);
    const kind = kindOf(character >> 3);
    if (kind & ~RANK || (kind && kind < before)) return false;
    before = kind;
    at += character & 7;
  }
  return true;
}

/** Writes the composed text to `target`, unless that is 0, and gives its size. */
export function compose(start: usize, end: usize, target: usize): usize {
  let size: usize = 0;
  for (let at = start; at < end; ) {
    at = readCluster(at, end);
    for (let i = 0; i < clusterLength; i++) {
      if (target) encode(target + size, clusterAt(i).point);
      size += encodedSize(clusterAt(i).point);
    }
  }
  return size;
}

/** Turns ascending u32 offsets into the composed text into offsets into this one, which may not ascend. */
export function traceBack(start: usize, end: usize, offsets: usize, offsetsEnd: usize): void {
  for (let at = start, size: u32 = 0; at < end && offsets < offsetsEnd; ) {
    at = readCluster(at, end);
    for (let i = 0; i < clusterLength; i++) {
      for (; offsets < offsetsEnd && load<u32>(offsets) === size; offsets += 4) {
        store<u32>(offsets, clusterAt(i).source - start);
      }
      size += encodedSize(clusterAt(i).point);
    }
  }
}
