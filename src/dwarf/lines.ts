// Runs the programs of .debug_line. It keeps only the rows asked for, so its memory does not grow with the input.
import { Cursor } from "../binary/cursor";
import { fixed, nextUnit, type Unit } from "./unit";

export interface Row {
  unit: Unit;
  file: number;
  line: number;
  column: number;
}

const OP = {
  extended: 0,
  copy: 1,
  advancePc: 2,
  advanceLine: 3,
  setFile: 4,
  setColumn: 5,
  constAddPc: 8,
  fixedAdvancePc: 9,
};
const EXTENDED = { endSequence: 1, setAddress: 2 };

function run(unit: Unit, wanted: number[], found: Map<number, Row>): void {
  const { instructionSize, lineBase, lineRange, operands } = unit;
  const from = new Cursor(unit.program);
  const firstSpecial = operands.length + 1;
  const start = () => ({ address: 0, file: 1, line: 1, column: 0 });
  let now = start();
  let last: typeof now | undefined;
  // A linker leaves the sequences of the functions that it dropped, at address 0 or just below 2^32.
  let dropped = true;

  function emit(): void {
    for (const address of wanted) {
      if (last && !dropped && address >= last.address && address < now.address && !found.has(address)) {
        found.set(address, { unit, ...last });
      }
    }
    last = { ...now };
  }

  while (!from.done) {
    const op = from.byte();
    if (op >= firstSpecial) {
      now.address += Math.floor((op - firstSpecial) / lineRange) * instructionSize;
      now.line += lineBase + ((op - firstSpecial) % lineRange);
      emit();
    } else if (op === OP.extended) {
      const body = from.sized();
      const kind = body.done ? undefined : body.byte();
      if (kind === EXTENDED.setAddress) {
        now.address = fixed(body, Math.min(body.end - body.at, 8));
        dropped = now.address === 0;
      } else if (kind === EXTENDED.endSequence) {
        emit();
        [now, last, dropped] = [start(), undefined, true];
      }
    } else if (op === OP.copy) emit();
    else if (op === OP.advancePc) now.address += from.unsigned() * instructionSize;
    else if (op === OP.advanceLine) now.line += from.signed();
    else if (op === OP.setFile) now.file = from.unsigned();
    else if (op === OP.setColumn) now.column = from.unsigned();
    else if (op === OP.constAddPc)
      now.address += Math.floor((255 - firstSpecial) / lineRange) * instructionSize;
    else if (op === OP.fixedAdvancePc) now.address += fixed(from, 2);
    else for (let left = operands[op - 1] as number; left > 0; left--) from.unsigned();
  }
}

/** Puts the row of each wanted address into `found`, which keeps them if a later unit turns out broken. */
export function rowsAt(section: Buffer, wanted: number[], found: Map<number, Row>): void {
  for (const from = new Cursor(section); !from.done && !wanted.every((address) => found.has(address)); ) {
    const unit = nextUnit(section, from);
    if (unit) run(unit, wanted, found);
  }
}
