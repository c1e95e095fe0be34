// Matches one term against one item's text. Slow beside lanes.ts, but it takes any text and gives
// positions. It reads the item once, so its memory does not grow with the item.
import { CODES, codeOf, decode, nameStart, START } from "./characters";
import { GAP, IN_FOLDER, IN_RUN, MOST_FOR_A_TERM, placeCost, SATURATED } from "./costs";
import { MOST_CHARACTERS, Term } from "./query";

const NEVER = 1 << 30;

/** A matched character, linked to the one matched before it. Alignments share their beginnings. */
@unmanaged
class Step {
  offset!: u32;
  before!: Step | null;
  users!: i32;
}

/** What the next row needs to know of a row's matches so far. */
@unmanaged
class Progress {
  column!: i32;
  cost!: i32;
  run!: i32;
  step!: Step | null;
  /** The least `cost - column` among the matches before the latest: the best one to leave by a gap. */
  older!: i32;
  olderStep!: Step | null;
}

const rows = memory.data(MOST_CHARACTERS * offsetof<Progress>(), 4);

function rowAt(row: i32): Progress {
  return changetype<Progress>(rows + row * offsetof<Progress>());
}

let unusedSteps: usize = 0;
let freedSteps: Step | null = null;

/** Each row holds two alignments, none longer than the term; one more is the best and one is being made. */
export function workspaceSize(term: Term): usize {
  return term.length * (term.length + 3) * offsetof<Step>();
}

function addStep(offset: u32, before: Step | null): Step {
  let step = freedSteps;
  if (step) freedSteps = step.before;
  else {
    step = changetype<Step>(unusedSteps);
    unusedSteps += offsetof<Step>();
  }
  step.offset = offset;
  step.before = before;
  step.users = 1;
  if (before) before.users++;
  return step;
}

function dropStep(step: Step | null): void {
  while (step && !--step.users) {
    const before = step.before;
    step.before = freedSteps;
    freedSteps = step;
    step = before;
  }
}

/** Whether the term's characters, from `row` on, come in order in the text. */
export function occurs(term: Term, row: i32, start: usize, end: usize): bool {
  for (let at = start; at < end; ) {
    const character = decode(at, end);
    at += character & 7;
    const point = character >> 3;
    if ((codeOf(point) & term.mask) !== term.row(row).code || !term.accepts(row, point)) continue;
    if (++row === term.length) return true;
  }
  return false;
}

// What `advance` leaves beside each row's progress.
let columnsRead = 0;
let lastStep: Step | null = null;

/** Gives the least cost of the whole term, or NEVER. Steps are kept only if there is a workspace. */
function advance(term: Term, start: usize, end: usize, name: usize, workspace: usize): i32 {
  unusedSteps = workspace;
  freedSteps = null;
  for (let row = 0; row < term.length; row++) {
    const state = rowAt(row);
    state.column = -2;
    state.cost = state.older = NEVER;
    state.step = state.olderStep = null;
  }
  let best = NEVER;
  let bestStep: Step | null = null;
  let before = START;
  let column = 0;

  for (let at = start; at < end; column++) {
    let point = <u32>load<u8>(at);
    let code = <u32>load<u8>(point, CODES);
    let size: u32 = 1;
    if (point >= 0x80) {
      const character = decode(at, end);
      point = character >> 3;
      size = character & 7;
      code = codeOf(point);
    }
    // Last row first, so that each sees the row before it as it was at the previous character.
    let row = <i32>load<i16>(term.lastRows + (code & term.mask) * 2);
    for (; row >= 0; row = term.row(row).earlier) {
      if ((row && rowAt(row - 1).cost === NEVER) || !term.accepts(row, point)) continue;
      const place = placeCost(before, code);
      let run = min(place, <i32>IN_RUN);
      let cost = 2 * place + (at < name ? <i32>IN_FOLDER : 0);
      let from: Step | null = null;
      if (row) {
        const above = rowAt(row - 1);
        const gapTo = column - 2 + GAP + place;
        if (above.column === column - 1) {
          run = min(run, above.run);
          cost = above.cost + run;
        } else cost = above.cost - above.column + gapTo;
        from = above.step;
        if (above.older + gapTo < cost) {
          cost = above.older + gapTo;
          from = above.olderStep;
        }
      }

      const state = rowAt(row);
      if (state.cost - state.column <= state.older) {
        state.older = state.cost - state.column;
        dropStep(state.olderStep);
        state.olderStep = state.step;
      } else dropStep(state.step);
      state.column = column;
      state.cost = cost;
      state.run = run;
      state.step = workspace ? addStep(<u32>(at - start), from) : null;

      if (row === term.length - 1 && cost < best) {
        best = cost;
        dropStep(bestStep);
        bestStep = state.step;
        if (bestStep) bestStep.users++;
      }
    }
    before = code;
    at += size;
  }
  columnsRead = column;
  lastStep = bestStep;
  return best;
}

/** The least cost of a term that occurs in the item. */
export function costOf(term: Term, start: usize, end: usize): i32 {
  return min(advance(term, start, end, nameStart(start, end), 0), MOST_FOR_A_TERM);
}

/** Writes the byte offset of each character of that alignment to `positions`, as u32. */
export function locate(term: Term, start: usize, end: usize, workspace: usize, positions: usize): void {
  advance(term, start, end, nameStart(start, end), workspace);
  let step = lastStep;
  for (let row = term.length - 1; step; row--) {
    store<u32>(positions + row * 4, step.offset);
    step = step.before;
  }
}

/**
 * How far a term gets within a folder, for the items below it to go on from. There is one for each row,
 * and it holds what it costs to have matched all rows before that one.
 */
@unmanaged
export class Lead {
  /** If the last of them is the folder's closing separator. */
  adjacent!: u8;
  /** If not, including the gap up to the folder's end. */
  byGap!: u8;
  /** The least cost of any alignment that takes more rows than these from the folder, so far. */
  later!: u8;
  /** In the first only: the cost of the whole term within the folder. */
  whole!: u8;
  /** In the first only: how many rows the folder can take. */
  rows!: u16;

  @inline at(row: i32): Lead {
    return changetype<Lead>(changetype<usize>(this) + row * offsetof<Lead>());
  }
}

export function findLeads(term: Term, start: usize, end: usize, leads: Lead): void {
  let later = min(advance(term, start, end, end, 0), SATURATED);
  leads.whole = <u8>later;
  let rows = term.length;
  while (rows && rowAt(rows - 1).cost === NEVER) rows--;
  leads.rows = <u16>rows;
  for (let row = term.length - 1; row > 0; row--) {
    const above = rowAt(row - 1);
    const isAdjacent = above.column === columnsRead - 1;
    const apart = isAdjacent ? above.older : min(above.older, above.cost - above.column);
    const lead = leads.at(row);
    lead.adjacent = <u8>(isAdjacent ? min(above.cost, SATURATED) : SATURATED);
    lead.byGap = <u8>min(apart + columnsRead - 2 + GAP, SATURATED);
    lead.later = <u8>later;
    later = min(later, <i32>min(lead.adjacent, lead.byGap));
  }
  leads.later = <u8>later;
}
