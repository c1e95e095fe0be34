// Pairs the equal items of two lists, in order. An item is a hash, and the time is near-linear for any input.

export type Pair = (oldIndex: number, newIndex: number) => void;

/** A stretch of each list. The ends are exclusive. */
export interface Span {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** An item that is too common to say where it has gone, such as a "}", has an even hash. */
export const hashOf = (hash: number, distinctive: boolean): number =>
  ((hash >> 2) << 1) | (distinctive ? 1 : 0);

/** The index of each distinctive item, or -1 if it occurs more than once. */
function placesIn(items: Int32Array, from: number, to: number): Map<number, number> {
  const places = new Map<number, number>();
  for (let index = from; index < to; index++) {
    const item = items[index] as number;
    if (item & 1) places.set(item, places.has(item) ? -1 : index);
  }
  return places;
}

/** The longest run, in order, of the distinctive items that occur once on each side. */
export function uniquePairs(old: Int32Array, next: Int32Array, span: Span): [number, number][] {
  interface Link {
    pair: [number, number];
    before?: Link;
  }
  const newPlaces = placesIn(next, span.newFrom, span.newTo);
  /** For each length, the run of that length that ends earliest in the new list. */
  const runs: Link[] = [];
  for (const [item, index] of placesIn(old, span.from, span.to)) {
    const newIndex = newPlaces.get(item) ?? -1;
    if (index < 0 || newIndex < 0) continue;
    let low = 0;
    for (let high = runs.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((runs[middle] as Link).pair[1] < newIndex) low = middle + 1;
      else high = middle;
    }
    runs[low] = { pair: [index, newIndex], before: low > 0 ? runs[low - 1] : undefined };
  }
  const pairs: [number, number][] = [];
  for (let link = runs.at(-1); link; link = link.before) pairs.push(link.pair);
  return pairs.reverse();
}

/** Myers' search goes this many differences deep, then keeps its best path and starts again from there. */
const DEPTH = 128;
/** How far into the old list each path has come, by its differences and by how many of those are deletions. */
const reach = new Int32Array((DEPTH + 1) * (DEPTH + 1));

/** Where a path stands after its last difference and before the equal items that follow; -1 if it cannot exist. */
function startOf(
  depth: number,
  deletions: number,
  width: number,
  height: number,
): [at: number, deleted: boolean] {
  if (depth === 0) return [0, false];
  const row = (depth - 1) * (DEPTH + 1);
  const left = deletions > 0 ? (reach[row + deletions - 1] as number) : -1;
  const above = deletions < depth ? (reach[row + deletions] as number) : -1;
  const byDeletion = left >= 0 && left < width ? left + 1 : -1;
  const byInsertion = above + depth - 2 * deletions <= height ? above : -1;
  return byDeletion > byInsertion ? [byDeletion, true] : [byInsertion, false];
}

/** Pairs items from the start of the span, and gives what is left of the span. */
function searchOnce(old: Int32Array, next: Int32Array, span: Span, pair: Pair): Span {
  const { from, newFrom } = span;
  const [width, height] = [span.to - from, span.newTo - newFrom];
  let best = { depth: 0, deletions: 0, x: 0, y: 0 };
  for (let depth = 0; depth <= DEPTH && best.x + best.y < width + height; depth++) {
    for (let deletions = 0; deletions <= depth; deletions++) {
      let x = startOf(depth, deletions, width, height)[0];
      let y = x + depth - 2 * deletions;
      if (x >= 0) {
        for (; x < width && y < height && old[from + x] === next[newFrom + y]; x++) y++;
        if (x + y > best.x + best.y) best = { depth, deletions, x, y };
      }
      reach[depth * (DEPTH + 1) + deletions] = x;
    }
  }
  const runs: [start: number, end: number, shift: number][] = [];
  for (let { depth, deletions } = best; depth >= 0; depth--) {
    const [start, deleted] = startOf(depth, deletions, width, height);
    runs.push([start, reach[depth * (DEPTH + 1) + deletions] as number, depth - 2 * deletions]);
    if (deleted) deletions--;
  }
  for (const [start, end, shift] of runs.reverse()) {
    for (let x = start; x < end; x++) pair(from + x, newFrom + x + shift);
  }
  return { ...span, from: from + best.x, newFrom: newFrom + best.y };
}

function nearestPairs(old: Int32Array, next: Int32Array, span: Span, pair: Pair): void {
  for (let rest = span; rest.from < rest.to && rest.newFrom < rest.newTo; ) {
    rest = searchOnce(old, next, rest, pair);
  }
}

/** Pairs the unique items first, as a "}" may be any of several, and then what lies between them. */
export function allPairs(old: Int32Array, next: Int32Array, pair: Pair): void {
  const [to, newTo] = [old.length, next.length];
  let from = 0;
  // Most often only blanks have changed, and this is all that there is to do.
  for (; from < to && old[from] === next[from]; from++) pair(from, from);
  if (from === to || from === newTo) return;
  let newFrom = from;
  for (const [index, newIndex] of uniquePairs(old, next, { from, to, newFrom, newTo })) {
    nearestPairs(old, next, { from, to: index, newFrom, newTo: newIndex }, pair);
    pair(index, newIndex);
    [from, newFrom] = [index + 1, newIndex + 1];
  }
  nearestPairs(old, next, { from, to, newFrom, newTo }, pair);
}
