// The difference between two texts, in the forms that the editor and a language client take.
import { editsBetween, NEWLINE } from "./diff/edits";

const bytesOf = (text: string | Uint8Array): Uint8Array =>
  typeof text === "string" ? Buffer.from(text) : text;

/** Turns offsets, asked for in rising order, into rows and columns from 0. */
function locator(text: Uint8Array): (offset: number) => [row: number, column: number] {
  let [at, row, lineStart] = [0, 0, 0];
  return (offset) => {
    for (; at < offset; at++) {
      if (text[at] !== NEWLINE) continue;
      row++;
      lineStart = at + 1;
    }
    return [row, offset - lineStart];
  };
}

/** A buffer holds whole lines, so a last line counts even without its newline. */
const ended = (text: Uint8Array): Uint8Array =>
  text.length === 0 || text.at(-1) === NEWLINE ? text : Buffer.concat([text, Uint8Array.of(NEWLINE)]);

/**
 * What lua/wasm_nvim/editor/changes.lua reads, or no bytes if the lines are the same. It is the number of edits,
 * then eight numbers for each edit, and then the new text. The eight are the row and column of the edit's start
 * and end in the old text, and the same in the new. Each number has 32 bits, the lowest byte first, so the editor
 * can search the edits without decoding them.
 */
export function changesBetween(old: string | Uint8Array, next: string | Uint8Array): Uint8Array {
  const [before, after] = [ended(bytesOf(old)), ended(bytesOf(next))];
  const edits = editsBetween(before, after);
  if (edits.length === 0) return new Uint8Array();
  const changes = new Uint8Array(4 + 32 * edits.length + after.length);
  const view = new DataView(changes.buffer);
  const [inOld, inNew] = [locator(before), locator(after)];
  view.setUint32(0, edits.length, true);
  let at = 4;
  const put = ([row, column]: [number, number]): void => {
    view.setUint32(at, row, true);
    view.setUint32(at + 4, column, true);
    at += 8;
  };
  for (const edit of edits) {
    put(inOld(edit.from));
    put(inOld(edit.to));
    put(inNew(edit.newFrom));
    put(inNew(edit.newTo));
  }
  changes.set(after, at);
  return changes;
}

export interface TextEdit {
  from: number;
  to: number;
  text: string;
}

/** Turns offsets in UTF-8, asked for in rising order, into offsets in UTF-16. */
function unitCounter(text: Uint8Array): (offset: number) => number {
  let [at, units] = [0, 0];
  return (offset) => {
    for (; at < offset; at++) {
      const byte = text[at] as number;
      if (byte >> 6 !== 2) units += byte >= 0xf0 ? 2 : 1;
    }
    return units;
  };
}

/** The edits in order, in UTF-16 offsets of `old`. None touches another, or ends inside a CRLF, as LSP demands. */
export function textEdits(old: string, next: string): TextEdit[] {
  const [before, after] = [Buffer.from(old), Buffer.from(next)];
  const [inOld, inNew] = [unitCounter(before), unitCounter(after)];
  const splitsEnding = (at: number): number => Number(old[at - 1] === "\r" && old[at] === "\n");
  const edits: TextEdit[] = [];
  for (const edit of editsBetween(before, after)) {
    const [from, to] = [inOld(edit.from), inOld(edit.to)];
    const text = next.slice(inNew(edit.newFrom), inNew(edit.newTo));
    const last = edits.at(-1);
    if (last && from - splitsEnding(from) <= last.to + splitsEnding(last.to)) {
      last.text += old.slice(last.to, from) + text;
      last.to = to;
    } else edits.push({ from, to, text });
  }
  return edits.map(({ from, to, text }) => {
    const [start, end] = [from - splitsEnding(from), to + splitsEnding(to)];
    return { from: start, to: end, text: old.slice(start, from) + text + old.slice(to, end) };
  });
}
