// The edits between two texts, with no editor. test/editor/range.test.mjs puts them into buffers.
import fc from "fast-check";
import { expect, test } from "vitest";
import { changesBetween, textEdits } from "../../src/tools/diff.ts";

const PIECES = [
  "a",
  "b1",
  "end",
  "é",
  "è",
  "😀",
  "😁",
  "{",
  "}",
  ";",
  " ",
  "  ",
  "\t",
  "\n",
  "\n",
  "\r\n",
  "\0",
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" }).map((all) => all.join(""));

function applied(old, edits) {
  const parts = edits.map((edit, index) => old.slice(edits[index - 1]?.to ?? 0, edit.from) + edit.text);
  return parts.join("") + old.slice(edits.at(-1)?.to ?? 0);
}

test("edits give the new text, in order, and split no character or CRLF (seeded)", () => {
  const property = fc.property(text, text, (old, next) => {
    const edits = textEdits(old, next);
    expect(applied(old, edits)).toBe(next);
    for (const [index, { from, to }] of edits.entries()) {
      expect(from).toBeGreaterThan(edits[index - 1]?.to ?? -1);
      for (const at of [from, to])
        expect(old.slice(Math.max(at - 1, 0), at + 1)).not.toMatch(/^(\r\n|😀|😁)$/u);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("only blanks are touched where only blanks differ, however often the lines repeat", () => {
  const edits = textEdits("if(x){\n    y=1}\n".repeat(500), "if (x) {\n  y = 1\n}\n".repeat(500));
  expect(edits).toHaveLength(3000);
  expect(edits.filter((edit) => edit.text.trim() || edit.to - edit.from > 2)).toEqual([]);
});

test("more differences than one search takes still give small edits", () => {
  const edits = textEdits("f('x')\n".repeat(2000), 'f("x");\n'.repeat(2000));
  expect(Math.max(...edits.map((edit) => Math.max(edit.to - edit.from, edit.text.length)))).toBe(1);
});

test("texts that have nothing in common, or are in reverse order, are compared whole", () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `key${index} = ${index % 7}\n`);
  for (const next of [lines.toReversed().join(""), "( ) ".repeat(5000)]) {
    expect(applied(lines.join(""), textEdits(lines.join(""), next))).toBe(next);
  }
});

test("the same lines give no changes, with or without the last newline", () => {
  expect(changesBetween("a\nb\n", "a\nb")).toHaveLength(0);
  expect(changesBetween(Uint8Array.of(255, 10), Uint8Array.of(254, 10))).not.toHaveLength(0);
});
