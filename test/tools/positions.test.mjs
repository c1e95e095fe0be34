import fc from "fast-check";
import { expect, test } from "vitest";
import { Positions } from "../../src/tools/positions";

const COUNTS = {
  byte: (text) => Buffer.byteLength(text),
  utf16: (text) => text.length,
  char: (text) => [...text].length,
};
const text = fc
  .array(fc.constantFrom("a", "\t", "é", "e\u0301", "€", "😀", "\n", "\r\n"))
  .map((parts) => parts.join(""));

test("an offset, and a line with a column, come to the same place in each unit (seeded)", () => {
  const property = fc.property(text, text, fc.constantFrom(...Object.keys(COUNTS)), (before, after, unit) => {
    const positions = new Positions(before + after, unit);
    const lines = before.split("\n");
    expect(positions.offsetOf(COUNTS[unit](before))).toBe(before.length);
    expect(positions.offsetOf([lines.length - 1, COUNTS[unit](lines.at(-1))])).toBe(before.length);
    expect(positions.pointAt(before.length)).toEqual({
      line: lines.length - 1,
      character: lines.at(-1).length,
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a place past the end of its line or of the text is that end", () => {
  const positions = new Positions("é\r\nb", "byte");
  expect([[0, 9], [7, 0], 99].map((position) => positions.offsetOf(position))).toEqual([1, 4, 4]);
});
