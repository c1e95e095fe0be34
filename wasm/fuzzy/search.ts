// Finds every match, then scores only the blocks that could hold one of the best, most promising first.
import { costOf, findLeads, Lead, occurs } from "./align";
import { Best } from "./best";
import { SATURATED } from "./costs";
import { all, lacking, least, leastCosts, lowerBound, prepare, scan } from "./lanes";
import { Query, Term } from "./query";
import { Segment } from "./segment";

/** A block with matches, waiting to be scored. */
@unmanaged
class Candidate {
  bounds!: v128;
  segment!: Segment;
  /** Those of its folder, for all terms. */
  leads!: Lead;
  next!: Candidate | null;
  block!: u16;
  lanes!: u16;
}

/** By lower bound: the first and the last candidate. */
const queues = memory.data((SATURATED + 1) * 8, 4);
const laneCosts = memory.data(16, 16);

/** Blocks whose columns are fetched together. */
const BATCH = 16;
/** u16 by block of the batch. */
const batchLanes = memory.data(BATCH * 2, 2);
const fetched = memory.data(1);

/** Wasm cannot prefetch. Loads that do not wait for each other do the same, if their result is used. */
function fetch(start: usize, size: usize): void {
  let sum = 0;
  for (let at = start; at < start + size; at += 64) sum += load<u8>(at);
  store<u8>(fetched, sum);
}

/** Whether traits alone tell if a tail has the rows from `row` on: none, or one whose case is no matter. */
function isSettled(term: Term, row: i32): bool {
  return row === term.length || (row === term.length - 1 && term.exact && term.mask !== 0xff);
}

/** The lanes whose traits allow a match. */
function holders(first: Term, leads: Lead, segment: Segment, block: i32): i32 {
  const traits = segment.traitsOf(block);
  const step = segment.traitSize;
  let lanes = (1 << segment.lanes(block)) - 1;
  let needsScan = false;
  for (let term: Term | null = first; term; term = term.next) {
    const taken = <i32>leads.at(term.offset).rows;
    needsScan = needsScan || !isSettled(term, taken);
    for (let i = taken; i < term.length; i++) {
      const row = term.row(i);
      lanes &= load<u16>(traits + step * row.holds) & load<u16>(traits + step * row.alsoHolds);
    }
  }
  if (lanes && needsScan) fetch(segment.columnsOf(block), segment.size(block));
  return lanes;
}

function matches(first: Term, leads: Lead, segment: Segment, block: i32, lanes: i32): i32 {
  for (let term: Term | null = first; term && lanes; term = term.next) {
    const row = <i32>leads.at(term.offset).rows;
    if (isSettled(term, row)) continue;
    const size = segment.size(block);
    if (size) lanes &= scan(term, row, segment.columnsOf(block), size);
    if (size && term.exact) continue;
    for (let rest = lanes; rest; rest &= rest - 1) {
      const item = segment.item(block, ctz(rest));
      if (!occurs(term, row, segment.tail(block, item), segment.end(item))) lanes ^= rest & -rest;
    }
  }
  return lanes;
}

function enqueue(
  candidate: Candidate,
  first: Term,
  leads: Lead,
  segment: Segment,
  block: i32,
  lanes: i32,
): void {
  let bounds = lacking(lanes);
  for (let term: Term | null = first; term; term = term.next) {
    bounds = i8x16.add_sat_u(bounds, lowerBound(term, leads.at(term.offset), segment, block));
  }
  candidate.bounds = bounds;
  candidate.segment = segment;
  candidate.leads = leads;
  candidate.next = null;
  candidate.block = <u16>block;
  candidate.lanes = <u16>lanes;
  const queue = queues + least(bounds) * 8;
  if (load<usize>(queue)) load<Candidate>(queue, 4).next = candidate;
  else store<usize>(queue, changetype<usize>(candidate));
  store<usize>(queue, changetype<usize>(candidate), 4);
}

