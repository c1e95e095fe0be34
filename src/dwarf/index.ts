// Finds the source lines of a trap's frames in a module's DWARF. Nothing here runs before a trap.
import { Cursor, Malformed, Truncated } from "../binary/cursor";
import { sectionsOf } from "../binary/sections";
import { SECTION } from "../binary/types";
import { pathOf } from "./files";
import { type Row, rowsAt } from "./lines";

const DEBUG_SECTIONS = [".debug_line", ".debug_line_str", ".debug_str"];

function partsOf(bytes: Buffer): { code: Cursor | undefined; debug: Map<string, Buffer> } {
  const debug = new Map<string, Buffer>();
  let code: Cursor | undefined;
  for (const { id, name, body } of sectionsOf(new Cursor(bytes))) {
    if (id === SECTION.code) code = body;
    else if (name && DEBUG_SECTIONS.includes(name)) debug.set(name, body.rest());
  }
  return { code, debug };
}

/**
 * DWARF counts from the start of the code section. The rewrite moves that, and adds to the start of some
 * bodies, so an instruction is found by its distance from the end of its function.
 */
function addressesOf(offsets: number[], original: Cursor, compiled: Cursor): Map<number, number> {
  const addresses = new Map<number, number>();
  const base = original.at;
  compiled.unsigned();
  for (let left = original.unsigned(); left > 0; left--) {
    const [before, after] = [original.sized(), compiled.sized()];
    for (const offset of offsets) {
      if (offset >= after.at && offset < after.end) {
        addresses.set(offset, before.end - (after.end - offset) - base);
      }
    }
  }
  return addresses;
}

/** Debug information is the module's own claim: where it is broken, there is just no line to show. */
function unlessBroken(read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof Malformed || error instanceof Truncated)) throw error;
  }
}

/**
 * "path:line:column" for those of the offsets that have one.
 * @param compiled gives the bytes that the engine compiled, which the offsets count from
 */
export function sourceLines(
  original: Buffer,
  compiled: () => Buffer,
  offsets: number[],
): Map<number, string> {
  const places = new Map<number, string>();
  const { code, debug } = partsOf(original);
  const table = debug.get(".debug_line");
  if (!code || !table || offsets.length === 0) return places;

  const addresses = addressesOf(offsets, code, partsOf(compiled()).code as Cursor);
  const rows = new Map<number, Row>();
  unlessBroken(() => rowsAt(table, [...addresses.values()], rows));
  for (const [offset, address] of addresses) {
    const row = rows.get(address);
    // Line 0 marks code that the compiler made up.
    if (!row || !(row.line > 0)) continue;
    unlessBroken(() => {
      const path = pathOf(row.unit, row.file, debug);
      places.set(offset, `${path}:${row.line}${row.column > 0 ? `:${row.column}` : ""}`);
    });
  }
  return places;
}
