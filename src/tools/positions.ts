// Tools count in bytes, UTF-16 units or characters, from the text's start or a line's. Here all become one.
import type { Position, ToolOutcome } from "../abi/tool";

type Unit = NonNullable<ToolOutcome["unit"]>;

const widthInBytes = (point: number) => (point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4);

/** The last index whose value is at most `value`. */
function floorIndex(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Turns a text's positions into offsets in UTF-16 units, which is how JavaScript and the server count. */
export class Positions {
  private readonly lineStarts = [0];
  /** Where each line starts, in the tool's unit. */
  private counted: number[] | undefined;

  constructor(
    private readonly text: string,
    private readonly unit: Unit = "utf16",
  ) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
  }

  /** A position past the end of its line, or of the text, is taken as that end. */
  offsetOf(position: Position): number {
    const { text, lineStarts } = this;
    if (typeof position === "number") {
      const starts = this.unit === "utf16" ? lineStarts : this.countedStarts();
      const line = floorIndex(starts, position);
      return this.advance(lineStarts[line] as number, position - (starts[line] as number), text.length);
    }
    const start = lineStarts[position[0]];
    return start === undefined ? text.length : this.advance(start, position[1], this.endOfLine(position[0]));
  }

  /** The protocol's form of an offset. Only LF ends a line, as in the editor's buffer. */
  pointAt(offset: number): { line: number; character: number } {
    const line = floorIndex(this.lineStarts, offset);
    return { line, character: Math.min(offset, this.endOfLine(line)) - (this.lineStarts[line] as number) };
  }

  private endOfLine(line: number): number {
    const next = this.lineStarts[line + 1];
    return next === undefined ? this.text.length : next - (this.text[next - 2] === "\r" ? 2 : 1);
  }

  private advance(from: number, count: number, end: number): number {
    if (this.unit === "utf16") return Math.min(from + Math.max(count, 0), end);
    let at = from;
    for (let left = count; left > 0 && at < end; ) {
      const point = this.text.codePointAt(at) as number;
      left -= this.unit === "byte" ? widthInBytes(point) : 1;
      at += point > 0xffff ? 2 : 1;
    }
    return at;
  }

  private countedStarts(): number[] {
    let total = 0;
    this.counted ??= this.lineStarts.map((start, line) => {
      const before = this.text.slice(this.lineStarts[line - 1] ?? 0, start);
      total += this.unit === "byte" ? Buffer.byteLength(before) : [...before].length;
      return total;
    });
    return this.counted;
  }
}
