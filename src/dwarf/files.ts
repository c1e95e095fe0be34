// Finds one file in a unit's tables of folders and files.
import { Cursor } from "../binary/cursor";
import { fixed, type Unit } from "./unit";

type Sections = Map<string, Buffer>;

interface Entry {
  /** The path ends at the first NUL of these bytes. */
  path: Buffer | undefined;
  folder: number;
}

const PATH_BYTES = 1024;
const CONTENT = { path: 1, folder: 2 };
const FORM = { string: 0x08, block: 0x09, strp: 0x0e, udata: 0x0f, data16: 0x1e, lineStrp: 0x1f };
/** The sizes of DW_FORM_data1, 2, 4 and 8. */
const DATA_SIZES: Record<number, number> = { 11: 1, 5: 2, 6: 4, 7: 8 };

function terminated(tables: Buffer, from: Cursor): Buffer {
  const start = from.at;
  while (from.byte() !== 0);
  return tables.subarray(start, from.at - 1);
}

/** Up to version 4, a table ends with an empty path and counts from 1. */
function oldEntry({ tables }: Unit, from: Cursor, wanted: number, ofFiles: boolean): Entry | undefined {
  let entry: Entry | undefined;
  for (let index = 1; ; index++) {
    const path = terminated(tables, from);
    if (path.length === 0) return entry;
    // The folder, the time and the size.
    const [folder = 0] = ofFiles ? [from.unsigned(), from.unsigned(), from.unsigned()] : [];
    if (index === wanted) entry = { path, folder };
  }
}

function field(unit: Unit, from: Cursor, form: number, sections: Sections): Buffer | number | undefined {
  const size = DATA_SIZES[form];
  if (size) return fixed(from, size);
  if (form === FORM.udata) return from.unsigned();
  if (form === FORM.string) return terminated(unit.tables, from);
  if (form === FORM.strp || form === FORM.lineStrp) {
    const offset = fixed(from, unit.offsetSize);
    return sections.get(form === FORM.strp ? ".debug_str" : ".debug_line_str")?.subarray(offset);
  }
  if (form !== FORM.data16 && form !== FORM.block) throw from.malformed("an unknown form");
  from.skip(form === FORM.block ? from.unsigned() : 16);
  return undefined;
}

/** In version 5, a table describes its own fields and counts from 0. */
function newEntry(unit: Unit, from: Cursor, wanted: number, sections: Sections): Entry | undefined {
  const formats = Array.from({ length: from.byte() }, () => [from.unsigned(), from.unsigned()] as const);
  const count = from.unsigned();
  // Entries without fields take no bytes, so a false count would never run into the end.
  if (formats.length === 0) return undefined;
  const entry: Entry = { path: undefined, folder: 0 };
  for (let index = 0; index < count; index++) {
    for (const [content, form] of formats) {
      const value = field(unit, from, form, sections);
      if (index !== wanted) continue;
      if (content === CONTENT.path && typeof value === "object") entry.path = value;
      if (content === CONTENT.folder && typeof value === "number") entry.folder = value;
    }
  }
  return entry;
}

/** It goes into a message, where it must not start a line of its own or move the terminal's cursor. */
function textOf(entry: Entry | undefined): string {
  const [text = ""] = entry?.path?.toString("utf8", 0, PATH_BYTES).split("\0", 1) ?? [];
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "?");
}

/** A file's path. One in folder 0, where the compiler ran, stays relative to that. */
export function pathOf(unit: Unit, index: number, sections: Sections): string {
  const next = (from: Cursor, wanted: number, ofFiles: boolean) =>
    unit.version < 5 ? oldEntry(unit, from, wanted, ofFiles) : newEntry(unit, from, wanted, sections);
  const from = new Cursor(unit.tables);
  next(from, -1, false);
  const file = next(from, index, true);
  const name = textOf(file);
  if (!file || name === "") throw from.malformed("a file that is not listed");
  if (file.folder === 0 || /^([a-z]:)?[\\/]/i.test(name)) return name;
  const folder = textOf(next(new Cursor(unit.tables), file.folder, false));
  return folder === "" ? name : `${folder}/${name}`;
}
