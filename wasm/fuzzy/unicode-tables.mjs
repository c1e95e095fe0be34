// A compiler transform that gives unicode.ts its tables, worked out from this Node's `normalize`.
// Each is a sorted list of rows: three numbers of 21 bits in a u64.

const nfd = (text) => text.normalize("NFD");
const pointOf = (text) => text.codePointAt(0);
const swaps = (a, b) => nfd(a + b) !== a + b;
/** Those of the highest and the lowest combining class. Any other mark swaps places with one of them. */
const [LAST_MARK, FIRST_MARK] = ["\u0345", "\u0334"];

// As in unicode.ts.
const JOINS = 0x80;
const REPLACED = 0x100;

/** All that may decompose or combine. Hangul syllables need no table. */
function characters() {
  const wanted = /[^\p{Cn}\p{Co}\p{Cs}\p{Unified_Ideograph}\uac00-\ud7a3]|[\uf900-\ufaff]/u;
  const found = [];
  for (let point = 0; point < 0x30000; point++) {
    if (wanted.test(String.fromCodePoint(point))) found.push(String.fromCodePoint(point));
  }
  return found;
}

/** By mark: a number from 1 that orders it as its combining class does. */
function ranksOf(all) {
  const marks = all.filter(
    (text) => nfd(text) === text && (swaps(LAST_MARK, text) || swaps(text, FIRST_MARK)),
  );
  marks.sort((a, b) => swaps(a, b) - swaps(b, a));
  let rank = 1;
  return new Map(marks.map((mark, at) => [mark, at && swaps(mark, marks[at - 1]) ? ++rank : rank]));
}

function tables() {
  const all = characters();
  const decomposing = all.filter((text) => nfd(text) !== text);
  if (decomposing.length === 0) throw new Error("This Node cannot normalise text; use one built with Intl.");
  const isKept = (text) => text.normalize("NFC") === text;
  const spelling = new Map(decomposing.map((text) => [nfd(text), text]));
  for (const text of decomposing.filter(isKept)) spelling.set(nfd(text), text);

  const decompositions = [];
  const compositions = [];
  for (const text of decomposing) {
    const parts = [...nfd(text)];
    const second = parts.length > 1 ? pointOf(parts.pop()) : 0;
    const first = pointOf(parts.length > 1 ? spelling.get(parts.join("")) : parts[0]);
    decompositions.push([pointOf(text), first, second]);
    if (isKept(text)) compositions.push([first, second, pointOf(text)]);
  }

  const ranks = ranksOf(all);
  const seconds = new Set(compositions.map(([, second]) => second));
  const joins = (text) => seconds.has(pointOf(text)) || /[\u1161-\u1175\u11a8-\u11c2]/.test(text);
  const kinds = new Map();
  for (const text of all) {
    const [lead] = nfd(text);
    const kind = (ranks.get(lead) ?? 0) | (joins(lead) ? JOINS : 0) | (isKept(text) ? 0 : REPLACED);
    if (kind) kinds.set(pointOf(text), kind);
  }
  const runs = [];
  for (const [point, kind] of kinds) {
    if (kinds.get(point - 1) === kind) runs.at(-1)[0] = point;
    else runs.push([point, point, kind]);
  }
  return { DECOMPOSITIONS: decompositions, COMPOSITIONS: compositions, KIND_RUNS: runs };
}

function declare([name, rows]) {
  const packed = BigUint64Array.from(rows, (row) => row.reduce((sum, n) => (sum << 21n) | BigInt(n), 0n));
  return `@lazy export const ${name} = memory.data<u64>([${packed.sort()}]);
    @lazy export const ${name}_COUNT = ${rows.length};`;
}

export default class {
  /** What a library file exports is global. */
  afterParse(parser) {
    parser.parseFile(Object.entries(tables()).map(declare).join("\n"), "~lib/unicode-tables.ts", false);
  }
}