function score(candidate: Candidate, first: Term, best: Best): void {
  const segment = candidate.segment;
  const block = <i32>candidate.block;
  const allowance = best.allowance(segment.leastLength(block), segment.first);
  if (allowance < 0) return;
  const allowed = all(min(allowance, SATURATED));
  let costs = candidate.bounds;
  let lanes = <i32>candidate.lanes & i8x16.bitmask(i8x16.le_u(costs, allowed));
  if (!lanes) return;

  const size = segment.size(block);
  let exact = size !== 0;
  if (size) {
    fetch(segment.columnsOf(block), size);
    prepare(segment.columnsOf(block), size);
    for (let term: Term | null = first; term && lanes; term = term.next) {
      const leads = candidate.leads.at(term.offset);
      // The term's bound gives way to its cost. A sum that was saturated stays so.
      const others = v128.or(
        i8x16.sub(costs, lowerBound(term, leads, segment, block)),
        i8x16.eq(costs, all(255)),
      );
      const left = allowance < SATURATED ? i8x16.sub_sat_u(allowed, others) : allowed;
      costs = i8x16.add_sat_u(others, leastCosts(term, leads, segment.columnsOf(block), size, left));
      lanes &= i8x16.bitmask(i8x16.le_u(costs, allowed));
      exact = exact && term.exact;
    }
  }

  v128.store(laneCosts, costs);
  for (; lanes; lanes &= lanes - 1) {
    const item = segment.item(block, ctz(lanes));
    let cost = <i32>load<u8>(laneCosts + ctz(lanes));
    if (!exact || cost === SATURATED) {
      cost = 0;
      for (let term: Term | null = first; term; term = term.next) {
        cost += costOf(term, segment.start(item), segment.end(item));
      }
    }
    best.offer(cost, segment, item);
  }
}

/** The workspace that `search` needs. */
export function searchSize(query: Query, segments: Segment[]): usize {
  let size: u64 = 0;
  for (let i = 0; i < segments.length; i++) {
    size +=
      segments[i].blocks * offsetof<Candidate>() +
      segments[i].folderCount * query.characters * offsetof<Lead>();
  }
  return <usize>min<u64>(size, <u64>i32.MAX_VALUE);
}

/** Fills `best`, and counts the matches of the terms from `first` on, which have `characters` in all. */
export function search(first: Term, characters: i32, segments: Segment[], best: Best, workspace: usize): i32 {
  const ranks = best.limit > 0;
  memory.fill(queues, 0, (SATURATED + 1) * 8);
  let total = 0;
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    const folders = changetype<Lead>(workspace);
    for (let folder = 0; folder < segment.folderCount; folder++) {
      fetch(segment.folderStart(folder), segment.folderEnd(folder) - segment.folderStart(folder));
    }
    for (let folder = 0; folder < segment.folderCount; folder++) {
      for (let term: Term | null = first; term; term = term.next) {
        const leads = folders.at(folder * characters + term.offset);
        findLeads(term, segment.folderStart(folder), segment.folderEnd(folder), leads);
      }
    }
    workspace = changetype<usize>(folders.at(segment.folderCount * characters));
    for (let batch = 0; batch < segment.blocks; batch += BATCH) {
      const end = min(batch + BATCH, segment.blocks);
      for (let block = batch; block < end; block++) {
        const leads = folders.at(segment.folder(block) * characters);
        store<u16>(batchLanes + (block - batch) * 2, holders(first, leads, segment, block));
      }
      for (let block = batch; block < end; block++) {
        const leads = folders.at(segment.folder(block) * characters);
        const lanes = matches(first, leads, segment, block, load<u16>(batchLanes + (block - batch) * 2));
        total += popcnt(lanes);
        if (!lanes || !ranks) continue;
        enqueue(changetype<Candidate>(workspace), first, leads, segment, block, lanes);
        workspace += offsetof<Candidate>();
      }
    }
  }
  for (let bound = 0; ranks && bound <= min(SATURATED, best.allowance(0, 0)); bound++) {
    let candidate = load<Candidate | null>(queues + bound * 8);
    while (candidate) {
      score(candidate, first, best);
      candidate = candidate.next;
    }
  }
  best.sort();
  return total;
}
