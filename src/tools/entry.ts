// A catalog entry: one file of src/tools/catalog/, named for its bare name. A user's spec can have the same keys.

export interface Entry {
  /** The npm package, and the version that was tested. */
  package: string;
  version: string;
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

/** Where the tool's config lies, and how that maps to its settings. */
export interface ProjectRules {
  /** The name of a reader in src/tools/project/, for a tool whose rules are more than data can say. */
  reader?: string;
}
