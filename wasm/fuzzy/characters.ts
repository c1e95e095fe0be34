// Characters, and the one-byte codes that stand for them in the index.
//
// A code's top bit marks upper case, and its next three bits give the kind of character, so one table
// look-up classifies sixteen codes. Printable ASCII and tab have a code each, which accented Latin letters
// share. All else is hashed, so that equal codes only suggest equal characters.
import { casemap } from "util/casemap";

export const UPPER: u32 = 0x80;
const DIGITS: u32 = 0x20;
const SEPARATORS: u32 = 0x30;
const PUNCTUATION: u32 = 0x40;
const HASHED_SYMBOLS: u32 = 0x60;
const HASHED_LETTERS: u32 = 0x70;
/** Fills a lane after its item's end. Neither it nor 0 is the code of any character. */
export const PADDING: u32 = 0x3f;
/** What comes before an item's first character. */
export const START: u32 = SEPARATORS;

/** A byte that is not UTF-8 is the character `STRAY + byte`. */
const STRAY: u32 = 0x110000;

// The plain letter under each character from U+00C0 and from U+1E00.
const LATIN = `\
aaaaaa.ceeeeiiii.nooooo.ouuuuy..aaaaaa.ceeeeiiii.nooooo.ouuuuy.yaaaaaaccccccccddddeeeeeeeeeegggg\
gggghhhhiiiiiiiii...jjkk.llllll..llnnnnnn...oooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzz.\
................................oo.............uu............................aaiioouuuuuuuuuu.aa\
aa....ggkkoooo..j...gg..nnaa....aaaaeeeeiiiioooorrrruuuusstt..hh......aaeeooooooooyy............`;
const LATIN_ADDITIONAL = `\
aabbbbbbccddddddddddeeeeeeeeeeffgghhhhhhhhhhiiiikkkkkkllllllllmmmmmmnnnnnnnnoooooooopppprrrrrrrr\
ssssssssssttttttttuuuuuuuuuuvvvvwwwwwwwwwwxxxxyyzzzzzzhtwy......aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeee\
eeeeeeeeiiiioooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy......`;

/** The character at `at`, shifted left by 3, with its size in bytes in the low bits. */
export function decode(at: usize, end: usize): u32 {
  const lead = <u32>load<u8>(at);
  if (lead < 0x80) return (lead << 3) | 1;
  if (within(lead, 0xc2, 0xdf) && at + 1 < end && (load<u8>(at, 1) & 0xc0) === 0x80) {
    return ((lead & 0x1f) << 9) | ((<u32>load<u8>(at, 1) & 0x3f) << 3) | 2;
  }
  const stray = ((STRAY + lead) << 3) | 1;
  const size = clz(~(lead << 24));
  if (size < 3 || size > 4 || at + size > end) return stray;
  let point = lead & (0x7f >> size);
  for (let i: u32 = 1; i < size; i++) {
    const byte = <u32>load<u8>(at + i);
    if ((byte & 0xc0) !== 0x80) return stray;
    point = (point << 6) | (byte & 0x3f);
  }
  const least: u32 = size === 3 ? 0x800 : 0x10000;
  return point < least || point >= STRAY || within(point, 0xd800, 0xdfff) ? stray : (point << 3) | size;
}

export function encodedSize(point: u32): u32 {
  return point >= STRAY ? 1 : 1 + u32(point > 0x7f) + u32(point > 0x7ff) + u32(point > 0xffff);
}

/** Writes a character, or the stray byte that it stands for, and gives its end. */
export function encode(out: usize, point: u32): usize {
  const more = encodedSize(point) - 1;
  store<u8>(out, more ? (0xff80 >> more) | (point >> (6 * more)) : point);
  for (let i: u32 = 1; i <= more; i++) store<u8>(out + i, 0x80 | ((point >> (6 * (more - i))) & 0x3f));
  return out + more + 1;
}

function within(point: u32, first: u32, last: u32): bool {
  return point - first <= last - first;
}

export function isUpper(point: u32): bool {
  return point < 0x20000 && <u32>casemap(point, 0) !== point;
}

/** Through upper case, so that σ and ς meet. */
export function fold(point: u32): u32 {
  return point < 0x20000 ? casemap(casemap(point, 1), 0) : point;
}

function isSymbol(point: u32): bool {
  return (
    point < 0xc0 ||
    point === 0xd7 ||
    point === 0xf7 ||
    within(point, 0x2000, 0x2bff) ||
    within(point, 0x3000, 0x3003) ||
    within(point, 0x3008, 0x3020) ||
    within(point, 0xe000, 0xf8ff) ||
    within(point, 0xff01, 0xff0f) ||
    within(point, 0xff1a, 0xff20) ||
    within(point, 0x1f000, 0x1faff) ||
    within(point, 0xf0000, 0x10ffff)
  );
}

function plainLetter(point: u32): u32 {
  if (within(point, 0xc0, 0x23f)) return LATIN.charCodeAt(point - 0xc0);
  if (within(point, 0x1e00, 0x1eff)) return LATIN_ADDITIONAL.charCodeAt(point - 0x1e00);
  return point;
}

function computeCode(point: u32): u32 {
  const upper = isUpper(point) ? UPPER : 0;
  const folded = fold(point);
  const plain = plainLetter(folded);
  if (within(plain, 0x61, 0x7a)) return (plain - 0x60) | upper;
  if (within(point, 0x30, 0x39)) return DIGITS + point - 0x30;
  if (point === 0x2f) return SEPARATORS;
  if (point === 0x5c) return SEPARATORS + 1;
  const mark = point < 0x80 ? "\t !\"#$%&'()*+,-.:;<=>?@[]^_`{|}~".indexOf(String.fromCharCode(point)) : -1;
  if (mark >= 0) return PUNCTUATION + mark;
  return ((isSymbol(folded) ? HASHED_SYMBOLS : HASHED_LETTERS) + (folded & 15)) | upper;
}

/** The code of each character below U+10000: filled for ASCII, and for the rest as they come. */
export const CODES = memory.data(0x10000);
for (let point: u32 = 0; point < 0x80; point++) store<u8>(CODES + point, computeCode(point));

export function codeOf(point: u32): u32 {
  if (point > 0xffff) return computeCode(point);
  if (!load<u8>(CODES + point)) store<u8>(CODES + point, computeCode(point));
  return load<u8>(CODES + point);
}

/** Whether every character with this one's code matches it. */
export function ownsCode(point: u32): bool {
  return point === 9 || within(point, 0x20, 0x7e);
}

/** Where an item's last path component starts. A separator at the very end is part of it. */
export function nameStart(start: usize, end: usize): usize {
  for (let at = end - 1; at > start; at--) {
    const byte = load<u8>(at - 1);
    if (byte === 0x2f || byte === 0x5c) return at;
  }
  return start;
}
