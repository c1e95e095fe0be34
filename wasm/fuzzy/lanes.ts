// Matching sixteen tails at once. Costs here are bytes that stop at SATURATED.
import { Lead } from "./align";
import { PADDING, START } from "./characters";
import { AFTER, GAP, HEIGHT, HUMP, IN_FOLDER, IN_RUN, MID_WORD, OWN, WORD_START } from "./costs";
import { MOST_SCANNED, Term } from "./query";
import { MOST_COLUMNS, Segment } from "./segment";
import { IN_NAME, OF_WORD } from "./traits";

const SPLATS = memory.data(256 * 16, 16);
for (let byte = 0; byte < 256; byte++) v128.store(SPLATS + byte * 16, i8x16.splat(<i8>byte));

/** As `i8x16.splat`, which V8 would work out again on each turn of a loop. A load stays where it is. */
export function all(byte: u32): v128 {
  return v128.load(byte * 16, SPLATS);
}

const LACKING = memory.data(256 * 8, 8);
for (let bit = 0; bit < 256 * 8; bit++) store<u8>(LACKING + bit, (bit >> 3) & (1 << (bit & 7)) ? 0 : 255);

/** 255 in the lanes whose bit is clear, else 0. */
export function lacking(lanes: u32): v128 {
  return v128.load64_lane((lanes >> 8) * 8, v128.load64_zero((lanes & 255) * 8, LACKING), 1, LACKING);
}

export function least(costs: v128): i32 {
  costs = i8x16.min_u(costs, i64x2.shuffle(costs, costs, 1, 0));
  costs = i8x16.min_u(costs, i64x2.shr_u(costs, 32));
  costs = i8x16.min_u(costs, i64x2.shr_u(costs, 16));
  return i8x16.extract_lane_u(i8x16.min_u(costs, i64x2.shr_u(costs, 8)), 0);
}

/**
 * The lanes that have the term's codes in order, from `row` on. Each lane counts the codes that it has met,
 * and looks up by that count the one that it needs next.
 */
export function scan(term: Term, row: i32, columns: usize, size: usize): i32 {
  const mask = all(term.mask);
  const table = term.codes + row;
  const wanted = min(term.length - row, MOST_SCANNED);
  let met = i8x16.splat(0);
  if (wanted <= 16) {
    // A step must wait for the one before it, so a second count runs meanwhile from the other end.
    const codes = v128.load(table);
    const lastCodes = v128.load(term.lastCodes);
    let metLast = met;
    for (let front = columns, back = columns + size - 16; front < back; front += 16, back -= 16) {
      met = i8x16.sub(met, i8x16.eq(v128.and(v128.load(front), mask), i8x16.swizzle(codes, met)));
      metLast = i8x16.sub(
        metLast,
        i8x16.eq(v128.and(v128.load(back), mask), i8x16.swizzle(lastCodes, metLast)),
      );
    }
    met = i8x16.add(met, metLast);
  } else {
    for (let at = columns; at < columns + size; at += 16) {
      let next = i8x16.splat(0);
      for (let part = 0; part < wanted; part += 16) {
        next = v128.or(next, i8x16.swizzle(v128.load(table + part), i8x16.sub(met, all(part))));
      }
      met = i8x16.sub(met, i8x16.eq(v128.and(v128.load(at), mask), next));
    }
  }
  return i8x16.bitmask(i8x16.ge_u(met, all(wanted)));
}

/** The lanes in which the term might cost no more than `allowance`: a rougher and quicker `lowerBound`. */
export function hopefuls(term: Term, leads: Lead, segment: Segment, block: i32, allowance: i32): i32 {
  if (allowance >= 2 * MID_WORD || allowance >= <i32>leads.later) return 0xffff;
  const traits = segment.traitsOf(block);
  const step = segment.traitSize;
  const starts = traits + step * term.row(0).starts;
  let lanes = <i32>load<u16>(starts + step * IN_NAME);
  if (allowance >= <i32>IN_FOLDER) lanes |= load<u16>(starts);
  if (allowance >= 2 * WORD_START) {
    lanes |= load<u16>(starts + step * OF_WORD) | load<u16>(starts + step * (IN_NAME + OF_WORD));
  }
  for (let i = 1; i < term.length && allowance < <i32>GAP; i++)
    lanes &= load<u16>(traits + step * term.row(i).pair);
  return lanes;
}

