// A stretch of a list with its index.
//
// Items are grouped by length and dealt into blocks of sixteen, a lane each. The folder that a block's items
// share is set apart, to be matched once for all blocks that have it. What is left of each item, its tail,
// is stored as columns: vector n holds the code of each tail's nth character. So one instruction advances
// sixteen items, and the grouping keeps the padding small.
import { SORT } from "util/sort";
import { nameStart, PADDING } from "./characters";
import { compose, isComposed } from "./compose";
import { Items } from "./items";
import { release, reserve, sizeOf } from "./pool";
import { compare, countCharacters, sharedBytes } from "./spans";
import { fillLane, takeTraits } from "./tails";
import { TRAITS } from "./traits";

/** Few enough that the text stays in the cache while it is indexed, and that a u16 numbers them. */
export const MOST_ITEMS = 32768;
/** A block with a longer item gets no columns, as its other lanes would be padded to that length. */
export const MOST_COLUMNS = 4096;

/** Items this close in length form a group, in which neighbours are likely to share a folder. */
const GROUP_SPAN = 4;
const GROUPS = MOST_COLUMNS / GROUP_SPAN + 2;

/** u32 by group: the next free slot. */
const nextSlots = memory.data((GROUPS + 1) * 4, 4);
/** u16 by hash: a folder of the segment being built. One that is displaced is merely stored twice. */
const foldersByHash = memory.data(4096 * 2, 2);
/** The segment whose items `byText` compares, for want of closures. */
let sorting = changetype<Segment>(0);

function byText(a: u16, b: u16): i32 {
  return compare(sorting.start(a), sorting.end(a), sorting.start(b), sorting.end(b));
}

function groupOf(length: i32): i32 {
  return min((length + GROUP_SPAN - 1) / GROUP_SPAN, GROUPS - 1);
}

@unmanaged
export class Segment {
  /** How many items of the list come before these. */
  first!: i32;
  count!: i32;
  /** u32 by item, and one more: offsets into `text`. */
  private offsets!: usize;
  /** u32 by item, in characters. */
  private lengths!: usize;
  /** u16 by slot, which is 16 × block + lane: the item there. */
  private items!: usize;
  /** u32 by block, and one more: offsets into `columns`. */
  private blockOffsets!: usize;
  /** u16 by block. */
  private folders!: usize;
  /** u16 by block. */
  private leastLengths!: usize;
  /** By folder: two u32, its start and its end in `text`. Folder 0 is empty. */
  private folderSpans!: usize;
  folderCount!: i32;
  /** By trait, then by block: a u16 of the lanes that have it. */
  private traits!: usize;
  traitSize!: usize;
  /** The items, composed. */
  private text!: usize;
  /** As they were given, the items that composing may have changed. Positions are offsets into those. */
  private originals!: usize;
  /** u32 by item, and one more: offsets into `originals`. 0 if there are none. */
  private originalOffsets!: usize;
  private columns!: usize;

  /** Room for exactly these items, to `push` and then `index`; null if memory is short. */
  static create(first: i32, count: i32, bytes: usize, originalBytes: usize): Segment | null {
    const blocks = <usize>(count + 15) / 16;
    // Rows a multiple of 4 KiB apart would compete for the same few cache lines.
    const traitSize = blocks * 2 + (blocks < 256 ? 0 : 64);
    const head = (offsetof<Segment>() + 63) & ~63;
    const originalsSize = originalBytes ? originalBytes + (count + 1) * 4 : 0;
    const start = reserve(head + traitSize * TRAITS + count * 10 + blocks * 16 + 16 + bytes + originalsSize);
    if (!start) return null;
    const segment = changetype<Segment>(start);
    segment.first = first;
    segment.count = 0;
    segment.traitSize = traitSize;
    segment.traits = start + head;
    segment.offsets = segment.traits + traitSize * TRAITS;
    segment.lengths = segment.offsets + (count + 1) * 4;
    segment.blockOffsets = segment.lengths + count * 4;
    segment.folderSpans = segment.blockOffsets + (blocks + 1) * 4;
    segment.folders = segment.folderSpans + (blocks + 1) * 8;
    segment.leastLengths = segment.folders + blocks * 2;
    segment.items = segment.leastLengths + blocks * 2;
    segment.text = segment.items + count * 2;
    segment.originals = segment.text + bytes;
    segment.originalOffsets = originalBytes ? segment.originals + originalBytes : 0;
    if (originalBytes) store<u32>(segment.originalOffsets, 0);
    segment.columns = 0;
    store<u32>(segment.offsets, 0);
    return segment;
  }

