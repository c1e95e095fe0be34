// Neovim's strings are bytes, and not always UTF-8. A stray byte becomes a lone surrogate from U+DC80 to
// U+DCFF on the way in and the same byte on the way out, so text survives a trip through a guest.

/** Bytes that cross to and from Lua as one string, untouched. */
export type Bytes = Uint8Array;

/** Lines that cross to and from Lua as a list of strings, faster than JSON. None may hold "\n". */
export type Lines = string[];

/** The length of the well-formed sequence of two or more bytes at `at`, or 0. */
function sequenceLength(at: usize, end: usize): usize {
  const lead = load<u8>(at);
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length: usize = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > end) return 0;
  const second = load<u8>(at, 1);
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let i: usize = 2; i < length; i++) if ((load<u8>(at + i) & 0xc0) !== 0x80) return 0;
  return length;
}

function unescapeUnit(at: usize): u32 {
  const letter = <u32>load<u8>(at);
  if (letter === 0x75) {
    let unit: u32 = 0;
    for (let i: usize = 1; i <= 4; i++) {
      const digit = <u32>load<u8>(at + i);
      unit = (unit << 4) | (digit <= 0x39 ? digit - 0x30 : (digit | 0x20) - 0x57);
    }
    return unit;
  }
  if (letter === 0x6e) return 10;
  if (letter === 0x74) return 9;
  if (letter === 0x72) return 13;
  if (letter === 0x62) return 8;
  return letter === 0x66 ? 12 : letter;
}

/** Makes a string of the bytes from `at` to `end`, which with `json` hold JSON's escapes. */
export function decodeText(at: usize, end: usize, json: bool): string {
  const text = changetype<string>(__new((end - at) << 1, idof<string>()));
  const start = changetype<usize>(text);
  const room = start + ((end - at) << 1);
  let out = start;
  while (at < end) {
    let code = <u32>load<u8>(at);
    let length: usize = 1;
    if (code >= 0x80) {
      length = sequenceLength(at, end);
      if (length === 0) {
        code |= 0xdc00;
        length = 1;
      } else {
        code &= 0x7f >> <u32>length;
        for (let i: usize = 1; i < length; i++) code = (code << 6) | (load<u8>(at + i) & 0x3f);
      }
      if (code > 0xffff) {
        store<u16>(out, 0xd7c0 + (code >> 10));
        out += 2;
        code = 0xdc00 | (code & 0x3ff);
      }
    } else if (code === 0x5c && json) {
      length = load<u8>(at, 1) === 0x75 ? 6 : 2;
      if (at + length > end) break;
      code = unescapeUnit(at + 1);
    }
    store<u16>(out, code);
    out += 2;
    at += length;
  }
  return out === room ? text : changetype<string>(__renew(start, out - start));
}

/** Writes a string's bytes at `out` and gives their end. It needs 3 bytes a unit, or 6 with `json`. */
export function encodeText(text: string, out: usize, json: bool): usize {
  let at = changetype<usize>(text);
  const end = at + ((<usize>text.length) << 1);
  for (; at < end; at += 2) {
    let code = <u32>load<u16>(at);
    if (code < 0x80) {
      if (json && code < 0x20) {
        store<u32>(out, 0x3030755c); // \u00
        store<u8>(out, 0x30 + (code >> 4), 4);
        code &= 15;
        code += code < 10 ? 0x30 : 0x57;
        out += 5;
      } else if (json && (code === 0x22 || code === 0x5c)) {
        store<u8>(out++, 0x5c);
      }
      store<u8>(out++, code);
      continue;
    }
    if ((code & 0xf800) === 0xd800) {
      const next = at + 2 < end ? <u32>load<u16>(at, 2) : 0;
      if (code < 0xdc00 && (next & 0xfc00) === 0xdc00) {
        code = ((code - 0xd7c0) << 10) | (next & 0x3ff);
        at += 2;
      } else if (code >= 0xdc80 && code <= 0xdcff) {
        store<u8>(out++, code);
        continue;
      } else {
        code = 0xfffd;
      }
    }
    let more: u32 = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    store<u8>(out++, (0xf80 >> more) | (code >> (6 * more)));
    while (more-- > 0) store<u8>(out++, 0x80 | ((code >> (6 * more)) & 0x3f));
  }
  return out;
}

/** The bytes that Neovim has for a string. Its columns count these. */
export function toBytes(text: string): Bytes {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, <i32>(encodeText(text, bytes.dataStart, false) - bytes.dataStart));
}

/** The string for some bytes. `toBytes` gives the same bytes back, UTF-8 or not. */
export function fromBytes(bytes: Bytes): string {
  return decodeText(bytes.dataStart, bytes.dataStart + bytes.length, false);
}
