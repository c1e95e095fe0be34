import { call, list, nvim, toBytes } from "../../../wasm/sdk/assemblyscript";

/** A keyword, and the text after it up to the next keyword or the line's end. Columns count bytes from 0. */
export class Note {
  constructor(
    readonly row: i32,
    readonly start: i32,
    readonly keywordEnd: i32,
    readonly end: i32,
    readonly text: string,
    readonly urgent: bool,
  ) {}
}

let keywords: string[] = [];
let urgentKeywords: string[] = [];

export function setKeywords(ordinary: string[], urgent: string[]): void {
  keywords = ordinary.concat(urgent).filter((keyword: string): bool => keyword.length > 0);
  urgentKeywords = urgent;
}

function isWordUnit(unit: i32): bool {
  return <u32>((unit | 0x20) - 0x61) < 26 || <u32>(unit - 0x30) < 10 || unit === 0x5f;
}

/** The keyword that stands at `at` as a whole word, or "". */
function keywordAt(line: string, at: i32): string {
  const unit = line.charCodeAt(at);
  for (let i = 0; i < keywords.length; i++) {
    const keyword = keywords[i];
    if (keyword.charCodeAt(0) !== unit || !line.startsWith(keyword, at)) continue;
    if (!isWordUnit(line.charCodeAt(at - 1)) && !isWordUnit(line.charCodeAt(at + keyword.length)))
      return keyword;
  }
  return "";
}

/** Where the next keyword starts, or else the line's length. */
function findKeyword(line: string, from: i32): i32 {
  while (from < line.length && !keywordAt(line, from).length) from++;
  return from;
}

/** The notes in lines that start at row `first`. */
export function findNotes(lines: string[], first: i32): Note[] {
  const notes: Note[] = [];
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    let at = findKeyword(line, 0);
    if (at === line.length) continue;
    let column = toBytes(line.slice(0, at)).length;
    while (at < line.length) {
      const keyword = keywordAt(line, at);
      const next = findKeyword(line, at + keyword.length);
      const text = line.slice(at, next);
      const textEnd = column + toBytes(text).length;
      const urgent = urgentKeywords.includes(keyword);
      notes.push(new Note(first + i, column, column + toBytes(keyword).length, textEnd, text, urgent));
      column = textEnd;
      at = next;
    }
  }
  return notes;
}

/** False for terminals, help, the quickfix window and the like. */
export function isFile(buffer: i32): bool {
  if (!nvim.buf_is_loaded(buffer)) return false;
  return call<string>("vim.fn.getbufvar", list().add(buffer).add("&buftype")).value === "";
}
