// The primitives of the wasm binary format, written.
import { Cursor } from "./cursor";
import type { Limits, Section } from "./types";

export const PREAMBLE = Buffer.from("\0asm\x01\0\0\0", "latin1");

export function leb(value: number): Buffer {
  const bytes: number[] = [];
  let left = value;
  for (; left >= 0x80; left = Math.floor(left / 0x80)) bytes.push((left % 0x80) | 0x80);
  return Buffer.from([...bytes, left]);
}

export function sized(...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([leb(body.length), body]);
}

export function section(id: number, parts: Buffer[]): Buffer {
  return Buffer.concat([Buffer.of(id), sized(Buffer.concat(parts))]);
}

/** A section that is a list, with more entries at its end. */
export function extended(id: number, bytes: Buffer, at: Section | undefined, entries: Buffer[]): Buffer {
  const from = at ? new Cursor(bytes, at.start, at.end) : new Cursor(Buffer.of(0));
  return section(id, [leb(from.unsigned() + entries.length), from.rest(), ...entries]);
}

export function boundedLimits({ min, shared, wide }: Limits, max: number): Buffer {
  return Buffer.concat([Buffer.of(1 | (shared ? 2 : 0) | (wide ? 4 : 0)), leb(min), leb(max)]);
}

export function exportEntry(name: string, kind: number, index: number): Buffer {
  return Buffer.concat([sized(Buffer.from(name)), Buffer.of(kind), leb(index)]);
}
