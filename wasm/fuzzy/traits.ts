// Facts about an item's tail, a bit each, that rule it out or bound its cost without a look at its text.
// Hashing and grouping may set a bit that is not true; a true one is never missing.
import { UPPER } from "./characters";

const GROUPS: u32 = 32;
/** Added to a `startsComponent` trait: the character starts a word or a hump instead. */
export const OF_WORD: u32 = GROUPS;
/** Added to either: it does so in the last path component, not before it. */
export const IN_NAME: u32 = 2 * GROUPS;

/** Takes the place of `holds(0)`, as no character has that code. */
export const BEYOND_ASCII: u32 = 0;
const STARTS: u32 = 128;
const PAIRS: u32 = STARTS + 4 * GROUPS;
export const TRAITS: u32 = PAIRS + 256;

export function holds(code: u32): u32 {
  return code & ~UPPER;
}

/** Letters have a group each; the other kinds of character have one a kind. */
export function startsComponent(code: u32): u32 {
  const plain = code & ~UPPER;
  return STARTS + (plain < 27 ? plain : (25 + (plain >> 4)) % GROUPS);
}

export function holdsPair(before: u32, code: u32): u32 {
  return PAIRS + (((((before << 8) | code) & 0x7f7f) * 0x9e3779b1) >> 24);
}
