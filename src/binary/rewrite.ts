import { Cursor } from "./cursor";
import { type Binary, type Defined, type Limits, SECTION, type Section } from "./types";

/** The start function is exported under this name, to be called once imports can reach the memory. */
export const START_EXPORT = "wasm_nvim:start";

/** How far each memory (in pages) and each table (in entries) may grow. */
export interface Headroom {
  pages: number;
  entries: number;
}

/** The maximum that a memory or table gets: never more than it declares. */
export function cappedMax({ min, max }: Limits, headroom: number, ceiling: number): number {
  return Math.min(max ?? ceiling, ceiling, min + headroom);
}

export const MAX_PAGES = 65536;
export const MAX_ENTRIES = 10_000_000;

function leb(value: number): Buffer {
  const bytes: number[] = [];
  let left = value;
  for (; left >= 0x80; left = Math.floor(left / 0x80)) bytes.push((left % 0x80) | 0x80);
  return Buffer.from([...bytes, left]);
}

function section(id: number, parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.of(id), leb(body.length), body]);
}

function withMaxima(
  bytes: Buffer,
  at: Section,
  entries: Defined[],
  headroom: number,
  ceiling: number,
): Buffer {
  const parts: Buffer[] = [];
  let copied = at.start;
  for (const entry of entries) {
    const flags = (bytes[entry.start] as number) | 1;
    const max = cappedMax(entry, headroom, ceiling);
    parts.push(bytes.subarray(copied, entry.start), Buffer.of(flags), leb(entry.min), leb(max));
    copied = entry.end;
  }
  return section(at.id, [...parts, bytes.subarray(copied, at.end)]);
}

function withStartExport(bytes: Buffer, exports: Section | undefined, start: number): Buffer {
  const from = exports ? new Cursor(bytes, exports.start, exports.end) : new Cursor(Buffer.of(0));
  const entry = [leb(START_EXPORT.length), Buffer.from(START_EXPORT), Buffer.of(0), leb(start)];
  return section(SECTION.export, [leb(from.unsigned() + 1), from.rest(), ...entry]);
}

/** The module with a maximum on each memory and table, and its start function turned into an export. */
export function rewrite(binary: Binary, headroom: Headroom): Buffer {
  const { bytes, start } = binary;
  const exports = binary.sections.find(({ id }) => id === SECTION.export);

  function replacement(at: Section): Buffer | undefined {
    if (at.id === SECTION.memory) return withMaxima(bytes, at, binary.memories, headroom.pages, MAX_PAGES);
    if (at.id === SECTION.table) return withMaxima(bytes, at, binary.tables, headroom.entries, MAX_ENTRIES);
    if (start === undefined) return undefined;
    // The start section directly follows the exports' place, so it can stand in for a missing one.
    if (at.id === (exports ? SECTION.export : SECTION.start)) return withStartExport(bytes, exports, start);
    return at.id === SECTION.start ? Buffer.alloc(0) : undefined;
  }

  const parts: Buffer[] = [];
  let copied = 0;
  for (const at of binary.sections) {
    const replaced = replacement(at);
    if (!replaced) continue;
    parts.push(bytes.subarray(copied, at.header), replaced);
    copied = at.end;
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
