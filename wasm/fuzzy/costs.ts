// The ranking. A score is the best that a query could get, less the cost of the match. The weights are
// those of fzf's path scheme, turned into costs because costs only add up: a part of one bounds the whole.

/** A character at the start of the item or of a path component costs nothing. */
export const WORD_START: u8 = 1;
export const HUMP: u8 = 2;
export const MID_WORD: u8 = 9;
/** The most that a character costs when it directly follows the one matched before. */
export const IN_RUN: u8 = 5;
/** For a gap's first character; each further one costs 1. */
export const GAP: u8 = 3;
/** For a term that starts before the last path component. */
export const IN_FOLDER: u8 = 1;
/** Keeps the sum over a query's terms within 32 bits. */
export const MOST_FOR_A_TERM = 1_000_000;

/** Where a cost is kept in a byte, this stands for all that are no less. */
export const SATURATED = 255;

export function perfectScore(characters: i32): i32 {
  return 25 * characters + 10;
}

// By a code's high four bits: letters, letters, digits, separators, three of punctuation, letters, and
// then the same in upper case.
const W = WORD_START;
const M = MID_WORD;
export const AFTER = memory.data<u8>([M, M, M, 0, W, W, W, M, M, M, M, 0, W, W, W, M]);
export const OWN = memory.data<u8>([M, M, M, W, W, W, W, M, M, M, M, W, W, W, W, M]);
/** A step up is a hump: camelCase, or a number after a letter. */
export const HEIGHT = memory.data<u8>([0, 0, 2, 0, 0, 0, 0, 0, 1, 1, 2, 0, 0, 0, 0, 1]);

const PLACE_COSTS = memory.data(256);
for (let kinds = 0; kinds < 256; kinds++) {
  const before = kinds >> 4;
  const kind = kinds & 15;
  const hump = load<u8>(HEIGHT + kind) > load<u8>(HEIGHT + before) ? HUMP : MID_WORD;
  store<u8>(PLACE_COSTS + kinds, min(hump, min(load<u8>(AFTER + before), load<u8>(OWN + kind))));
}

/** What matching a character costs, given its code and that of the one before. */
export function placeCost(before: u32, code: u32): i32 {
  return load<u8>((before & 0xf0) | (code >> 4), PLACE_COSTS);
}
