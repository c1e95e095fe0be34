// What the service asks of a formatter or a linter, whatever its ABI. A tool is a function of text.

export type Options = Record<string, unknown>;

/** "fix" applies every safe fix, and "organize" sorts the imports. Both give a text, as "format" does. */
export type Action = "format" | "lint" | "fix" | "organize" | "describe";

/** A part of a file, such as a code block, that a formatter wants another to format. */
export interface Embedded {
  path: string;
  text: string;
  /** JSON: what the other's config must become for this part. */
  override: string;
  /** The service's answer, if it has one. */
  formatted?: string;
  error?: string;
}

export interface ToolRequest {
  /** The name that the tool sees: the file's absolute path, or a made-up name with the right extension. */
  path?: string;
  filetype?: string;
  /** The tool's settings: the project's or else the spec's, with those of the call on top. */
  config: Options;
  /** Where each key of `config` came from, in words for an error, such as "/app/stylua.toml:3". */
  sources?: Record<string, string>;
  /** What the reader of the project's config has for this kind of tool, besides settings. */
  project?: unknown;
  /** The words that the user has added to this tool's dictionary. */
  words?: string[];
  /** Set for an embedded part. */
  override?: string;
  answers?: Embedded[];
}

/** An offset into the text, or a line and a column. All count from 0. */
export type Position = number | [line: number, column: number];

export interface Span {
  from: Position;
  to: Position;
}

export interface Fix {
  title: string;
  edits: (Span & { text: string })[];
  /** It keeps the meaning, so a save may apply it unasked. */
  safe?: boolean;
}

export interface Finding extends Span {
  message: string;
  code?: string;
  /** 1 is an error, 2 a warning, 3 information and 4 a hint. */
  severity: 1 | 2 | 3 | 4;
  /** The page of its rule. */
  url?: string;
  tags?: ("unnecessary" | "deprecated")[];
  fixes?: Fix[];
  /** A word that the user may add to the dictionary, which ends this finding. */
  word?: string;
}

export interface ToolOutcome {
  /** None if the text stays as it is. */
  text?: string;
  /** The tool's complaint about the text, such as a syntax error. */
  error?: string;
  /** Why the file is left alone on purpose. */
  skipped?: string;
  /** The embedded parts that had no answer, and were taken as they are. */
  asks?: Embedded[];
  findings?: Finding[];
  /** What the findings' offsets and columns count. UTF-16 units are the default. */
  unit?: "byte" | "utf16" | "char";
  /** The answer to "describe": what the running tool knows of itself, such as the files that it takes. */
  facts?: unknown;
}

/**
 * The actions that a tool has. Without "fix", the service applies the safe fixes of its findings until none is
 * left. An action throws a `Refusal` for a config that it cannot honour.
 */
export type Tool = Partial<Record<Action, (text: string, request: ToolRequest) => ToolOutcome>>;
