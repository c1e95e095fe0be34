// Whether a fix is safe, which ruff's wasm does not say. rules.json knows the rules whose fixes always are, or are
// unless they drop a comment. The conditions here cover the part of the others that the text shows. All else is unsafe.
import type { Options } from "../../../abi/tool";
import type { Diagnostic, Edit, Location } from "./contract";
import { hasComment, masked, type Source, type Statement, stringsAndComments } from "./python";
import { has, listed, verdict } from "./rules";

/** The file that a fix is for. */
export interface Subject {
  source: Source;
  lint: Options;
  stub: boolean;
  init: boolean;
  /** The 10 of Python 3.10. */
  minor: number;
}

class Case {
  readonly start: number;
  readonly end: number;
  readonly edits: Edit[];

  constructor(
    readonly file: Subject,
    readonly found: Diagnostic,
  ) {
    this.start = file.source.offsetOf(found.start_location);
    this.end = file.source.offsetOf(found.end_location);
    this.edits = found.fix?.edits ?? [];
  }

  /** The text that the finding marks. */
  get text(): string {
    return this.file.source.text.slice(this.start, this.end);
  }

  /** What precedes and follows it on its lines. */
  get before(): string {
    return this.file.source
      .line(this.found.start_location.row)
      .slice(0, this.found.start_location.column - 1);
  }

  get after(): string {
    return this.file.source.line(this.found.end_location.row).slice(this.found.end_location.column - 1);
  }

  get next(): string {
    return this.file.source.text.slice(this.end, this.end + 2000);
  }

  get uncommented(): boolean {
    const { source } = this.file;
    const replaced = ({ location, end_location, content }: Edit) => {
      const old = source.text.slice(source.offsetOf(location), source.offsetOf(end_location));
      // A fix that needs an import "replaces" it with itself, so that no other fix removes it.
      return old === content ? "" : old;
    };
    return !hasComment(this.text) && !this.edits.map(replaced).some(hasComment);
  }

  get lastEdited(): Location {
    return this.edits.at(-1)?.end_location ?? this.found.end_location;
  }

  get addsFutureImport(): boolean {
    return this.edits.some(({ content }) => content?.includes("from __future__"));
  }

