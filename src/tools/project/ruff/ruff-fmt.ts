// Ruff's config in the form of ruff_fmt, which has the formatter alone and takes no version of Python.
import type { Options } from "../../../abi/tool";
import type { RuffProject } from "../../../js/adapters/ruff/contract";
import { type Statement, statementsOf } from "../../../js/adapters/ruff/python";
import type { OptionRule } from "../../entry";
import { convert, flattened, refusedAt } from "../convert";
import type { Answer, Question } from "../reader";
import { readRuff } from ".";

const RULES: Record<string, OptionRule> = {
  "line-length": { to: "line_width", type: "number" },
  "indent-width": { to: "indent_width", type: "number" },
  preview: { type: "boolean" },
  "format.preview": { to: "preview", type: "boolean" },
  "format.indent-style": { to: "indent_style", values: ["space", "tab"] },
  "format.quote-style": { to: "quote_style", values: ["double", "single", "preserve"] },
  "format.nested-string-quote-style": {
    to: "nested_string_quote_style",
    values: ["alternating", "preferred"],
  },
  "format.skip-magic-trailing-comma": {
    to: "magic_trailing_comma",
    values: { true: "ignore", false: "respect" },
  },
  "format.docstring-code-format": { to: "docstring_code", type: "boolean" },
  "format.docstring-code-line-length": {
    to: "docstring_code_line_width",
    type: "number",
    values: ["dynamic"],
  },
  "format.line-ending": {
    to: "line_ending",
    values: { auto: null, lf: "lf", "cr-lf": "crlf", native: process.platform === "win32" ? "crlf" : "lf" },
  },
};
const NO_BEARING =
  /^(lint\..*|target-version|builtins|fix|fix-only|unsafe-fixes|show-fixes|output-.*|force-exclude|respect-gitignore)$/;

/** What in a text would be laid out differently for this Python than for 3.10, which the package assumes. */
function dependsOn(minor: number, text: string, settings: Options): string | undefined {
  if (minor < 9) {
    const isLong = ({ start, end }: Statement) =>
      text.slice(start, end).includes("\n") ||
      end - text.lastIndexOf("\n", start) - 1 > Number(settings.line_width ?? 88);
    const isAffected = (each: Statement) =>
      /^(async\s+)?with\s+[^\s(].*(,|\bas\b)/s.test(each.code) && isLong(each);
    return statementsOf(text).some(isAffected) ? 'a long "with" statement' : undefined;
  }
  if (minor >= 14 && statementsOf(text).some(({ code }) => /^except\b(?!.*\bas\b).*,/s.test(code)))
    return 'an "except" with several types';
  const field = String.raw`\br?[ft]r?(["'])(?!\1)(?:(?!\1).)*?(?<!\{)\{(?!\{)[^}\n]*`;
  const unusual =
    settings.nested_string_quote_style === "preferred"
      ? `["']`
      : String.raw`$|\br?[ft]r?["']|["'][^}\n]*=\s*[}!:]`;
  const isAffected = minor >= 12 && new RegExp(`${field}(${unusual})`, "im").test(text);
  return isAffected ? "an f-string with strings or line breaks in its fields" : undefined;
}

export function readRuffFmt(question: Question): Answer {
  const { project, config, sources = {}, ...answer } = readRuff(question);
  const { format, ...general } = config ?? {};
  const values = flattened({ ...general, format: format ?? {} }).filter(([name]) => !NO_BEARING.test(name));
  const converted = config && convert(values, sources, RULES);
  const version = config?.["target-version"] ?? (project as RuffProject | undefined)?.targetVersion;
  const part = version && dependsOn(Number(`${version}`.slice(3)), question.text, converted?.config ?? {});
  if (part) {
    const cause = `this package takes no target version, and ${version} changes the layout of ${part}`;
    throw refusedAt(sources["target-version"], cause, 'add "ruff" in its place');
  }
  return { ...answer, ...converted };
}
