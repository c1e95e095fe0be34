// The lists that are alive, and which of them go when their owners never free them.
import { compose, isComposed } from "./compose";
import { Items } from "./items";
import { whenShort } from "./pool";
import { NO_LIST } from "./request";
import { MOST_ITEMS, Segment } from "./segment";
import { isAscii } from "./spans";

/** This many of the most recently used lists stay for as long as memory lasts. */
const RECENT_LISTS = 8;
/** Older ones stay while they take no more than this together. */
const OLDER_BYTES: usize = 32 << 20;
/** What a list counts as at least, which bounds their number. */
const LEAST_BYTES: usize = 32 << 10;

const SEGMENT_BYTES: usize = 4 << 20;
/** Segments are joined up to this size, so that a list fed item by item is still quick to search. */
const JOINED_ITEMS = 8192;

/** A segment of these items, yet to be indexed; null if memory is short. */
function gather(first: i32, items: Items, from: i32, to: i32): Segment | null {
  const ascii = isAscii(items.start(from), items.start(to));
  let bytes = items.start(to) - items.start(from);
  let originalBytes: usize = 0;
  for (let item = from; !ascii && item < to; item++) {
    const start = items.start(item);
    const end = items.start(item + 1);
    if (isComposed(start, end)) continue;
    originalBytes += end - start;
    bytes += compose(start, end, 0) - (end - start);
  }
  const segment = Segment.create(first, to - from, bytes, originalBytes);
  if (!segment) return null;
  if (ascii) segment.pushAscii(items, from, to);
  else for (let item = from; item < to; item++) segment.push(items.start(item), items.start(item + 1));
  return segment;
}

export class List {
  segments: Segment[] = [];
  dropped: bool = false;

  constructor(readonly id: i32) {}

  get count(): i32 {
    if (!this.segments.length) return 0;
    const last = this.segments[this.segments.length - 1];
    return last.first + last.count;
  }

  get memory(): usize {
    let bytes: usize = 0;
    for (let i = 0; i < this.segments.length; i++) bytes += this.segments[i].memory;
    return max(bytes, LEAST_BYTES);
  }

  /** Adds all of the items or, if memory is short, none. */
  add(items: Items): bool {
    const before = this.segments.length;
    for (let from = 0, to = 0; from < items.count; from = to) {
      const most = min(from + MOST_ITEMS, items.count);
      while (to < most && items.start(to) - items.start(from) < SEGMENT_BYTES) to++;
      const segment = gather(this.count, items, from, to);
      if (segment) this.segments.push(segment);
      if (!segment || !segment.index()) {
        this.truncate(before);
        return false;
      }
    }
    while (this.joinLastTwo()) {}
    return true;
  }

  truncate(segments: i32): void {
    while (this.segments.length > segments) this.segments.pop().free();
  }

  /** Only segments of a like size are joined, so an item is indexed anew a logarithmic number of times. */
  private joinLastTwo(): bool {
    const length = this.segments.length;
    if (length < 2) return false;
    const a = this.segments[length - 2];
    const b = this.segments[length - 1];
    const bytes = a.bytes + b.bytes;
    if (a.count > 2 * b.count || a.count + b.count > JOINED_ITEMS || bytes > SEGMENT_BYTES) return false;
    const joined = Segment.create(a.first, a.count + b.count, bytes, a.originalBytes + b.originalBytes);
    if (!joined) return false;
    joined.pushAll(a);
    joined.pushAll(b);
    if (!joined.index()) {
      joined.free();
      return false;
    }
    this.truncate(length - 2);
    this.segments.push(joined);
    return true;
  }
}

/** Least recently used first. */
const lists: List[] = [];
/** The list that the current call works on. */
let inUse: List | null = null;
/** Starts at random, so that an id kept from before a reset or reload does not name another list. */
let nextId = 1 + <i32>(Math.random() * 1e9);

// This may run inside any allocation, that of `lists` included, so it leaves the array as it is.
whenShort((): bool => {
  for (let i = 0; i < lists.length; i++) {
    const list = lists[i];
    if (list === inUse || !list.segments.length) continue;
    list.truncate(0);
    list.dropped = true;
    return true;
  }
  return false;
});

function find(id: i32): i32 {
  let at = lists.length - 1;
  while (at >= 0 && lists[at].id !== id) at--;
  return at;
}

function remove(id: i32): List | null {
  const at = find(id);
  if (at < 0) return null;
  const list = lists[at];
  lists.copyWithin(at, at + 1).pop();
  return list.dropped ? null : list;
}

/** Marks a list as the most recently used, and keeps it from being dropped until `finishUse`. */
export function useList(id: i32): List | null {
  const list = remove(id);
  inUse = list;
  if (list) lists.push(list);
  return list;
}

export function finishUse(): void {
  inUse = null;
}

export function freeList(id: i32): bool {
  const list = remove(id);
  if (list) list.truncate(0);
  return list !== null;
}

/** An empty list in use, in place of any with that id. */
export function startList(id: i32): List {
  if (id === NO_LIST) {
    do id = nextId++;
    while (find(id) >= 0);
  }
  freeList(id);
  const list = new List(id);
  inUse = list;
  lists.push(list);
  let older: usize = 0;
  for (let i = lists.length - 1 - RECENT_LISTS; i >= 0; i--) {
    const bytes = lists[i].memory;
    if (older + bytes > OLDER_BYTES) freeList(lists[i].id);
    else older += bytes;
  }
  return list;
}