  push(start: usize, end: usize): void {
    const target = this.start(this.count);
    const changes = this.originalOffsets !== 0 && !isComposed(start, end);
    let size = end - start;
    if (this.originalOffsets) {
      const original = this.originalStart(this.count);
      const kept = changes ? size : 0;
      memory.copy(original, start, kept);
      store<u32>(this.originalOffsets + this.count * 4, original + kept - this.originals, 4);
    }
    if (changes) size = compose(start, end, target);
    else memory.copy(target, start, size);
    store<u32>(this.lengths + this.count * 4, countCharacters(target, target + size));
    store<u32>(this.offsets + ++this.count * 4, target + size - this.text);
  }

  /** Fills an empty segment with items that are all ASCII, and so need neither composing nor counting. */
  pushAscii(items: Items, from: i32, to: i32): void {
    const start = items.start(from);
    memory.copy(this.text, start, items.start(to) - start);
    this.count = to - from;
    for (let item = 0; item < this.count; item++) {
      const end = items.start(from + item + 1);
      store<u32>(this.lengths + item * 4, end - items.start(from + item));
      store<u32>(this.offsets + item * 4, end - start, 4);
    }
  }

  pushAll(other: Segment): void {
    for (let item = 0; item < other.count; item++) {
      if (other.hasOriginal(item)) this.push(other.originalStart(item), other.originalEnd(item));
      else this.push(other.start(item), other.end(item));
    }
  }

  /** False if memory is short. */
  index(): bool {
    this.groupByLength();
    memory.fill(foldersByHash, 0, 4096 * 2);
    store<u64>(this.folderSpans, 0);
    this.folderCount = 1;
    let size: usize = 0;
    for (let block = 0; block < this.blocks; block++) {
      store<u32>(this.blockOffsets + block * 4, size);
      let longest = 0;
      for (let lane = 0; lane < this.lanes(block); lane++)
        longest = max(longest, this.length(this.item(block, lane)));
      const group = groupOf(this.length(this.item(block, 0)));
      store<i16>(this.leastLengths + block * 2, (group - 1) * GROUP_SPAN + 1);
      const folder = this.findFolder(block);
      store<u16>(this.folders + block * 2, folder);
      const columns = longest - countCharacters(this.folderStart(folder), this.folderEnd(folder));
      // Even, since a scan takes one from each end.
      if (longest <= MOST_COLUMNS) size += ((columns + 1) & ~1) * 16;
    }
    store<u32>(this.blockOffsets + this.blocks * 4, size);
    this.columns = reserve(size);
    if (!this.columns) return false;
    for (let block = 0; block < this.blocks; block++) this.fillBlock(block);
    return true;
  }

  private groupByLength(): void {
    memory.fill(nextSlots, 0, (GROUPS + 1) * 4);
    let last = 0;
    for (let item = 0; item < this.count; item++) {
      const group = groupOf(this.length(item));
      last = max(last, group);
      store<u32>(nextSlots + group * 4, load<u32>(nextSlots + group * 4, 4) + 1, 4);
    }
    for (let at = nextSlots + 4; at <= nextSlots + last * 4; at += 4)
      store<u32>(at, load<u32>(at) + load<u32>(at - 4));
    for (let item = 0; item < this.count; item++) {
      const next = nextSlots + groupOf(this.length(item)) * 4;
      store<u16>(this.items + load<u32>(next) * 2, item);
      store<u32>(next, load<u32>(next) + 1);
    }
    if (!this.isScattered()) return;
    sorting = this;
    for (let group = 0, slot = 0; group <= last; slot = load<i32>(nextSlots + group++ * 4)) {
      SORT<u16>(this.items + slot * 2, load<i32>(nextSlots + group * 4) - slot, byText);
    }
  }

  /** Whether neighbours, by a sample, do not share their folders. Only then is sorting worth its time. */
  private isScattered(): bool {
    let folders: usize = 0;
    let shared: usize = 0;
    for (let item = 1; item < this.count; item += 16) {
      const start = this.start(item);
      const folder = nameStart(start, this.end(item)) - start;
      folders += folder;
      shared += sharedBytes(start, this.start(item - 1), folder);
    }
    return shared < folders - folders / 4;
  }

