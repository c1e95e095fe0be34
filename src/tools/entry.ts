// A catalog entry: one file of src/tools/catalog/, named for its bare name. A user's spec can have the same keys.

export interface Entry {
  /** The npm package, and the version that was tested. */
  package: string;
  version: string;
  /** The version of the native tool that this one holds, if that has another number. */
  native?: string;
  /** Which of the package's files is the module. */
  file?: string;
  /** The native tool that it holds. Packages that hold the same tool follow the same config files. */
  tool: string;
  filetypes: string[];
  /** It formats unless this is false. */
  format?: boolean;
  /** It lints only if this is true. */
  lint?: boolean;
  project?: ProjectRules;
}

/** Where the tool's config lies, and how that maps to its settings. docs/tools.md has an example. */
export interface ProjectRules {
  /** The name of a reader in src/tools/project/readers.ts, for a tool whose rules are more than data can say. */
  reader?: string;
  /** The names of its config file. The nearest one counts, and within a folder the first of this list. */
  files?: string[];
  /** The config file's language, where its extension does not tell. */
  syntax?: "toml" | "json" | "yaml";
  /** The dotted key of the table that holds the settings. Without it they are at the top of the file. */
  section?: string;
  /** Each key that the table may have, where "*" stands for all others. Without this, all keys reach the tool as they are. */
  options?: Record<string, OptionRule>;
  /** The dotted keys of the lists of globs by which the config file selects files and leaves them out. */
  includes?: string;
  excludes?: string;
  /** The properties of .editorconfig that count where there is no config file. */
  editorconfig?: Record<string, OptionRule>;
  /** The names of its ignore files, which have the syntax of .gitignore. */
  ignore?: string[];
  /** The files that the tool takes by itself. With these, a dprint plugin need not start to be asked. */
  extensions?: string[];
  names?: string[];
  /** A dprint plugin's name in the URLs of `plugins`, where that is not its `section`. */
  plugin?: string;
}

/** How a key of a file becomes a setting. With `false`, the key has no bearing on the result. */
export type OptionRule = false | Mapping;

export interface Mapping {
  /** The setting's dotted name, if it is not the key's own. */
  to?: string;
  /** Values of this type pass as they are. A "number" is whole and not negative. */
  type?: "boolean" | "number" | "string" | "list" | "table";
  /** The other values that are allowed: a list of them, or what each becomes. `null` sets nothing. */
  values?: unknown[] | Record<string, unknown>;
}
