import { withSafeWaits } from "./atomic-wait";
import { Cursor } from "./cursor";
import { type Binary, type Defined, KINDS, type Limits, SECTION, type Section } from "./types";
import { boundedLimits, exportEntry, extended, leb, section, sized } from "./write";

/** The start function is exported under this name, to be called once imports can reach the memory. */
export const START_EXPORT = "wasm_nvim:start";

const INITIALISERS = ["__wasm_apply_data_relocs", "_initialize", "__wasm_call_ctors"];

/** The exported global that becomes 1 when an initialiser is entered, as the start function may do. */
export const ranFlag = (initialiser: string) => `wasm_nvim:ran:${initialiser}`;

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

/** The order that the format prescribes, which is not that of the ids. */
const ORDER = [1, 2, 3, 4, 5, 13, 6, 7, 8, 9, 12, 10, 11];
const ZEROED_I32 = Buffer.of(0x7f, 0x01, 0x41, 0x00, 0x0b);
const SET_GLOBAL_TO_1 = Buffer.of(0x41, 0x01, 0x24);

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
    parts.push(
      bytes.subarray(copied, entry.start),
      boundedLimits(entry, cappedMax(entry, headroom, ceiling)),
    );
    copied = entry.end;
  }
  return section(at.id, [...parts, bytes.subarray(copied, at.end)]);
}

/** The code section, in which each of these bodies first sets its global. */
function withFlags(bytes: Buffer, at: Section, flags: { body: number; global: number }[]): Buffer {
  const from = new Cursor(bytes, at.start, at.end);
  const parts: Buffer[] = [];
  let copied = at.start;
  for (let index = 0, count = from.unsigned(); index < count; index++) {
    const header = from.at;
    const body = from.sized();
    const own = flags.filter((flag) => flag.body === index);
    if (own.length === 0) continue;
    const start = body.at;
    body.list(() => [body.unsigned(), body.valueType()]);
    const locals = bytes.subarray(start, body.at);
    const prologue = own.flatMap(({ global }) => [SET_GLOBAL_TO_1, leb(global)]);
    parts.push(bytes.subarray(copied, header), sized(locals, ...prologue, body.rest()));
    copied = from.at;
  }
  return section(at.id, [...parts, bytes.subarray(copied, at.end)]);
}

/** The sections that turn the start function into an export, and tell which initialisers it has run. */
function deferredStart(binary: Binary, start: number): [number, Buffer][] {
  const { bytes } = binary;
  const find = (id: number) => binary.sections.find((at) => at.id === id);
  const imported = (kind: string) => binary.imports.filter((entry) => entry.kind === kind).length;
  const [globals, code] = [find(SECTION.global), find(SECTION.code)];
  const firstFlag = imported("global") + (globals ? new Cursor(bytes, globals.start).unsigned() : 0);
  const flags = INITIALISERS.flatMap((name) => {
    const found = binary.exports.get(name);
    return found?.signature ? [{ name, body: found.index - imported("function") }] : [];
  }).map((flag, position) => ({ ...flag, global: firstFlag + position }));

  const exports = [
    exportEntry(START_EXPORT, KINDS.indexOf("function"), start),
    ...flags.map(({ name, global }) => exportEntry(ranFlag(name), KINDS.indexOf("global"), global)),
  ];
  const sections: [number, Buffer][] = [
    [SECTION.start, Buffer.alloc(0)],
    [SECTION.export, extended(SECTION.export, bytes, find(SECTION.export), exports)],
  ];
  if (flags.length === 0) return sections;
  const zeroed = flags.map(() => ZEROED_I32);
  sections.push([SECTION.global, extended(SECTION.global, bytes, globals, zeroed)]);
  if (code) sections.push([SECTION.code, withFlags(bytes, code, flags)]);
  return sections;
}

/** The module with a maximum on each memory and table, and its start function turned into an export. */
export function rewrite(binary: Binary, headroom: Headroom): Buffer {
  const { bytes, start } = binary;
  const fresh = new Map(start === undefined ? [] : deferredStart(binary, start));
  for (const at of binary.sections) {
    if (at.id === SECTION.memory)
      fresh.set(at.id, withMaxima(bytes, at, binary.memories, headroom.pages, MAX_PAGES));
    if (at.id === SECTION.table)
      fresh.set(at.id, withMaxima(bytes, at, binary.tables, headroom.entries, MAX_ENTRIES));
  }

  const parts: Buffer[] = [];
  let copied = 0;
  for (const at of binary.sections) {
    // A section that the module lacks goes in before the first that must follow it.
    const due = ORDER.slice(0, ORDER.indexOf(at.id) + 1).filter((id) => fresh.has(id));
    if (due.length === 0) continue;
    parts.push(bytes.subarray(copied, at.header), ...due.map((id) => fresh.get(id) as Buffer));
    copied = due.includes(at.id) ? at.end : at.header;
    for (const id of due) fresh.delete(id);
  }
  return withSafeWaits(Buffer.concat([...parts, bytes.subarray(copied)]), binary);
}
