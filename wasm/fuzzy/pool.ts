// The module's allocator. AssemblyScript's own traps when memory_limit is reached; this one first lets old
// lists make way, also for an argument that the host is about to write.

export const NO_MEMORY = "out of memory; send fewer items, or raise modules.fuzzy.memory_limit in setup()";

const PAGE: usize = 65536;
const CACHE_LINE: usize = 64;
const OVERRUN: usize = 16;
const LARGEST: usize = 1 << 30;

/** Heads every block, and fills a cache line so that the contents start on one. */
@unmanaged
class Block {
  size!: usize;
  /** Of a free block: the next free one, in address order. */
  next!: Block | null;
}

const freeBlocks = changetype<Block>(memory.data(offsetof<Block>()));

function endOf(block: Block): usize {
  return changetype<usize>(block) + block.size;
}

function freeBefore(address: usize): Block {
  let before = freeBlocks;
  while (before.next && changetype<usize>(before.next) < address) before = changetype<Block>(before.next);
  return before;
}

function takeFree(size: usize): usize {
  let before = freeBlocks;
  let block = before.next;
  while (block && block.size < size) {
    before = block;
    block = before.next;
  }
  if (!block) return 0;
  before.next = block.next;
  if (block.size > size) {
    const rest = changetype<Block>(changetype<usize>(block) + size);
    rest.size = block.size - size;
    rest.next = block.next;
    before.next = rest;
    block.size = size;
  }
  const start = changetype<usize>(block) + CACHE_LINE;
  // Where the garbage collector looks for an object's size.
  store<u32>(start - 4, size - CACHE_LINE - OVERRUN);
  return start;
}

function grow(size: usize): bool {
  const top = <usize>memory.size() * PAGE;
  const last = freeBefore(top);
  const missing = endOf(last) === top ? size - last.size : size;
  const pages = <i32>((missing + PAGE - 1) / PAGE);
  // Each growth may cost the host a garbage collection, and pages that stay untouched cost nothing.
  if (memory.grow(max(pages, memory.size() / 4)) < 0 && memory.grow(pages) < 0) return false;
  changetype<Block>(top).size = <usize>memory.size() * PAGE - top;
  release(top + CACHE_LINE);
  return true;
}

let makeRoom: (() => bool) | null = null;

/** `free` is called while memory is short, until it says that it has nothing left to release. */
export function whenShort(free: () => bool): void {
  makeRoom = free;
}

/** Uninitialised memory, or 0 if there is none. A vector load may overrun its end. */
export function reserve(bytes: usize): usize {
  if (bytes > LARGEST) return 0;
  const size = (bytes + OVERRUN + 2 * CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  let start = takeFree(size);
  if (start) return start;
  // The last call's argument may be large, and is garbage by now.
  if (size > PAGE) __collect();
  const free = makeRoom;
  do start = takeFree(size);
  while (!start && (grow(size) || (free !== null && free())));
  return start;
}

let allocations: u32 = 0;

/** asconfig.json makes this and `release` what the garbage collector uses. */
export function allocate(bytes: usize): usize {
  // After a large argument the collector would wait for as much garbage again. That would leave
  // thousands of small holes, and the free blocks are searched one by one.
  if (++allocations % 512 === 0) __collect();
  const start = reserve(bytes);
  if (!start) abort(NO_MEMORY);
  return start;
}

export function sizeOf(start: usize): usize {
  return changetype<Block>(start - CACHE_LINE).size;
}

/** Accepts 0. */
export function release(start: usize): void {
  if (!start) return;
  const block = changetype<Block>(start - CACHE_LINE);
  const before = freeBefore(start);
  const after = before.next;
  block.next = after;
  before.next = block;
  if (after && endOf(block) === changetype<usize>(after)) {
    block.size += after.size;
    block.next = after.next;
  }
  if (endOf(before) === changetype<usize>(block)) {
    before.size += block.size;
    before.next = block.next;
  }
}