/** A cost that the term cannot beat, from traits alone: as if each character stood at its best place. */
export function lowerBound(term: Term, leads: Lead, segment: Segment, block: i32): v128 {
  const traits = segment.traitsOf(block);
  const step = segment.traitSize;
  let bound = i8x16.splat(0);
  let run = bound;
  for (let i = 0; i < term.length; i++) {
    const row = term.row(i);
    const starts = traits + step * row.starts;
    const startsName = <u32>load<u16>(starts + step * IN_NAME);
    const wordInName = <u32>load<u16>(starts + step * (IN_NAME + OF_WORD));
    const component = startsName | load<u16>(starts);
    const word = component | wordInName | load<u16>(starts + step * OF_WORD);
    const place = i8x16.max_u(
      v128.and(lacking(component), all(WORD_START)),
      v128.and(lacking(word), all(MID_WORD)),
    );
    const inRun = i8x16.min_u(place, all(IN_RUN));
    if (i) {
      const lead = leads.at(i);
      const apart = lacking(load<u16>(traits + step * row.pair));
      run = i8x16.min_u(v128.or(run, apart), inRun);
      const before = i8x16.min_u(i8x16.add_sat_u(bound, all(GAP)), all(min(lead.byGap, lead.adjacent)));
      bound = i8x16.min_u(v128.or(i8x16.add_sat_u(bound, run), apart), i8x16.add_sat_u(before, place));
    } else {
      const bestInName = (startsName | (wordInName & ~component) | ~word) & 0xffff;
      run = inRun;
      bound = i8x16.add(i8x16.add(place, place), v128.and(lacking(bestInName), all(IN_FOLDER)));
    }
    bound = v128.or(bound, lacking(load<u16>(traits + step * row.holds)));
  }
  return i8x16.min_u(bound, all(leads.whole));
}

/** For each column, four vectors. */
const table = memory.data(MOST_COLUMNS * 64, 64);
const PLACE = 0;
const FIRST = 16;
const COST = 32;
const RUN = 48;

/** Works out what each place in a block costs, as `placeCost` does, for `leastCosts`. */
export function prepare(columns: usize, size: usize): void {
  const after = v128.load(AFTER);
  const own = v128.load(OWN);
  const heights = v128.load(HEIGHT);
  const low = all(15);
  const separator = all(START >> 4);
  const padding = all(PADDING);
  const hump = all(HUMP);
  const inFolder = all(IN_FOLDER);
  let beforeName = i8x16.splat(0);
  let isLast = all(255);
  let codes = v128.load(columns + size - 16);
  let kinds = v128.and(i16x8.shr_u(codes, 4), low);
  let height = i8x16.swizzle(heights, kinds);
  for (let at = <isize>size - 16; at >= 0; at -= 16) {
    const codesBefore = v128.load(at ? columns + at - 16 : SPLATS + START * 16);
    const kindsBefore = v128.and(i16x8.shr_u(codesBefore, 4), low);
    const heightBefore = i8x16.swizzle(heights, kindsBefore);
    const plain = i8x16.min_u(i8x16.swizzle(after, kindsBefore), i8x16.swizzle(own, kinds));
    const place = i8x16.min_u(plain, v128.or(i8x16.le_u(height, heightBefore), hump));
    beforeName = v128.or(beforeName, v128.andnot(i8x16.eq(kinds, separator), isLast));
    v128.store(at * 4, place, table + PLACE);
    v128.store(at * 4, i8x16.add(i8x16.add(place, place), v128.and(beforeName, inFolder)), table + FIRST);
    isLast = i8x16.eq(codes, padding);
    codes = codesBefore;
    kinds = kindsBefore;
    height = heightBefore;
  }
}

/**
 * What `costOf` would give for each lane, if codes were characters. Once every lane is certain to exceed
 * `allowed`, it gives some cost that does.
 */
export function leastCosts(term: Term, leads: Lead, columns: usize, size: usize, allowed: v128): v128 {
  const mask = all(term.mask);
  const never = all(255);
  const inRun = all(IN_RUN);
  const gap = all(GAP);
  const one = all(1);
  let best = never;
  let wanted = all(term.row(0).code);
  for (let at: usize = 0; at < size; at += 16) {
    const differs = v128.xor(i8x16.eq(v128.and(v128.load(columns + at), mask), wanted), never);
    const cost = v128.or(v128.load(at * 4, table + FIRST), differs);
    v128.store(at * 4, cost, table + COST);
    v128.store(at * 4, v128.or(v128.load(at * 4, table + PLACE), differs), table + RUN);
    best = i8x16.min_u(best, cost);
  }

  for (let row = 1; row < term.length; row++) {
    if (!v128.any_true(i8x16.le_u(i8x16.min_u(best, all(leads.at(row - 1).later)), allowed))) break;
    wanted = all(term.row(row).code);
    best = never;
    let byGap = all(leads.at(row).byGap);
    let costAbove = all(leads.at(row).adjacent);
    // A tail's first place costs nothing, which no run from the folder can better.
    let runAbove = never;
    for (let at: usize = 0; at < size; at += 16) {
      const differs = v128.xor(i8x16.eq(v128.and(v128.load(columns + at), mask), wanted), never);
      const place = v128.load(at * 4, table + PLACE);
      const run = i8x16.min_u(runAbove, i8x16.min_u(place, inRun));
      const cost = v128.or(
        i8x16.min_u(i8x16.add_sat_u(costAbove, run), i8x16.add_sat_u(byGap, place)),
        differs,
      );
      byGap = i8x16.min_u(i8x16.add_sat_u(byGap, one), i8x16.add_sat_u(costAbove, gap));
      costAbove = v128.load(at * 4, table + COST);
      runAbove = v128.load(at * 4, table + RUN);
      v128.store(at * 4, cost, table + COST);
      v128.store(at * 4, v128.or(run, differs), table + RUN);
      best = i8x16.min_u(best, cost);
    }
  }
  return i8x16.min_u(best, all(leads.whole));
}
