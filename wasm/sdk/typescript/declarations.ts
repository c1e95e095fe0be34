// The types of a manifest, and of what its functions are given.
import type { Callback, TaskOptions, Value } from "./wire";

/** Neovim's own options for its kind, and an exported function to call. */
interface Declaration extends TaskOptions {
  call: Callback;
  background?: boolean;
  desc?: string;
  [option: string]: unknown;
}

/** What a linter or a formatter is given. `config` is the module's option of that name. */
export interface Document {
  path: string;
  filetype: string;
  text: string;
  config?: Value;
}

/** Lines count from 0, and columns are bytes from 0: see `byteLength`. */
export interface Edit {
  lnum: number;
  col: number;
  end_lnum: number;
  end_col: number;
  text: string;
}

/** Only a `safe` fix is applied without the user's choosing it. */
export interface Fix {
  title: string;
  safe?: boolean;
  edits: Edit[];
}

export const Severity = { ERROR: 1, WARN: 2, INFO: 3, HINT: 4 } as const;

/** A finding, in the shape of `vim.diagnostic`. Positions count as in an `Edit`. */
export interface Diagnostic {
  lnum: number;
  col: number;
  end_lnum?: number;
  end_col?: number;
  severity?: (typeof Severity)[keyof typeof Severity];
  message: string;
  code?: string;
  /** A page about the rule. */
  url?: string;
  fixes?: Fix[];
}

interface Tool<Result> {
  call: (document: Document) => Result | Promise<Result>;
  filetypes: string[];
}

export interface Manifest {
  name?: string;
  version?: string;
  description?: string;
  requires?: string;
  permissions?: {
    editor?: "none" | "read" | "edit" | "full";
    exec?: string[][];
    http?: string[];
    net?: { connect?: string[] };
    [kind: string]: unknown;
  };
  commands?: Record<string, Declaration>;
  autocmds?: (Declaration & { event: string | string[]; pattern?: string | string[] })[];
  keymaps?: (Declaration & { mode: string | string[]; lhs: string })[];
  linter?: Tool<Diagnostic[]>;
  formatter?: Tool<string>;
}

/** See `:help nvim_create_user_command()`. */
export interface Command {
  args: string;
  fargs: string[];
  bang: boolean;
  line1: number;
  line2: number;
  range: number;
  count: number;
  reg: string;
  mods: string;
}

/** See `:help nvim_create_autocmd()`. */
export interface Event {
  id: number;
  event: string;
  buf: number;
  file: string;
  match: string;
  data?: Value;
}
