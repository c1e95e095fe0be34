// A stored value's file: one line of JSON with the format, the key and the value's SHA-256, then the
// value. Every later release must read what this one writes (docs/abi.md, "Storage").
import { isRecord } from "../codecs/json";
import { sha256 } from "../codecs/sha256";

const FORMAT = 1;

export function encodeRecord(key: Buffer, value: Buffer): Buffer {
  const header = JSON.stringify({ format: FORMAT, key: key.toString(), sha256: sha256(value) });
  return Buffer.concat([Buffer.from(`${header}\n`), value]);
}

export function decodeRecord(bytes: Buffer): Buffer | "damaged" | "newer" {
  const end = bytes.indexOf("\n");
  let header: unknown;
  try {
    header = JSON.parse(bytes.toString("utf8", 0, Math.max(end, 0)));
  } catch {
    return "damaged";
  }
  if (!isRecord(header)) return "damaged";
  if (typeof header.format === "number" && header.format > FORMAT) return "newer";
  const value = bytes.subarray(end + 1);
  return header.format === FORMAT && header.sha256 === sha256(value) ? value : "damaged";
}
