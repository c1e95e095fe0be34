// Keeping a formatter's changes to some lines, with no editor.
import fc from "fast-check";
import { expect, test } from "vitest";
import { withinRange } from "../../src/tools/range.ts";

/** Indents each level by two, puts blanks around "=" and a line after ";", and joins blank lines. */
function tidy(text) {
  const widths = [];
  const indented = text.replace(/^( *)(\S.*)/gm, (_, indent, rest) => {
    while (widths.at(-1) >= indent.length) widths.pop();
    const pad = "  ".repeat(widths.push(indent.length) - 1);
    return pad + rest.replace(/ *= */g, " = ").replace(/; */g, `\n${pad}`);
  });
  return indented.replace(/\n{3,}/g, "\n\n");
}
/** It never settles, as a published YAML formatter does not on a comment in an empty list. */
const restless = (text) => tidy(text).replaceAll("#", "##");
/** It settles at its second pass. */
const slow = (text) => tidy(text).replaceAll("two", "three").replaceAll("one", "two");

const within = (tool, text, range) =>
  withinRange(text, tool(text), range, async (part) => ({ text: tool(part) }));

test.each([
  ["one of several equal lines", tidy, "a=1\na=1\na=1", [2, 2], "a=1\na = 1\na=1"],
  ["a line that is split", tidy, "a=1\nb;c\nd=1\n", [2, 2], "a=1\nb\nc\nd=1\n"],
  [
    "a part of a block, which keeps its indent",
    tidy,
    "a\n    b=1\n    c=1\n",
    [2, 2],
    "a\n    b = 1\n    c=1\n",
  ],
  ["some of the blank lines", tidy, "a=1\n\n\n\n\nb=1\n", [4, 4], "a=1\n\n\n\nb=1\n"],
  ["lines past the end", tidy, "a=1\n", [2, 9], "a=1\n"],
  [
    "CRLF that the tool drops",
    (text) => tidy(text.replaceAll("\r", "")),
    "a=1\r\nb;c\r\n",
    [2, 2],
    "a=1\r\nb\r\nc\r\n",
  ],
  ["a tool that never settles elsewhere", restless, "a=1\nb=1 #\n", [1, 1], "a = 1\nb=1 #\n"],
  ["a tool that settles late on both sides", slow, "a=one\nb=one\n", [1, 1], "a = two\nb=one\n"],
])("a range takes %s", async (_, tool, text, range, wanted) => {
  expect(await within(tool, text, range)).toBe(wanted);
});

test.each([tidy, restless, slow])("a key that would leave its parent is refused (%#)", async (tool) => {
  const refusal = within(tool, "a:\n    b:\n        c: 1\n    d: 2\nx: one #\n", [3, 3]);
  await expect(refusal).rejects.toMatchObject({ data: { code: "range" } });
});

test("a part that the tool cannot read is refused", async () => {
  const refusal = withinRange("(a\nb)\n", "[a\nb]\n", [1, 1], async () => ({
    text: "[a\nb]\n",
    error: "syntax",
  }));
  await expect(refusal).rejects.toMatchObject({ data: { code: "range" } });
});

test("no range changes a line outside it, or the meaning (seeded)", async () => {
  const line = fc.constantFrom("", "", "a=1", "b;c", "    d=2", "    e; f", "        g", "h = 3");
  const lines = fc.array(line, { minLength: 3, maxLength: 14 });
  let changed = 0;
  for (const [old, at, count] of fc.sample(fc.tuple(lines, fc.nat(), fc.nat(3)), { seed: 1, numRuns: 500 })) {
    const [text, first] = [`${old.join("\n")}\n`, at % old.length];
    const result = await within(tidy, text, [first + 1, first + 1 + count]).catch((error) => {
      expect(error.data.code).toBe("range");
      return text;
    });
    const [head, tail] = [old.slice(0, first), old.slice(first + 1 + count)];
    const now = result.split("\n").slice(0, -1);
    expect([now.slice(0, head.length), now.slice(now.length - tail.length)]).toEqual([head, tail]);
    expect(tidy(result)).toBe(tidy(text));
    if (result !== text) changed++;
  }
  expect(changed).toBeGreaterThan(250);
});
