// Turns the tails of a block into columns and traits.
import { CODES, codeOf, decode, nameStart, START } from "./characters";
import { MID_WORD, placeCost } from "./costs";
import { BEYOND_ASCII, holds, holdsPair, IN_NAME, OF_WORD, startsComponent, TRAITS } from "./traits";

/** The traits of the block being built, a byte a lane. One more takes the writes that mean nothing. */
const flags = memory.data((TRAITS + 1) * 16, 16);
/** By the cost of a character's place, then by its code: the trait that it gives, outside the name. */
const START_TRAITS = memory.data((MID_WORD + 1) * 256 * 2, 2);
for (let cost: u32 = 0; cost <= MID_WORD; cost++) {
  for (let code: u32 = 0; code < 256; code++) {
    const trait = cost === MID_WORD ? holds(code) : startsComponent(code) + (cost ? OF_WORD : 0);
    store<u16>(START_TRAITS + (cost * 256 + code) * 2, trait);
  }
}

/** Writes a tail's codes into a lane of `columns`, unless that is 0, and notes its traits. */
export function fillLane(start: usize, end: usize, columns: usize, lane: usize): void {
  const step = columns ? 16 : 0;
  let column = columns ? columns + lane : flags + TRAITS * 16;
  const name = nameStart(start, end);
  let before = START;
  for (let at = start; at < end; column += step) {
    const region = at >= name ? IN_NAME : 0;
    const byte = <u32>load<u8>(at);
    let code = <u32>load<u8>(byte, CODES);
    if (byte < 0x80) at++;
    else {
      const character = decode(at, end);
      code = codeOf(character >> 3);
      at += character & 7;
      store<u8>(lane + BEYOND_ASCII * 16, 0xff, flags);
    }
    store<u8>(column, code);
    const cost = placeCost(before, code);
    const trait =
      <u32>load<u16>((cost * 256 + code) * 2, START_TRAITS) + select<u32>(0, region, cost === MID_WORD);
    store<u8>(lane + holds(code) * 16, 0xff, flags);
    store<u8>(lane + trait * 16, 0xff, flags);
    store<u8>(lane + holdsPair(before, code) * 16, 0xff, flags);
    before = code;
  }
}

/** Writes for each trait, `step` apart, a u16 of the lanes noted to have it, and starts afresh. */
export function takeTraits(target: usize, step: usize): void {
  for (let at = flags; at < flags + TRAITS * 16; at += 16, target += step) {
    store<u16>(target, i8x16.bitmask(v128.load(at)));
    v128.store(at, i8x16.splat(0));
  }
}