  get callsNothing(): boolean {
    return this.text.split("(").length <= 2 && !/\b(await|yield)\b|:=|\bf["']/.test(this.text);
  }

  get statement(): Statement | undefined {
    return this.file.source.statements.findLast(({ start }) => start <= this.start);
  }

  /** The finding is a whole statement, so that its value is not used. */
  get standsAlone(): boolean {
    return this.statement?.start === this.start && this.statement.end === this.end;
  }

  /** A string in this place is a docstring: first in its module, class or function, or after an assignment. */
  get mayBeDocstring(): boolean {
    if (this.before.trim() !== "" || this.statement?.start !== this.start) return false;
    const above = this.file.source.statements.findLast(({ start }) => start < this.start);
    return !above || /^(class|def|async def)\b|^\w+\s*[:=](?!$)/.test(above.code);
  }

  get inString(): boolean {
    return stringsAndComments(this.file.source.text).some(({ start, end, token }) => {
      return !token.startsWith("#") && start < this.start && this.end < end;
    });
  }
}

const always = () => true;
const uncommented = (fix: Case) => fix.uncommented;
/** Python normalises an attribute's name, but not a string. Only a name beyond ASCII can differ by that. */
const hasPlainName = (fix: Case) => fix.uncommented && !/[^\0-\x7f]|\\/.test(fix.text);
const modern = (fix: Case) => fix.file.minor >= 10 && !fix.addsFutureImport;

const GROUPS: [codes: string, isSafe: (fix: Case) => boolean][] = [
  ["G010 PT024 PT025 RET502 RET505 RET506 RET507 RET508 RUF100 SIM208", always],
  ["FURB168 FURB169 PIE804 PLR1711 PT001 PT023 PYI019 PYI030 RET501 RUF058 SIM910", uncommented],
  ["RUF010 RUF051 TC006 TC008 UP013 UP014 UP018", uncommented],
  ["B009 B010", hasPlainName],
  ["B043", (fix) => hasPlainName(fix) && /^delattr\([\w.]+,.+$/.test(fix.text)],
  ["C413", (fix) => fix.text.startsWith("list")],
  ["EXE004", (fix) => !fix.text.includes("\n")],
  ["F401", (fix) => !fix.file.init],
  ["F504 F522 F523", (fix) => fix.callsNothing && !masked(fix.text).includes("[")],
  ["FURB110 RUF019", (fix) => fix.uncommented && fix.callsNothing],
  ["F541 ISC003", (fix) => !fix.mayBeDocstring],
  ["F841", (fix) => /\bas\s+$/.test(fix.before) && fix.statement?.code.startsWith("except") === true],
  ["RUF037", (fix) => fix.uncommented && !/\*|,\s*(?!maxlen)\w+\s*=/.test(fix.text)],
  ["FURB161", (fix) => /^bin\(\s*\d\w*\s*\)/.test(fix.text)],
  ["FURB163", (fix) => fix.uncommented && /^[\w.]+\(\s*[^\s*].*,\s*(\w+\.)?e\s*,?\s*\)$/s.test(fix.text)],
  // Only a list or tuple of one name is rewritten safely.
  ["PT006", (fix) => fix.uncommented && /^[[(]\s*(["'])\w+\1\s*,?\s*[\])]$/.test(fix.text)],
  ["RUF068", (fix) => !hasComment(fix.after) && fix.uncommented],
  ["SIM118", isOfADict],
  ["TRY400", (fix) => fix.text.startsWith("logging.error")],
  ["UP004", ({ statement, file }) => !hasComment(file.source.text.slice(statement?.start, statement?.end))],
  [
    "UP049",
    (fix) =>
      !/["']/.test(fix.file.source.text.slice(fix.start, fix.file.source.offsetOf(fix.lastEdited) + 1)),
  ],
  ["PIE790", (fix) => !/^(\s|;|#.*)*[(rRuU]*["']/.test(fix.next)],
  ["FURB105", (fix) => fix.uncommented && !/\bsep\s*=\s*(?!["']|None\b)\S/.test(fix.text)],
  ["PLC0207", (fix) => !masked(fix.text).includes("*")],
  ["PLR5501", (fix) => !hasComment(fix.file.source.line(fix.found.start_location.row))],
  ["PLW0120", (fix) => !hasComment(fix.after)],
  ["PTH104 PTH105 PTH109 PTH115", (fix) => fix.uncommented && fix.standsAlone],
  ["PYI041", (fix) => fix.uncommented && !/["']/.test(fix.text + fix.before.slice(-1))],
  ["PYI058 PYI061", (fix) => fix.uncommented && fix.file.stub],
  ["RSE102", (fix) => fix.uncommented && raisesAClass(fix)],
  ["RUF022", hasPlainComments],
  [
    "RUF023",
    (fix) => hasPlainComments(fix) && !/(?<!\.)__slots__(?!\s*[:=])/.test(masked(fix.file.source.text)),
  ],
  ["RUF046", (fix) => fix.uncommented && isIntegerCall(masked(fix.text))],
  ["UP006", modern],
  ["UP007 UP045", (fix) => fix.uncommented && modern(fix)],
  ["UP037", (fix) => !fix.addsFutureImport],
  ["W291 W293", (fix) => !fix.inString],
];

const CONDITIONS = new Map(
  GROUPS.flatMap(([codes, isSafe]) => codes.split(" ").map((code) => [code, isSafe])),
);

function isIntegerCall(code: string): boolean {
  const inner = /^int\(\s*(?:len|id|hash|ord|int)\((.*)\)\s*\)$/s.exec(code)?.[1];
  return inner !== undefined && !/^[^(]*\)/.test(inner) && inner.split("(").length <= 2;
}

/** Each comment in a list of names follows one name, and so can move with it. */
function hasPlainComments({ text }: Case): boolean {
  const commented = masked(text)
    .split("\n")
    .slice(1, -1)
    .filter((line) => line.includes("#"));
  return commented.every((line) => /^\s*_+,?\s*#/.test(line));
}

/** The file binds the name once, and to a dict. */
function isOfADict({ text, file }: Case): boolean {
  const name = /\bin (\w+)\.keys\(\)$/.exec(text)?.[1];
  const binding = new RegExp(String.raw`(?<![.\w])${name}\b(?!\s*[.[])(\s*(=(?!=)|:|,|\)|in\b).*)?`, "g");
  const bindings = [...masked(file.source.text).matchAll(binding)].filter(([, rest]) => rest);
  return (
    name !== undefined &&
    bindings.length === 1 &&
    /^\s*(=\s*(\{(\}|[^,}]*:)|dict\()|:\s*[dD]ict\b)/.test(`${bindings[0]?.[1]}`)
  );
}

/** A builtin exception or a class of this file, where any other name may be a function. */
function raisesAClass({ before, file }: Case): boolean {
  const name = /\braise (\w+)$/.exec(before)?.[1];
  if (!name) return false;
  if (new RegExp(`^class ${name}\\b`, "m").test(file.source.text)) return true;
  const isBound = new RegExp(`\\b(import|def|as)\\b.*\\b${name}\\b|^\\s*${name}\\s*([,=]|$)|import \\*`, "m");
  return /(Error|Exception|Exit|Interrupt|Iteration|Warning)$/.test(name) && !isBound.test(file.source.text);
}

/** "shown" is a fix that ruff never applies. */
export function safetyOf(found: Diagnostic, file: Subject): "safe" | "unsafe" | "shown" {
  const code = found.code ?? "";
  const said = verdict(
    code,
    listed(file.lint, "extend-safe-fixes"),
    listed(file.lint, "extend-unsafe-fixes"),
  );
  if (has(code, "shown")) return "shown";
  if (said !== undefined) return said ? "safe" : "unsafe";
  const isSafe = CONDITIONS.get(code) ?? (has(code, "comments") ? uncommented : undefined);
  return (isSafe ? isSafe(new Case(file, found)) : has(code, "safe")) ? "safe" : "unsafe";
}
