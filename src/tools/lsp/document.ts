// An open buffer, as the server has it.
import type { Position, Range, TextDocumentContentChangeEvent } from "vscode-languageserver";
import type { TextEdit } from "../diff";
import { Positions } from "../positions";

/** The client joins lines as the file will, where a buffer's own text has LF. */
function withLf(text: string, fileformat: string | undefined): string {
  return fileformat === "dos"
    ? text.replaceAll("\r\n", "\n")
    : fileformat === "mac"
      ? text.replaceAll("\r", "\n")
      : text;
}

/** The library's own class takes a CR for the end of a line, which in a buffer it is not. */
export class Document {
  private lines: Positions | undefined;

  private constructor(
    readonly uri: string,
    readonly version: number,
    readonly text: string,
  ) {}

  /** The client counts on each line having its end, also under 'noendofline'. */
  static of(uri: string, version: number, text: string, fileformat: string | undefined): Document {
    const own = withLf(text, fileformat);
    return new Document(uri, version, own.endsWith("\n") ? own : `${own}\n`);
  }

  after(
    version: number,
    changes: TextDocumentContentChangeEvent[],
    fileformat: string | undefined,
  ): Document {
    let { text } = this;
    for (const change of changes) {
      const [from, to] =
        "range" in change ? [change.range.start, change.range.end].map((at) => offsetIn(text, at)) : [];
      text = text.slice(0, from ?? 0) + withLf(change.text, fileformat) + text.slice(to ?? text.length);
    }
    return Document.of(this.uri, version, text, undefined);
  }

  offsetAt(position: Position): number {
    return offsetIn(this.text, position);
  }

  rangeOf({ from, to }: { from: number; to: number }): Range {
    this.lines ??= new Positions(this.text);
    return { start: this.lines.pointAt(from), end: this.lines.pointAt(to) };
  }

  editsOf(edits: TextEdit[]) {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}

function offsetIn(text: string, { line, character }: Position): number {
  let start = 0;
  for (let passed = 0; passed < line; passed++) {
    start = text.indexOf("\n", start) + 1;
    if (start === 0) return text.length;
  }
  const end = text.indexOf("\n", start);
  return Math.min(start + character, end < 0 ? text.length : end);
}
