// The matching and ranking of docs/fuzzy.md in their plainest form: no index, no bounds, no pruning.
import { isUtf8 } from "node:buffer";

/** A byte that is not UTF-8 becomes a lone surrogate, which is no letter's case or accent. */
function decode(bytes) {
  const characters = [];
  for (let offset = 0; offset < bytes.length; ) {
    const size = [1, 2, 3, 4].find((size) => isUtf8(bytes.subarray(offset, offset + size)));
    const text = size
      ? bytes.toString("utf8", offset, offset + size)
      : String.fromCharCode(0xdc00 + bytes[offset]);
    characters.push({ text, offset });
    offset += size ?? 1;
  }
  return characters;
}

const nfc = (text) => text.normalize("NFC");
const partsOf = (text) => [...text.normalize("NFD")];

/** The characters of the composed text, each with the offset of the one that gave its first part. */
export function charactersOf(bytes) {
  const given = decode(bytes);
  const parts = given.flatMap(({ text, offset }) => partsOf(text).map((part) => ({ part, offset })));
  const take = (wanted) =>
    parts.splice(
      parts.findIndex(({ part }) => part === wanted),
      1,
    )[0].offset;
  const composed = [...nfc(given.map(({ text }) => text).join(""))];
  return composed.map((text) => ({ text, offset: partsOf(text).map(take)[0] }));
}

const single = (text, fallback) => ([...text].length === 1 ? text : fallback);
const fold = (text) => single(single(text.toUpperCase(), text).toLowerCase(), text);
const isUpper = (text) => text.toLowerCase() !== text;
const isSeparator = (text) => text === "/" || text === "\\";
const isWord = (text) => /[\p{L}\p{N}\p{M}\p{Cs}]/u.test(text);
const height = (text) => (/[0-9]/.test(text) ? 2 : isUpper(text) ? 1 : 0);

function same(typed, found, cased) {
  const [wanted, candidate] = cased ? [typed, found] : [fold(typed), fold(found)];
  return wanted === candidate || (/[a-z]/i.test(wanted) && wanted === candidate.normalize("NFD")[0]);
}

function placeCost(item, at) {
  const before = at === 0 ? "/" : item[at - 1].text;
  if (isSeparator(before)) return 0;
  if (!isWord(before) || !isWord(item[at].text)) return 1;
  return height(item[at].text) > height(before) ? 2 : 9;
}

/** The cost of matching a term's `row` at `at`, after matching the row before it at `from`. */
function stepCost(term, item, row, at, from) {
  if (row === 0) {
    const inFolder = item.slice(at, -1).some(({ text }) => isSeparator(text));
    return 2 * placeCost(item, at) + (inFolder ? 1 : 0);
  }
  if (from < at - 1) return 3 + (at - from - 2) + placeCost(item, at);
  let cost = 5;
  for (let back = 0; back <= Math.min(row, at); back++) {
    if (!same(term.characters[row - back], item[at - back].text, term.cased)) break;
    cost = Math.min(cost, placeCost(item, at - back));
  }
  return cost;
}

/** Infinity if the term does not match, using only the characters that `usable` accepts. */
function leastCost(term, item, usable) {
  let reached = [{ at: -1, cost: 0 }];
  term.characters.forEach((typed, row) => {
    const places = [...item.keys()].filter(
      (at) => usable(item[at]) && same(typed, item[at].text, term.cased),
    );
    reached = places.flatMap((at) => {
      const ways = reached.filter((way) => way.at < at);
      const cost = Math.min(...ways.map((way) => way.cost + stepCost(term, item, row, at, way.at)));
      return ways.length > 0 ? [{ at, cost }] : [];
    });
  });
  return Math.min(...reached.map((way) => way.cost));
}

export function termsOf(query) {
  const terms = [[]];
  for (const { text } of charactersOf(query)) {
    if (text === " ") terms.push([]);
    else terms.at(-1).push(text);
  }
  return terms
    .filter((term) => term.length > 0)
    .map((characters) => ({ characters, cased: characters.some(isUpper) }));
}

/** -Infinity if the item does not match. With `positions`, only the characters there may be used. */
export function scoreOf(terms, item, positions) {
  const usable = ({ offset }) => !positions || positions.includes(offset);
  return terms.reduce(
    (sum, term) => sum + 25 * term.characters.length + 10 - leastCost(term, item, usable),
    0,
  );
}

/** Every match as `{ index, score }`, best first. `items` come from `charactersOf`. */
export function rank(terms, items) {
  const matches = items.map((item, at) => ({ index: at + 1, score: scoreOf(terms, item) }));
  if (terms.length === 0) return matches;
  const length = ({ index }) => items[index - 1].length;
  return matches
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score || length(a) - length(b) || a.index - b.index);
}
