// JSON on the lane holds any bytes, and a component's strings must be UTF-8. So for a component, a byte that is no part
// of UTF-8 is written as one of the escapes \udc80 to \udcff, which is how Python keeps such bytes in a string.
import { isUtf8 } from "node:buffer";

const CHARACTER_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}|[\x80-\xff]/g;
/** An escaped backslash, a pair of surrogates, or else a lone one. */
const SURROGATES = /\\\\|\\ud[89ab]\w\w\\ud[c-f]\w\w|\\u(d[89a-f]\w\w)/gi;

export function escapeBytes(json: Buffer): Buffer {
  if (isUtf8(json)) return json;
  const spell = (found: string) => (found.length > 1 ? found : `\\udc${found.charCodeAt(0).toString(16)}`);
  return Buffer.from(json.toString("latin1").replace(CHARACTER_OR_BYTE, spell), "latin1");
}

/** Any other lone surrogate, such as half of an emoji, becomes U+FFFD. */
export function unescapeBytes(json: Buffer): Buffer {
  if (!json.includes("\\ud") && !json.includes("\\uD")) return json;
  function restore(found: string, lone: string | undefined): string {
    if (!lone) return found;
    const byte = Number.parseInt(lone, 16) - 0xdc00;
    return byte >= 0x80 && byte <= 0xff ? String.fromCharCode(byte) : "\\ufffd";
  }
  return Buffer.from(json.toString("latin1").replace(SURROGATES, restore), "latin1");
}
