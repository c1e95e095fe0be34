import fc from "fast-check";
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { charactersOf, rank, scoreOf, termsOf } from "../support/fuzzy-reference.mjs";

const SEED = Number(process.env.FUZZY_SEED ?? 1);
const bytes = (pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const text = (alphabet, minLength, maxLength) =>
  fc.array(fc.constantFrom(...alphabet), { minLength, maxLength, size: "max" }).map(bytes);
const many = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 1, maxLength, size: "max" });

// Few letters, so that most queries match, and in many ways.
const PLAIN = [..."aaabbbccAB1_. /"];
// Б and С, like α and ρ, have one hashed code; é shares that of e.
const ODD = [...'aeEéÉбБсСσΣςαρ語😀—"\\/ \t\n\0', [0xff], [0xc3], [0xa9], [0xe2, 0x82], [0xed, 0xa0, 0x80]];

/** Items that share folders, as a walk of a tree gives them. */
const paths = (alphabet, most) =>
  many(fc.tuple(text(alphabet, 0, 12), many(text(alphabet, 0, 9), most)), 4).map((folders) =>
    folders.flatMap(([folder, names]) => names.map((name) => bytes([folder, "/", name]))),
  );

async function check(itemLists, queryTexts, numRuns) {
  const editor = await startEditor();
  let ranked = 0;
  const agrees = async (items, queries, limit, batch) => {
    const results = await editor.lua(
      `local items, queries, limit, batch = ...
      local list = wasm.fuzzy.set_items(vim.list_slice(items, 1, batch))
      for from = batch + 1, #items, batch do
        wasm.fuzzy.add_items(vim.list_slice(items, from, from + batch - 1))
      end
      local results = vim.tbl_map(function(query)
        return { wasm.fuzzy.match({ query = query }), wasm.fuzzy.match({ query = query, limit = limit }) }
      end, queries)
      wasm.fuzzy.free(list)
      return results`,
      items,
      queries,
      limit,
      batch,
    );
    const decoded = items.map(charactersOf);
    queries.forEach((query, at) => {
      const [all, top] = results[at];
      const terms = termsOf(query);
      const expected = rank(terms, decoded);
      expect(all.matches.map(({ index, score }) => ({ index, score }))).toEqual(expected);
      expect(all.total).toBe(expected.length);
      expect(top).toEqual({ total: all.total, matches: all.matches.slice(0, limit) });

      const typed = terms.flatMap((term) => term.characters).length;
      for (const { index, score, positions } of all.matches.slice(0, 20)) {
        const item = decoded[index - 1];
        const starts = [...new Set(item.map(({ offset }) => offset))].sort((a, b) => a - b);
        expect(positions).toEqual(starts.filter((offset) => positions.includes(offset)));
        expect(positions.length).toBeLessThanOrEqual(typed);
        expect(scoreOf(terms, item, positions)).toBe(score);
      }
      if (terms.length > 0 && all.total > limit) ranked++;
    });
  };
  const batch = fc.oneof(fc.constant(10_000), fc.integer({ min: 5, max: 100 }));
  const property = fc.asyncProperty(
    itemLists,
    many(queryTexts, 6),
    fc.integer({ min: 0, max: 12 }),
    batch,
    agrees,
  );
  await fc.assert(property, { seed: SEED, numRuns, endOnFailure: true });
  // Enough cases must have had something to prune.
  expect(ranked).toBeGreaterThan(numRuns / 4);
}

test("paths rank as in the reference, and the top few are the head of the whole ranking", () =>
  check(paths(PLAIN, 90), text(PLAIN, 0, 6), 120));

test("so do items with no folder in common", () =>
  check(many(text(PLAIN, 0, 30), 120), text(PLAIN, 0, 6), 60));

test("so does any UTF-8, and bytes that are not", () => check(paths(ODD, 70), text(ODD, 1, 3), 120));

test("so do terms longer than a vector", () =>
  check(paths(["ab", "ba", "abab", "aB", "bab/", "a_b"], 40), text([..."ab"], 12, 24), 25));

test("so do items with gaps that cost more than a byte holds", () => {
  const pieces = [..."abc/", "x".repeat(120), "x".repeat(250)];
  return check(paths(pieces, 20), text([..."aabbc "], 2, 5), 25);
});

test("so do lists with items too long for the index", () => {
  const item = fc.tuple(text(PLAIN, 0, 6), fc.constantFrom(0, 0, 0, 4085, 4092, 5000), text(PLAIN, 0, 6));
  const items = many(item, 40).map((list) => list.map(([a, gap, b]) => bytes([a, "x".repeat(gap), b])));
  return check(items, text([..."abc "], 1, 3), 12);
});

test("so does text that is composed, decomposed or partly each", () => {
  const words = ["e", "E", "é", "ệ", "й", "ά", "が", "하", "한"];
  const loose = [..."\u0301\u0302\u0323\u0306\u3099\u1161\u11ab\u212a\u0958\u0344/ ", [0xcc]];
  const pieces = [...words, ...words.map((word) => word.normalize("NFD")), ...loose];
  return check(paths(pieces, 40), text(pieces, 1, 2), 60);
});
