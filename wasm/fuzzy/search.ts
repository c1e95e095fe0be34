// Finds every match, then scores only the blocks that could hold one of the best, most promising first.
import { costOf, Lead } from "./align";
import { Best } from "./best";
import { SATURATED } from "./costs";
import { filter } from "./filter";
import { all, hopefuls, lacking, least, leastCosts, lowerBound, prepare } from "./lanes";
import { Query, Term } from "./query";
import { Segment } from "./segment";
import { fetch } from "./spans";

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

/** Blocks scored after each segment, so that the later segments have a cost to beat. */
const SCORED_EARLY = 64;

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

/** Scores up to `most` candidates, those with the lowest bounds, and stops at the first that is hopeless. */
function scoreQueued(first: Term, best: Best, most: i32): void {
  for (let bound = 0; bound <= min(SATURATED, best.allowance(0, 0)); bound++) {
    const queue = queues + bound * 8;
    while (load<usize>(queue)) {
      if (!most--) return;
      const candidate = load<Candidate>(queue);
      store<usize>(queue, changetype<usize>(candidate.next));
      score(candidate, first, best);
    }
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
    const matching = filter(first, characters, segment, folders);
    workspace = changetype<usize>(folders.at(segment.folderCount * characters));
    for (let block = 0; block < segment.blocks; block++) {
      let lanes = <i32>load<u16>(matching + block * 2);
      total += popcnt(lanes);
      if (!lanes || !ranks) continue;
      const allowance = best.allowance(segment.leastLength(block), segment.first);
      if (allowance < 0) continue;
      const leads = folders.at(segment.folder(block) * characters);
      for (let term: Term | null = first; term; term = term.next) {
        lanes &= hopefuls(term, leads.at(term.offset), segment, block, allowance);
      }
      if (!lanes) continue;
      enqueue(changetype<Candidate>(workspace), first, leads, segment, block, lanes);
      workspace += offsetof<Candidate>();
    }
    if (ranks) scoreQueued(first, best, SCORED_EARLY);
  }
  if (ranks) scoreQueued(first, best, i32.MAX_VALUE);
  best.sort();
  return total;
}
