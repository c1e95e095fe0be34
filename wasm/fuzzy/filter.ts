// Finds exactly which items of a segment match, without scoring them.
import { findLeads, Lead, occurs } from "./align";
import { scan } from "./lanes";
import { Term } from "./query";
import { MOST_ITEMS, Segment } from "./segment";
import { fetch } from "./spans";

/** Blocks whose columns are fetched together. */
const BATCH = 16;

// Each has a u16 by block.
/** The lanes that may still match. */
const live = memory.data(MOST_ITEMS / 8 + 16, 16);
/** How many rows of the term at hand its folder takes. */
const taken = memory.data(MOST_ITEMS / 8 + 16, 16);
/** Not by block: the blocks that need a scan. */
const unsettled = memory.data(MOST_ITEMS / 8 + 16, 16);

function findTaken(term: Term, characters: i32, segment: Segment, folders: Lead): void {
  const leads = folders.at(term.offset);
  for (let block = 0, blocks = segment.blocks; block < blocks; block++) {
    store<u16>(block * 2, leads.at(segment.folder(block) * characters).rows, taken);
  }
}

/** A tail must hold each character that its folder has not taken. */
function keepHolders(term: Term, segment: Segment): void {
  const size = <usize>segment.blocks * 2;
  for (let i = 0; i < term.length; i++) {
    const holds = segment.traitsOf(0) + segment.traitSize * term.row(i).holds;
    const alsoHolds = segment.traitsOf(0) + segment.traitSize * term.row(i).alsoHolds;
    const row = i16x8.splat(<i16>i);
    for (let at: usize = 0; at < size; at += 16) {
      const holders = v128.and(v128.load(holds + at), v128.load(alsoHolds + at));
      const excused = i16x8.gt_s(v128.load(at, taken), row);
      v128.store(at, v128.and(v128.load(at, live), v128.or(holders, excused)), live);
    }
  }
}

function keepInOrder(term: Term, segment: Segment, block: i32): void {
  const row = <i32>load<u16>(block * 2, taken);
  const size = segment.size(block);
  let lanes = <i32>load<u16>(block * 2, live);
  if (size) lanes &= scan(term, row, segment.columnsOf(block), size);
  for (let rest = size && term.exact ? 0 : lanes; rest; rest &= rest - 1) {
    const item = segment.item(block, ctz(rest));
    if (!occurs(term, row, segment.tail(block, item), segment.end(item))) lanes ^= rest & -rest;
  }
  store<u16>(block * 2, lanes, live);
}

function keepMatches(term: Term, segment: Segment): void {
  // Traits settle a last single character, unless its case matters.
  const settledFrom = term.length - i32(term.exact && term.mask !== 0xff);
  let end = unsettled;
  for (let block = 0, blocks = segment.blocks; block < blocks; block++) {
    store<u16>(end, block);
    end += 2 * (i32(load<u16>(block * 2, live) !== 0) & i32(<i32>load<u16>(block * 2, taken) < settledFrom));
  }
  for (let batch = unsettled; batch < end; batch += BATCH * 2) {
    const batchEnd = min(batch + BATCH * 2, end);
    for (let at = batch; at < batchEnd; at += 2)
      fetch(segment.columnsOf(load<u16>(at)), segment.size(load<u16>(at)));
    for (let at = batch; at < batchEnd; at += 2) keepInOrder(term, segment, load<u16>(at));
  }
}

/**
 * Gives a u16 for each block, the lanes that match, which lasts until the next call. It fills `folders`
 * with `characters` leads for each of the segment's folders.
 */
export function filter(first: Term, characters: i32, segment: Segment, folders: Lead): usize {
  for (let folder = 0; folder < segment.folderCount; folder++) {
    fetch(segment.folderStart(folder), segment.folderEnd(folder) - segment.folderStart(folder));
  }
  const last = segment.blocks - 1;
  memory.fill(live, 0xff, last * 2);
  const lastLanes = (1 << segment.lanes(last)) - 1;
  store<u16>(live + last * 2, lastLanes);

  for (let term: Term | null = first; term; term = term.next) {
    for (let folder = 0; folder < segment.folderCount; folder++) {
      findLeads(
        term,
        segment.folderStart(folder),
        segment.folderEnd(folder),
        folders.at(folder * characters + term.offset),
      );
    }
    findTaken(term, characters, segment, folders);
    keepHolders(term, segment);
  }
  for (let term: Term | null = first; term; term = term.next) {
    if (first.next) findTaken(term, characters, segment, folders);
    keepMatches(term, segment);
  }
  return live;
}
