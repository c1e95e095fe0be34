import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";

const FORMS = ["NFC", "NFD"];
const size = (text) => Buffer.byteLength(text);

const match = (editor, items, query) =>
  editor.lua(
    "local items, query = ...; wasm.fuzzy.set_items(items); return wasm.fuzzy.match({ query = query }).matches",
    items,
    query,
  );

test("either form of a query finds either form of a name, with one score and the name's own positions", async () => {
  const editor = await startEditor();
  // Each piece after the first starts with a matched character.
  const cases = [
    ["mü", "Bücher/", "M", "üller.txt"],
    ["mul", "Bücher/", "M", "ü", "ler.txt"],
    ["Ét", "été/", "É", "té.md"],
    ["việt", "tiếng ", "V", "i", "ệ", "t"],
    ["ήνα", "Ελλάδα/Αθ", "ή", "ν", "α"],
    ["ᾠδ", "ἡ ", "ᾠ", "δή"],
    ["ёй", "мой/", "Ёлочны", "й"],
    ["がパ", "ぶ/", "がっこう", "パン"],
    ["한글 서", "사진/", "한", "글 문", "서.hwp"],
  ];
  for (const [query, ...pieces] of cases) {
    const forms = FORMS.map((form) => pieces.map((piece) => piece.normalize(form)));
    const items = forms.map((form) => form.join(""));
    const starts = (form) => form.slice(1).map((_, at) => size(form.slice(0, at + 1).join("")));
    for (const form of FORMS) {
      const found = await match(editor, items, query.normalize(form));
      expect(found, `${query} in ${form}`).toEqual(
        forms.map((form, at) => ({ index: at + 1, score: found[0]?.score, positions: starts(form) })),
      );
    }
  }
});

test("a part of a character is not found, in either form", async () => {
  const editor = await startEditor();
  const cases = [
    ["mü", "muö"],
    ["é", "è á"],
    ["и", "й"],
    ["か", "が"],
    ["한", "하늘"],
    ["\u0301", "é"],
  ];
  for (const [query, name] of cases) {
    const items = FORMS.map((form) => name.normalize(form));
    for (const form of FORMS) expect(await match(editor, items, query.normalize(form)), query).toEqual([]);
  }
});

test("marks may come in any order, and one that joins nothing is a character of its own", async () => {
  const editor = await startEditor();
  const positions = async (items, query) => (await match(editor, items, query)).map((hit) => hit.positions);
  expect(await positions(["ê\u0323t", "e\u0302\u0323t", "ẹ\u0302t"], "ệt")).toEqual([
    [0, 4],
    [0, 5],
    [0, 5],
  ]);
  expect(await positions(["e\u0301\u0323", "é\u0323"], "ẹ\u0301")).toEqual([[0, 1], [0]]);
  expect(await positions(["كَتَبَ"], "كتب")).toEqual([[0, 4, 8]]);
  expect(await positions([`e${"\u0301\u0323".repeat(5000)}x`], "ẹx")).toEqual([[0, 20_001]]);
});

test("the limit on a query counts composed characters", async () => {
  const editor = await startEditor();
  const longest = "한".repeat(1024).normalize("NFD");
  expect((await match(editor, [longest], longest))[0].positions.at(-1)).toBe(9 * 1023);
  await expect(match(editor, [longest], `${longest}a`)).rejects.toThrow("more than 1024 characters");
});

test("every character that has another spelling is composed as Node composes it", async () => {
  const editor = await startEditor();
  const spellings = [];
  for (let point = 0x80; point <= 0x10ffff; point++) {
    const text = String.fromCodePoint(point);
    if (text.normalize("NFD") !== text) spellings.push(text, text.normalize("NFD"));
    // Its place among marks of a high and of a low class.
    else if (/\p{M}/u.test(text)) spellings.push(`a\u0301${text}\u05b4`, `a${text}\u0323`);
  }
  expect(spellings.length).toBeGreaterThan(26_000);
  // A term scores by its length, and matches all of an item only if both are the same text.
  const ask = (items, queries) =>
    editor.lua(
      `local items, queries = ...
      local list = wasm.fuzzy.set_items(items)
      return vim.tbl_map(function(query)
        return wasm.fuzzy.match({ list = list, query = query }).matches
      end, queries)`,
      items,
      queries,
    );
  const batches = [];
  for (let at = 0; at < spellings.length; at += 200)
    batches.push(`<${spellings.slice(at, at + 200).join(",")}>`);
  const composed = batches.map((text) => text.normalize("NFC"));
  const perfect = (text) => 25 * [...text].length + 10;
  for (const found of [await ask(batches, composed), await ask(composed, batches)]) {
    expect(found.map((matches, at) => matches.find(({ index }) => index === at + 1)?.score)).toEqual(
      composed.map(perfect),
    );
  }
});

test("a plain Latin letter finds each of its accented forms, however it is spelled", async () => {
  const editor = await startEditor();
  const all = Array.from({ length: 0x3000 }, (_, point) => String.fromCodePoint(point));
  for (const letter of "abcdefghijklmnopqrstuvwxyz") {
    const accented = all.filter((text) => text.normalize("NFD")[0].toLowerCase() === letter);
    const items = accented.flatMap((text) => [text, text.normalize("NFD")]);
    expect(await match(editor, items, letter), letter).toHaveLength(items.length);
  }
});
