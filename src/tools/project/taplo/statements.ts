// Where the headers and entries of a valid TOML text stand. The parser library keeps no places.

export interface Statement {
  /** Its keys from the top of the file, with an index after each array of tables. */
  path: string[];
  isHeader: boolean;
  /** The blank lines, comments and indentation before it. */
  lead: string;
  /** All of it, with the comment at its end. */
  text: string;
  /** The spaces and the comment at its end. */
  trail: string;
}

const STRING = String.raw`"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'`;
const LEAD = /(?:\s+|#[^\n]*)*/y;
const TOKEN = new RegExp(String.raw`${STRING}|[ \t]*(?:#[^\r\n]*)?(?=\r?\n|$)\r?\n?|[^]`, "y");
const KEY = new RegExp(String.raw`${STRING}|[^\s.[\]]+`, "g");

/** The parts of a dotted key, or of a pattern such as `bin[0].*`. */
export const partsOf = (key: string) =>
  (key.match(KEY) ?? []).map((part) => (/^["']/.test(part) ? part.slice(1, -1) : part));

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}

/** Reads up to the first end of a line that is outside all strings and brackets. */
function extentAt(text: string, start: number): { key: string; value: string; trail: string } {
  let [depth, equals] = [0, 0];
  for (let at = start; ; ) {
    const token = matchAt(TOKEN, text, at);
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === "=") equals ||= at;
    else if (at + token.length >= text.length || (depth === 0 && token.endsWith("\n"))) {
      const trail = /^[\s#]/.test(token) ? token : "";
      const end = at + token.length - trail.length;
      const key = text.slice(start, equals || end);
      return { key, value: text.slice(start + key.length, end), trail: trail.replace(/\r?\n$/, "") };
    }
    at += token.length;
  }
}

export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  const counts = new Map<string, number>();
  let table: string[] = [];
  for (let at = 0; ; ) {
    const lead = matchAt(LEAD, text, at);
    if (at + lead.length >= text.length) return statements;
    const { key, value, trail } = extentAt(text, at + lead.length);
    const isHeader = value === "";
    const path = isHeader ? [] : [...table];
    const parts = partsOf(key);
    for (const [index, part] of parts.entries()) {
      path.push(part);
      const id = path.join("\0");
      if (key.startsWith("[[") && index === parts.length - 1) counts.set(id, (counts.get(id) ?? -1) + 1);
      if (counts.has(id)) path.push(`${counts.get(id)}`);
    }
    if (isHeader) table = path;
    const whole = key + value + trail;
    statements.push({ path, isHeader, lead, text: whole, trail });
    at += lead.length + whole.length;
  }
}