  /** The longest start that the block's items share, that ends in a separator and that leaves each a tail. */
  private findFolder(block: i32): i32 {
    const start = this.start(this.item(block, 0));
    let bytes = usize.MAX_VALUE;
    for (let lane = 0; lane < this.lanes(block); lane++) {
      const item = this.item(block, lane);
      if (this.end(item) === this.start(item)) return 0;
      bytes = sharedBytes(start, this.start(item), min(bytes, this.end(item) - this.start(item) - 1));
    }
    const end = nameStart(start, start + bytes + 1);
    bytes = end - start;
    if (!bytes) return 0;

    let hash: u32 = 0;
    for (let at = start; at < end; at++) hash = hash * 31 + load<u8>(at);
    const slot = foldersByHash + ((hash * 0x9e3779b1) >> 20) * 2;
    const known = <i32>load<u16>(slot);
    const other = this.folderStart(known);
    if (this.folderEnd(known) - other === bytes && sharedBytes(start, other, bytes) === bytes) return known;
    store<u32>(this.folderSpans + this.folderCount * 8, start - this.text);
    store<u32>(this.folderSpans + this.folderCount * 8, end - this.text, 4);
    store<u16>(slot, this.folderCount);
    return this.folderCount++;
  }

  private fillBlock(block: i32): void {
    const size = this.size(block);
    const columns = this.columnsOf(block);
    memory.fill(columns, <u8>PADDING, size);
    for (let lane = 0; lane < this.lanes(block); lane++) {
      const item = this.item(block, lane);
      fillLane(this.tail(block, item), this.end(item), size ? columns : 0, lane);
    }
    takeTraits(this.traitsOf(block), this.traitSize);
  }

  free(): void {
    release(this.columns);
    release(changetype<usize>(this));
  }

  get memory(): usize {
    return sizeOf(changetype<usize>(this)) + sizeOf(this.columns);
  }

  get bytes(): usize {
    return this.start(this.count) - this.text;
  }

  get originalBytes(): usize {
    return this.originalOffsets ? this.originalOffsets - this.originals : 0;
  }

  @inline hasOriginal(item: i32): bool {
    return this.originalOffsets !== 0 && this.originalEnd(item) > this.originalStart(item);
  }

  @inline originalStart(item: i32): usize {
    return this.originals + load<u32>(this.originalOffsets + item * 4);
  }

  @inline originalEnd(item: i32): usize {
    return this.originalStart(item + 1);
  }

  @inline get blocks(): i32 {
    return (this.count + 15) >> 4;
  }

  @inline start(item: i32): usize {
    return this.text + load<u32>(this.offsets + item * 4);
  }

  @inline end(item: i32): usize {
    return this.start(item + 1);
  }

  @inline length(item: i32): i32 {
    return load<i32>(this.lengths + item * 4);
  }

  @inline item(block: i32, lane: i32): i32 {
    return load<u16>(this.items + (block * 16 + lane) * 2);
  }

  @inline lanes(block: i32): i32 {
    return min(16, this.count - block * 16);
  }

  /** None of the block's items is shorter. */
  @inline leastLength(block: i32): i32 {
    return load<i16>(this.leastLengths + block * 2);
  }

  @inline folder(block: i32): i32 {
    return load<u16>(this.folders + block * 2);
  }

  @inline folderStart(folder: i32): usize {
    return this.text + load<u32>(this.folderSpans + folder * 8);
  }

  @inline folderEnd(folder: i32): usize {
    return this.text + load<u32>(this.folderSpans + folder * 8, 4);
  }

  /** Where an item of the block goes on after the folder. */
  @inline tail(block: i32, item: i32): usize {
    const folder = this.folder(block);
    return this.start(item) + (this.folderEnd(folder) - this.folderStart(folder));
  }

  @inline columnsOf(block: i32): usize {
    return this.columns + load<u32>(this.blockOffsets + block * 4);
  }

  /** Of a block's columns, in bytes; 0 if it has none. */
  @inline size(block: i32): usize {
    const at = this.blockOffsets + block * 4;
    return load<u32>(at, 4) - load<u32>(at);
  }

  /** Where the block's first trait is. The others follow, `traitSize` apart. */
  @inline traitsOf(block: i32): usize {
    return this.traits + block * 2;
  }
}
