// Just enough of Python's syntax to tell code from strings and comments, and to find where statements start.

const TOKEN =
  /#[^\r\n]*|"""(?:[^"\\]+|\\.|"(?!""))*"""|'''(?:[^'\\]+|\\.|'(?!''))*'''|"(?:[^"\\\n]+|\\\r?.)*"|'(?:[^'\\\n]+|\\\r?.)*'/gs;

/** The strings and comments of a text that starts outside of any. */
export const stringsAndComments = (text: string) =>
  [...text.matchAll(TOKEN)].map(({ index, 0: token }) => ({
    start: index,
    end: index + token.length,
    token,
  }));

export const hasComment = (text: string) =>
  text.includes("#") && stringsAndComments(text).some(({ token }) => token.startsWith("#"));

/** The text with each string's characters as "_" and each comment's as "#", so that offsets stay. */
export const masked = (text: string) =>
  text.replace(TOKEN, (token) => (token.startsWith("#") ? "#" : "_").repeat(token.length));

/** A simple statement, a decorator, or the header of a block. */
export interface Statement {
  start: number;
  end: number;
  /** Its masked text. */
  code: string;
}

const HEADER = /^(async|class|def|elif|else|except|finally|for|if|try|while|with)\b/;

export function statementsOf(text: string): Statement[] {
  const code = masked(text).replace(/#+|\\\r?\n/g, (blank) => " ".repeat(blank.length));
  const statements: Statement[] = [];
  let [from, depth] = [0, 0];
  for (const { index, 0: mark } of `${code}\n`.matchAll(/[([{}\]);\n]|:(?!=)/g)) {
    if ("([{".includes(mark)) depth++;
    else if ("}])".includes(mark)) depth--;
    else if (depth === 0) {
      const part = code.slice(from, mark === ":" ? index + 1 : index).trimEnd();
      const statement = part.trimStart();
      if (mark === ":" && !HEADER.test(statement)) continue;
      const end = from + part.length;
      if (statement) statements.push({ start: end - statement.length, end, code: statement });
      from = index + 1;
    }
  }
  return statements;
}

/** A text, and the offsets of ruff's rows and columns in it. */
export class Source {
  readonly hasReturns: boolean;
  private starts?: number[];
  private parsed?: Statement[];

  constructor(readonly text: string) {
    this.hasReturns = text.includes("\r");
  }

  offsetOf({ row, column }: { row: number; column: number }): number {
    if (!this.starts) {
      const even = this.hasReturns ? this.text.replaceAll("\r\n", " \n").replaceAll("\r", "\n") : this.text;
      this.starts = [0];
      for (let at = even.indexOf("\n"); at >= 0; at = even.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
    return Math.min((this.starts[row - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  get statements(): Statement[] {
    this.parsed ??= statementsOf(this.text);
    return this.parsed;
  }

  /** A row without its line break. */
  line(row: number): string {
    return this.text
      .slice(this.offsetOf({ row, column: 1 }), this.offsetOf({ row: row + 1, column: 1 }))
      .trimEnd();
  }
}
