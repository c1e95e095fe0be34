// Tombi, which formats and lints TOML. It would download schemas, so they are turned off.
import type { Finding, Options, ToolOutcome, ToolRequest } from "../../abi/tool";

import { isTable, leavesOf, nested, refusal } from "./settings";

interface Place {
  line: number;
  /** It counts graphemes. */
  column: number;
}

interface Result {
  formatted?: string;
  diagnostics: { level: string; code: string; message: string; range: { start: Place; end: Place } }[];
}

type Run = (text: string, path: string, options: { config: string }) => Promise<Result>;

/** A file's own `#:schema` is fetched even so. It is pointed at an empty schema while tombi has the text. */
const DIRECTIVE = /^([ \t]*#:schema[ \t]+)(\S.*?)(?=[ \t]*\r?$)/gm;
const EMPTY_SCHEMA = "file:///empty-schema.json";
const GRAPHEME =
  /\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|[\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?)*/gsu;

function tomlOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(tomlOf).join(", ")}]`;
  return isTable(value) ? `{ ${pairsOf(value).join(", ")} }` : JSON.stringify(value);
}

const pairsOf = (table: Options) =>
  Object.entries(table).map(([key, value]) => `${JSON.stringify(key)} = ${tomlOf(value)}`);

function findingsOf({ diagnostics }: Result, text: string): Finding[] {
  const lines = text.split("\n");
  const at = ({ line, column }: Place): [number, number] => [
    line,
    (lines[line]?.match(GRAPHEME) ?? []).slice(0, column).join("").length,
  ];
  return diagnostics.map(({ level, code, message, range }) => {
    return { from: at(range.start), to: at(range.end), message, code, severity: level === "error" ? 1 : 2 };
  });
}

export function tombiOf(namespace: Record<string, unknown>) {
  if (!["format", "lint", "set_workspace_file"].every((name) => typeof namespace[name] === "function"))
    return undefined;
  const glue = namespace as { format: Run; lint: Run; set_workspace_file(uri: string, text: string): void };

  const call = (run: Run, text: string, config: Options) =>
    run(text, "/file.toml", { config: pairsOf({ ...config, schema: { enabled: false } }).join("\n") });

  async function checked(run: Run, text: string, { config, sources }: ToolRequest): Promise<Result> {
    for (const key of ["schema", "schemas"])
      if (key in config)
        throw refusal([key], sources, `"${key}" cannot be honoured, as tombi may not download schemas`);
    for (const key of ["files", "overrides"])
      if (key in config)
        throw refusal([key], sources, `"${key}" is about paths, so it counts only in tombi's own file`);
    glue.set_workspace_file(EMPTY_SCHEMA, '{ "additionalProperties": true }');
    try {
      return await call(run, text.replace(DIRECTIVE, `$1${EMPTY_SCHEMA}`), config);
    } catch (error) {
      // Tombi says only that the config is wrong.
      for (const [keys, value] of leavesOf(config)) {
        await call(run, "", nested(keys, value)).catch(() => {
          throw refusal(keys, sources, `tombi does not take ${keys.join(".")} = ${tomlOf(value)}`);
        });
      }
      throw error;
    }
  }

  return {
    async format(text: string, request: ToolRequest): Promise<ToolOutcome> {
      const {
        formatted,
        diagnostics: [first],
      } = await checked(glue.format, text, request);
      if (formatted === undefined && first) {
        const { line, column } = first.range.start;
        return { error: `${first.message} at line ${line + 1}, column ${column + 1}` };
      }
      const schemas = [...text.matchAll(DIRECTIVE)].map(([, , schema]) => schema);
      return { text: formatted?.replace(DIRECTIVE, (_, start) => start + schemas.shift()) };
    },
    lint: async (text: string, request: ToolRequest) => ({
      findings: findingsOf(await checked(glue.lint, text, request), text),
    }),
  };
}
