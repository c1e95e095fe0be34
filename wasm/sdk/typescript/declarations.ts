// The types of a manifest, and of what its functions are given.
import type { Callback, TaskOptions, Value } from "./wire";

/** Neovim's own options for its kind, and an exported function to call. */
interface Declaration extends TaskOptions {
  call: Callback;
  background?: boolean;
  desc?: string;
  [option: string]: unknown;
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
    [kind: string]: unknown;
  };
  commands?: Record<string, Declaration>;
  autocmds?: (Declaration & { event: string | string[]; pattern?: string | string[] })[];
  keymaps?: (Declaration & { mode: string | string[]; lhs: string })[];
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
