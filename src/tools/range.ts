// Formatting some lines of a text. Tools differ in what they make of a range, so the whole text is formatted, and
// only the changes within those lines are kept.
import { Failure } from "../faults/failure";
import { beginsLine, editsBetween, NEWLINE } from "./diff/edits";
import type { Span } from "./diff/pairs";

type Format = (text: string) => Promise<{ text: string; error?: string }>;

/** Otherwise the changed lines would end in another way than the lines that are left as they were. */
function withEndingsOf(text: string, formatted: string): string {
  const [isDos, becameDos] = [text.includes("\r\n"), formatted.includes("\r\n")];
  if (isDos === becameDos) return formatted;
  return isDos ? formatted.replaceAll("\n", "\r\n") : formatted.replaceAll("\r\n", "\n");
}

const ended = (text: string): Buffer => Buffer.from(text === "" || text.endsWith("\n") ? text : `${text}\n`);

/** The offset at which a line begins, counting lines from 1, or the text's length if it has no such line. */
function startOfLine(text: Buffer, line: number): number {
  let at = 0;
  for (let passed = 1; passed < line && at < text.length; passed++) at = text.indexOf(NEWLINE, at) + 1;
  return at;
}

/** The part of an edit that changes nothing outside the lines from `top` up to `bottom`, if there is one. */
function partWithin(edit: Span, old: Buffer, next: Buffer, top: number, bottom: number): Span[] {
  const { from, to, newFrom, newTo } = edit;
  const wholeLines =
    beginsLine(old, from) && beginsLine(old, to) && (newFrom === newTo || beginsLine(next, newTo));
  if (wholeLines && from === to) {
    // A new line at the edge belongs as much to the lines outside, unless there are none.
    return (from > top || top === 0) && (from < bottom || bottom === old.length) ? [edit] : [];
  }
  if (wholeLines && newFrom === newTo) {
    const part = { ...edit, from: Math.max(from, top), to: Math.min(to, bottom) };
    return part.from < part.to ? [part] : [];
  }
  return from >= top && (to < bottom || (wholeLines && to === bottom)) ? [edit] : [];
}

function pastBlanks(text: Buffer, from: number, to: number): number {
  let at = from;
  while (at < to && (text[at] === 32 || text[at] === 9)) at++;
  return at;
}

/** An edit, less what it does to the blanks that begin its line. */
function pastIndent(edit: Span, old: Buffer, next: Buffer): Span {
  let start = edit.from;
  while (old[start - 1] === 32 || old[start - 1] === 9) start--;
  if (!beginsLine(old, start) || old.subarray(edit.from, edit.to).includes(NEWLINE)) return edit;
  const from = pastBlanks(old, start, old.length);
  return { ...edit, from, to: Math.max(edit.to, from), newFrom: pastBlanks(next, edit.newFrom, edit.newTo) };
}

function applied(edits: Span[], old: Buffer, next: Buffer): string {
  const parts: Buffer[] = [];
  let copied = 0;
  for (const edit of edits) {
    parts.push(old.subarray(copied, edit.from), next.subarray(edit.newFrom, edit.newTo));
    copied = edit.to;
  }
  return Buffer.concat([...parts, old.subarray(copied)]).toString();
}

/**
 * Half of a change can move a line to another block. A formatter keeps the meaning, so two texts mean the same if
 * it brings them to the same text. Some formatters need a second pass to settle.
 */
async function meansTheSame(clipped: string, formatted: string, format: Format): Promise<boolean> {
  const once = await format(clipped);
  if (once.error !== undefined) return false;
  if (once.text === formatted) return true;
  const settled = await format(formatted);
  if (settled.error !== undefined) return false;
  if (once.text === settled.text) return true;
  const twice = await format(once.text);
  return twice.error === undefined && twice.text === settled.text;
}

/** `text` with those of the changes to `formatted` that lie within the lines `first` to `last`, counted from 1. */
export async function withinRange(
  text: string,
  formatted: string,
  [first, last]: readonly [number, number],
  format: Format,
): Promise<string> {
  const [old, next] = [ended(text), ended(withEndingsOf(text, formatted))];
  const [top, bottom] = [startOfLine(old, first), startOfLine(old, last + 1)];
  if (first <= 1 && bottom === old.length) return formatted;
  if (top === old.length) return text;
  const edits = editsBetween(old, next).flatMap((edit) => partWithin(edit, old, next, top, bottom));
  const textWith = (kept: Span[]): string => {
    const result = applied(kept, old, next);
    return text.endsWith("\n") ? result : result.replace(/\n$/, "");
  };
  const clipped = textWith(edits);
  if (clipped === text || clipped === formatted || (await meansTheSame(clipped, formatted, format)))
    return clipped;
  // Where indentation has meaning, that of a part of a block may have to stay.
  const unindented = textWith(edits.map((edit) => pastIndent(edit, old, next)));
  if (unindented !== text && unindented !== clipped && (await meansTheSame(unindented, formatted, format))) {
    return unindented;
  }
  throw new Failure({
    code: "range",
    cause: `lines ${first} to ${last} cannot be formatted on their own without changing what the text means`,
    hint: "take in the whole block",
  });
}
