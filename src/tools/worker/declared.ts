// A module whose manifest names a function as its "formatter" or its "linter": docs/linting.md.
import type { GuestFunction } from "../../abi/abi";
import type { Finding, Fix, Span, Tool, ToolRequest } from "../../abi/tool";
import { isRecord, parseJson } from "../../codecs/json";
import { utf8Of } from "../../codecs/utf8";
import { Refusal } from "../../faults/errors";

/** The names of those functions. */
export interface Declared {
  formatter?: string;
  linter?: string;
}

const SEVERITIES = ["ERROR", "WARN", "INFO", "HINT"];

/** One table of a linter's result. `where` names it in an error. */
class Fields {
  private readonly fields: Record<string, unknown>;

  constructor(
    value: unknown,
    private readonly where: string,
  ) {
    if (!isRecord(value)) throw new Refusal(`${where} must be a table, not ${shown(value)}`);
    this.fields = value;
  }

  private get<T>(key: string, expected: string, test: (value: unknown) => boolean, fallback?: T): T {
    const value = this.fields[key] ?? fallback;
    if (test(value)) return value as T;
    throw new Refusal(`${this.where} needs ${expected} as its "${key}", not ${shown(value)}`);
  }

  private index(key: string, fallback?: number): number {
    const isIndex = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
    return this.get(key, "a whole number from 0", isIndex, fallback);
  }

  text(key: string, fallback?: string): string {
    return this.get(key, "a string", (value) => typeof value === "string", fallback);
  }

  list<T>(key: string, noun: string, read: (fields: Fields) => T, fallback?: unknown[]): T[] {
    const items = this.get(key, "a list", Array.isArray, fallback);
    return items.map((item, index) => read(new Fields(item, `${noun} ${index + 1} of ${this.where}`)));
  }

  span(): Span {
    const [line, column] = [this.index("lnum"), this.index("col", 0)];
    const endLine = this.index("end_lnum", line);
    const endColumn = this.index("end_col", endLine === line ? column : 0);
    if (endLine < line || (endLine === line && endColumn < column))
      throw new Refusal(`${this.where} ends before it starts`);
    return { from: [line, column], to: [endLine, endColumn] };
  }

  fix(): Fix {
    return {
      title: this.text("title"),
      safe: this.get("safe", "true or false", (value) => typeof value === "boolean", false),
      edits: this.list("edits", "edit", (edit) => ({ ...edit.span(), text: edit.text("text") })),
    };
  }

  finding(): Finding {
    const isSeverity = (value: unknown) => [1, 2, 3, 4, ...SEVERITIES].includes(value as string);
    const severity = this.get<number | string>("severity", "1, 2, 3 or 4", isSeverity, 1);
    const isCode = (value: unknown) => ["string", "number"].includes(typeof value);
    return {
      ...this.span(),
      message: this.text("message"),
      severity: (SEVERITIES.indexOf(severity as string) + 1 || severity) as Finding["severity"],
      code: `${this.get("code", "a string", isCode, "")}` || undefined,
      url: this.text("url", "") || undefined,
      fixes: this.list("fixes", "fix", (fix) => fix.fix(), []),
    };
  }
}

const shown = (value: unknown) => (JSON.stringify(value) ?? "nothing").slice(0, 60);

function caller(functions: GuestFunction[], role: string, name: string) {
  const found = functions.find((entry) => entry.name === name);
  if (!found) throw new Refusal(`its manifest names "${name}" as its ${role}, but it has no such function`);
  const takes = ["json", "text", "bytes"];
  if (!takes.includes(found.params) || !takes.includes(found.returns))
    throw new Refusal(`its ${role} "${name}" must take JSON and return a value`);
  return (text: string, { path, filetype, config }: ToolRequest): unknown => {
    const result = found.call(Buffer.from(JSON.stringify({ path, filetype, text, config })));
    const bytes = Buffer.from(result ?? []);
    const plain = utf8Of(bytes, `the result of "${name}"`);
    if (role === "formatter" && found.returns !== "json") return plain;
    try {
      return parseJson(bytes, `the result of "${name}"`);
    } catch (error) {
      throw new Refusal((error as Error).message);
    }
  };
}

export function declaredTool(functions: GuestFunction[], { formatter, linter }: Declared): Tool {
  const tool: Tool = {};
  if (formatter) {
    const call = caller(functions, "formatter", formatter);
    tool.format = (text, request) => {
      const result = call(text, request);
      if (typeof result === "string") return { text: result };
      throw new Refusal(`its formatter "${formatter}" must return the text, not ${shown(result)}`);
    };
  }
  if (linter) {
    const call = caller(functions, "linter", linter);
    tool.lint = (text, request) => {
      // Go writes an empty slice as null.
      const result = call(text, request) ?? [];
      if (!Array.isArray(result))
        throw new Refusal(`its linter "${linter}" must return a list, not ${shown(result)}`);
      const read = (item: unknown, index: number) =>
        new Fields(item, `entry ${index + 1} of the result of "${linter}"`).finding();
      return { findings: result.map(read), unit: "byte" };
    };
  }
  return tool;
}
