// What Unicode says of one character or two. unicode-tables.mjs makes the tables, whose rows are:
//   DECOMPOSITIONS  a character, its first part, its last part or 0
//   COMPOSITIONS    a first part, a last part, the character that they make
//   KIND_RUNS       the last and the first of a run of characters, their kind

/** The bits of a kind that order marks as their combining classes do. They are 0 for other characters. */
export const RANK: u32 = 0x7f;
/** It may make one character with an earlier one. */
export const JOINS: u32 = 0x80;
/** Composed text never holds it. */
export const REPLACED: u32 = 0x100;
const KNOWN: u32 = 0x8000;

// Hangul syllables are numbered by their leading consonant, their vowel and their trailing consonant or none.
const SYLLABLES: u32 = 0xac00;
const LEADS: u32 = 0x1100;
const VOWELS: u32 = 0x1161;
const TRAILS: u32 = 0x11a7;
const LEAD_COUNT: u32 = 19;
const VOWEL_COUNT: u32 = 21;
const TRAIL_COUNT: u32 = 28;

export function field(row: u64, index: u32): u32 {
  return <u32>(row >> (42 - 21 * index)) & 0x1fffff;
}

/** The first row that is not before these two fields, or 0. */
function seek(table: usize, count: u32, first: u32, second: u32): u64 {
  const key = ((<u64>first) << 42) | ((<u64>second) << 21);
  let low: u32 = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (load<u64>(table + middle * 8) < key) low = middle + 1;
    else high = middle;
  }
  return low < count ? load<u64>(table + low * 8) : 0;
}

function findKind(point: u32): u32 {
  const run = seek(KIND_RUNS, KIND_RUNS_COUNT, point, 0);
  return field(run, 1) <= point ? field(run, 2) : 0;
}

/** u16 by character below U+10000, filled as they come. */
const kinds = memory.data(0x20000, 2);

export function kindOf(point: u32): u32 {
  if (point < 0x300) return 0;
  if (point > 0xffff) return findKind(point);
  if (!load<u16>(kinds + point * 2)) store<u16>(kinds + point * 2, findKind(point) | KNOWN);
  return <u32>load<u16>(kinds + point * 2) & ~KNOWN;
}

/** The character's row of DECOMPOSITIONS, or 0. A Hangul syllable has none, as no mark can get inside it. */
export function partsOf(point: u32): u64 {
  if (point < 0xc0 || point - LEADS < 0x100) return 0;
  const row = seek(DECOMPOSITIONS, DECOMPOSITIONS_COUNT, point, 0);
  return field(row, 0) === point ? row : 0;
}

/** The character that these two make, or 0. */
export function join(first: u32, second: u32): u32 {
  if (first - LEADS < LEAD_COUNT && second - VOWELS < VOWEL_COUNT) {
    return SYLLABLES + ((first - LEADS) * VOWEL_COUNT + second - VOWELS) * TRAIL_COUNT;
  }
  if (first - SYLLABLES < LEAD_COUNT * VOWEL_COUNT * TRAIL_COUNT && second - TRAILS - 1 < TRAIL_COUNT - 1) {
    return (first - SYLLABLES) % TRAIL_COUNT ? 0 : first + second - TRAILS;
  }
  const row = seek(COMPOSITIONS, COMPOSITIONS_COUNT, first, second);
  return field(row, 0) === first && field(row, 1) === second ? field(row, 2) : 0;
}
