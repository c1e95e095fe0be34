import { codeOf, fold, isUpper, ownsCode, UPPER } from "./characters";
import { clusterAt, clusterLength, readCluster } from "./compose";
import { BEYOND_ASCII, holds, holdsPair, startsComponent } from "./traits";

export const MOST_CHARACTERS = 1024;
/** A scan counts matched characters in a byte. */
export const MOST_SCANNED = 240;

/** A character of a term: a row of the table of costs that aligns the term with an item. */
@unmanaged
export class Row {
  code!: u32;
  /** The character to compare once the codes agree, or -1 if the code is proof enough. */
  point!: i32;
  /** The nearest row before with the same code, or -1. */
  earlier!: i32;
  // Traits.
  holds!: u32;
  alsoHolds!: u32;
  starts!: u32;
  pair!: u32;
}

/** One word of a query. Unmanaged, so that the inner loops need not tell the collector about it. */
@unmanaged
export class Term {
  length!: i32;
  /** Clears a code's case bit, unless the term has an upper-case letter. */
  mask!: u32;
  /** Whether an item's codes settle that it matches, and at what cost. */
  exact!: bool;
  /** How many characters the terms before it have. */
  offset!: i32;
  next!: Term | null;
  /** A byte a row, then a vector of zeros. */
  codes!: usize;
  /** One vector: the last codes, backwards. */
  lastCodes!: usize;
  /** i16 by code: its last row, or -1. */
  lastRows!: usize;

  @inline row(row: i32): Row {
    return changetype<Row>(changetype<usize>(this) + offsetof<Term>() + row * offsetof<Row>());
  }

  /** Whether a character that has this row's code matches it. */
  @inline accepts(row: i32, point: i32): bool {
    const wanted = this.row(row).point;
    return wanted < 0 || wanted === point || (this.mask !== 0xff && wanted === fold(point));
  }
}

const TABLE_BYTES = 16 + 16 + 512;
const points = memory.data(MOST_CHARACTERS * 4, 4);
const space = memory.data(MOST_CHARACTERS * (offsetof<Row>() + 1 + (offsetof<Term>() + TABLE_BYTES) / 2), 4);

/** Makes the term for the first `length` of `points`, at `start`. */
function makeTerm(start: usize, length: i32, offset: i32): Term {
  let cased = false;
  for (let i = 0; i < length; i++) cased = cased || isUpper(load<u32>(points + i * 4));
  const term = changetype<Term>(start);
  term.length = length;
  term.mask = cased ? 0xff : 0xff & ~UPPER;
  term.exact = length <= MOST_SCANNED;
  term.offset = offset;
  term.next = null;
  term.lastRows = changetype<usize>(term.row(length));
  term.lastCodes = term.lastRows + 512;
  term.codes = term.lastCodes + 16;
  memory.fill(term.lastRows, 0xff, 512);
  memory.fill(term.lastCodes, 0, 16 + length + 16);

  for (let i = 0; i < length; i++) {
    const typed = load<u32>(points + i * 4);
    const point = cased ? typed : fold(typed);
    const code = codeOf(point) & term.mask;
    const row = term.row(i);
    row.code = code;
    row.point = ownsCode(point) ? -1 : point;
    row.earlier = load<i16>(term.lastRows + code * 2);
    row.holds = holds(code);
    row.alsoHolds = point < 0x80 ? row.holds : BEYOND_ASCII;
    row.starts = startsComponent(code);
    row.pair = i ? holdsPair(term.row(i - 1).code, code) : 0;
    term.exact = term.exact && ownsCode(point);
    store<i16>(term.lastRows + code * 2, i);
    store<u8>(term.codes + i, code);
    if (length - i <= 16) store<u8>(term.lastCodes + length - 1 - i, code);
  }
  return term;
}

/** The words between spaces, composed. Only the latest query is valid. */
export class Query {
  first: Term | null = null;
  characters: i32 = 0;
  tooLong: bool = false;

  constructor(text: Uint8Array) {
    const start = text.dataStart;
    const end = start + text.length;
    let last: Term | null = null;
    let free = space;
    let length = 0;
    for (let at = start, count = 1, unread = 0; at < end || unread; count++) {
      this.tooLong = count > MOST_CHARACTERS;
      if (this.tooLong) break;
      if (!unread) {
        at = readCluster(at, end);
        unread = clusterLength;
      }
      const point = clusterAt(clusterLength - unread--).point;
      const isSpace = point === 0x20;
      if (!isSpace) store<u32>(points + length++ * 4, point);
      if (!length || (!isSpace && (at < end || unread))) continue;
      const term = makeTerm(free, length, this.characters);
      if (last) last.next = term;
      else this.first = term;
      last = term;
      free = term.codes + length + 16;
      this.characters += length;
      length = 0;
    }
  }
}
