// The small edits that turn one text into another. Lines are paired first, and then the words of the lines that
// differ, so that a word which both texts have is never replaced and what points at it can stay there.
// A text is bytes here, as a buffer need not hold UTF-8.
import { allPairs, hashOf, type Span, uniquePairs } from "./pairs";

export const NEWLINE = 10;

const isBlank = (byte: number | undefined): boolean => byte !== undefined && byte <= 32;
const WORD = Uint8Array.from({ length: 256 }, (_, byte) => Number(/\w/.test(String.fromCharCode(byte))));
const mix = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193) ^ (hash >>> 15);

/** Where the token that begins at `at` ends. A token is a word, or any other character that is not blank. */
function tokenEnd(text: Uint8Array, at: number, to: number): number {
  let end = at + 1;
  if (WORD[text[at] as number]) while (end < to && WORD[text[end] as number]) end++;
  else while (end < to && (text[end] as number) >> 6 === 2) end++;
  return end;
}

const isWordy = (byte: number): boolean => byte > 127 || WORD[byte] === 1;

/** Tokens or lines: where each begins, and its hash. */
interface Items {
  starts: number[];
  hashes: Int32Array;
}

function tokensOf(text: Uint8Array, from: number, to: number): Items {
  const starts: number[] = [];
  const hashes: number[] = [];
  for (let at = from; at < to; ) {
    const first = text[at] as number;
    if (isBlank(first)) {
      at++;
      continue;
    }
    starts.push(at);
    let hash = 0x811c9dc5;
    for (const end = tokenEnd(text, at, to); at < end; at++) hash = mix(hash, text[at] as number);
    hashes.push(hashOf(hash, isWordy(first)));
  }
  return { starts, hashes: new Int32Array(hashes) };
}

/** A line's hash leaves out its blanks. One with a single word, such as "end", is left to the pairing of tokens. */
function linesOf(text: Uint8Array, from: number, to: number): Items {
  const starts: number[] = [];
  const hashes: number[] = [];
  for (let at = from; at < to; at++) {
    starts.push(at);
    let hash = 0x811c9dc5;
    let words = 0;
    for (let inWord = false; at < to && text[at] !== NEWLINE; at++) {
      const byte = text[at] as number;
      if (byte >= 0xc0 || (!inWord && WORD[byte])) words++;
      inWord = WORD[byte] === 1;
      if (byte > 32) hash = mix(hash, byte);
    }
    hashes.push(hashOf(hash, words > 1));
  }
  return { starts, hashes: new Int32Array(hashes) };
}

export const beginsLine = (text: Uint8Array, at: number): boolean => at === 0 || text[at - 1] === NEWLINE;

/** The newlines within a part of a text. */
function newlinesIn(text: Uint8Array, from: number, to: number): number[] {
  const found: number[] = [];
  for (let at = from; at < to; at++) if (text[at] === NEWLINE) found.push(at);
  return found;
}

class Comparison {
  readonly edits: Span[] = [];

  constructor(
    private readonly old: Uint8Array,
    private readonly next: Uint8Array,
  ) {}

  /** How many bytes the two sides begin with alike. */
  private common(from: number, to: number, newFrom: number, newTo: number): number {
    const most = Math.min(to - from, newTo - newFrom);
    let count = 0;
    while (count < most && this.old[from + count] === this.next[newFrom + count]) count++;
    return count;
  }

  /** Leaves out the whole lines that both sides begin or end with. */
  private trimmed({ from, to, newFrom, newTo }: Span): Span {
    const { old, next } = this;
    let head = this.common(from, to, newFrom, newTo);
    while (head > 0 && old[from + head - 1] !== NEWLINE) head--;
    const most = Math.min(to - from, newTo - newFrom) - head;
    let tail = 0;
    while (tail < most && old[to - tail - 1] === next[newTo - tail - 1]) tail++;
    while (tail > 0 && !(beginsLine(old, to - tail) && beginsLine(next, newTo - tail))) tail--;
    return { from: from + head, to: to - tail, newFrom: newFrom + head, newTo: newTo - tail };
  }

  /** Replaces what lies between two paired tokens. */
  private replace(from: number, to: number, newFrom: number, newTo: number): void {
    const { old, next } = this;
    for (; from < to && newFrom < newTo && old[from] === next[newFrom] && isBlank(old[from]); from++)
      newFrom++;
    for (; from < to && newFrom < newTo && old[to - 1] === next[newTo - 1] && isBlank(old[to - 1]); to--)
      newTo--;
    if (to - from === newTo - newFrom && this.common(from, to, newFrom, newTo) === to - from) return;
    const [ends, newEnds] = [newlinesIn(old, from, to), newlinesIn(next, newFrom, newTo)];
    if (ends.length === 0 || ends.length !== newEnds.length) {
      this.edits.push({ from, to, newFrom, newTo });
      return;
    }
    // Line by line, so that what is on each line stays there.
    newEnds.push(newTo);
    for (const [index, end] of [...ends, to].entries()) {
      const newEnd = newEnds[index] as number;
      this.replace(from, end, newFrom, newEnd);
      [from, newFrom] = [end + 1, newEnd + 1];
    }
  }

  /** Compares some whole lines of each side, token by token. */
  private compareTokens(lines: Span): void {
    const { old, next } = this;
    const span = this.trimmed(lines);
    let { from, newFrom } = span;
    if (from === span.to || newFrom === span.newTo) {
      if (from < span.to || newFrom < span.newTo) this.edits.push(span);
      return;
    }
    const [tokens, newTokens] = [tokensOf(old, from, span.to), tokensOf(next, newFrom, span.newTo)];
    allPairs(tokens.hashes, newTokens.hashes, (index, newIndex) => {
      const start = tokens.starts[index] as number;
      const newStart = newTokens.starts[newIndex] as number;
      const end = tokenEnd(old, start, span.to);
      const newEnd = tokenEnd(next, newStart, span.newTo);
      // Two tokens that differ can have one hash.
      if (this.common(start, end, newStart, newEnd) < Math.max(end - start, newEnd - newStart)) return;
      this.replace(from, start, newFrom, newStart);
      from = end;
      newFrom = newEnd;
    });
    // The last newline stays where it is, so no edit but one of whole lines reaches the next line.
    const ended = Number(old[span.to - 1] === NEWLINE && next[span.newTo - 1] === NEWLINE);
    this.replace(from, span.to - ended, newFrom, span.newTo - ended);
  }

  compareLines(): void {
    const span = this.trimmed({ from: 0, to: this.old.length, newFrom: 0, newTo: this.next.length });
    let { from, newFrom } = span;
    const [lines, newLines] = [linesOf(this.old, from, span.to), linesOf(this.next, newFrom, span.newTo)];
    const compareUpTo = (to = span.to, newTo = span.newTo): void => {
      if (from < to || newFrom < newTo) this.compareTokens({ from, to, newFrom, newTo });
      from = to;
      newFrom = newTo;
    };
    const all = { from: 0, to: lines.starts.length, newFrom: 0, newTo: newLines.starts.length };
    for (const [index, newIndex] of uniquePairs(lines.hashes, newLines.hashes, all)) {
      compareUpTo(lines.starts[index], newLines.starts[newIndex]);
      compareUpTo(lines.starts[index + 1], newLines.starts[newIndex + 1]);
    }
    compareUpTo();
  }
}

/** The edits in order. Each replaces a span of `old` with one of `next`, and none splits a character. */
export function editsBetween(old: Uint8Array, next: Uint8Array): Span[] {
  const comparison = new Comparison(old, next);
  comparison.compareLines();
  return comparison.edits;
}
