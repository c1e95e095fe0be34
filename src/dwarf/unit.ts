// The header of one unit of .debug_line, in DWARF 2 to 5.
import { Cursor } from "../binary/cursor";

export interface Unit {
  version: number;
  /** The bytes of an offset into another section. */
  offsetSize: number;
  instructionSize: number;
  lineBase: number;
  lineRange: number;
  /** For each standard opcode, from 1 on, how many operands it has. */
  operands: Buffer;
  /** The tables of folders and files, unread. */
  tables: Buffer;
  program: Buffer;
}

/** A little-endian number of this many bytes. */
export function fixed(from: Cursor, size: number): number {
  let value = 0;
  for (let index = 0; index < size; index++) value += from.byte() * 256 ** index;
  return value;
}

/** Moves past one unit. It gives undefined for a version that may be laid out otherwise. */
export function nextUnit(section: Buffer, from: Cursor): Unit | undefined {
  const short = fixed(from, 4);
  const offsetSize = short === 0xffffffff ? 8 : 4;
  const bytes = section.subarray(from.skip(offsetSize === 8 ? fixed(from, 8) : short), from.at);
  const unit = new Cursor(bytes);
  const version = unit.done ? 0 : fixed(unit, 2);
  if (version < 2 || version > 5) return undefined;
  // The sizes of an address and of a segment selector.
  if (version === 5) unit.skip(2);

  const header = new Cursor(bytes, unit.skip(fixed(unit, offsetSize)), unit.at);
  const instructionSize = header.byte();
  // Operations per instruction, from version 4 on, and whether a row starts as a statement.
  header.skip(version >= 4 ? 2 : 1);
  const lineBase = (header.byte() << 24) >> 24;
  const lineRange = header.byte();
  const opcodeBase = header.byte();
  if (lineRange === 0 || opcodeBase === 0) return undefined;
  const operands = bytes.subarray(header.skip(opcodeBase - 1), header.at);
  const [tables, program] = [header.rest(), unit.rest()];
  return { version, offsetSize, instructionSize, lineBase, lineRange, operands, tables, program };
}
