// Items may be a hundred megabytes together, so they never become AssemblyScript strings: each is
// unescaped where it lies, within the argument's JSON.
import { Reader } from "../sdk/assemblyscript/reader";
import { encode } from "./characters";

const QUOTE: u8 = 0x22;
const BACKSLASH: u8 = 0x5c;

/** Byte strings that lie end to end. */
export class Items {
  /** Keeps the bytes from the garbage collector. */
  private owner: ArrayBuffer | null = null;
  private starts: usize[] = [];

  get count(): i32 {
    return this.starts.length - 1;
  }

  /** `start(count)` is the end of the last. */
  @inline start(item: i32): usize {
    return unchecked(this.starts[item]);
  }

  __readJson(reader: Reader): void {
    if (reader.peek() !== 0x5b) {
      reader.mismatch<i32>("a list of strings");
      return;
    }
    this.owner = reader.owner;
    let out = reader.at++;
    for (this.starts.push(out); reader.more(); this.starts.push(out)) {
      if (reader.peek() === QUOTE) out = unescapeString(reader, out);
      else reader.mismatch<i32>(`a string as item ${this.starts.length}`);
    }
  }
}

/** Moves the string at the reader to `out`, which is behind it, and gives the new end. */
function unescapeString(reader: Reader, out: usize): usize {
  const end = reader.end;
  let at = reader.at + 1;
  while (at < end) {
    const bytes = v128.load(at);
    const special = v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(BACKSLASH)));
    const plain = <usize>ctz(i8x16.bitmask(special) | 0x10000);
    // A whole vector may be written only once that cannot reach what is still unread.
    if (out + 16 <= at) v128.store(out, bytes);
    else memory.copy(out, at, plain);
    at += plain;
    out += plain;
    if (plain === 16 || at >= end) continue;
    if (load<u8>(at) === QUOTE) break;
    const letter = load<u8>(at, 1);
    if (letter !== 0x75) {
      store<u8>(out++, letter === 0x2f ? letter : unescaped(letter));
      at += 2;
      continue;
    }
    let point = hex(at + 2);
    at += 6;
    if (point >> 10 === 0x36 && load<u16>(at) === 0x755c && hex(at + 2) >> 10 === 0x37) {
      point = 0x10000 + ((point & 0x3ff) << 10) + (hex(at + 2) & 0x3ff);
      at += 6;
    }
    out = encode(out, point);
  }
  reader.at = min(at + 1, end);
  return out;
}

function unescaped(letter: u8): u8 {
  if (letter === 0x62) return 8;
  if (letter === 0x74) return 9;
  if (letter === 0x6e) return 10;
  if (letter === 0x66) return 12;
  return letter === 0x72 ? 13 : letter;
}

function hex(at: usize): u32 {
  let value: u32 = 0;
  for (let i: usize = 0; i < 4; i++) {
    const digit = <u32>load<u8>(at + i);
    value = (value << 4) | ((digit & 15) + (digit > 0x39 ? 9 : 0));
  }
  return value;
}
