// What the reader of a project's config tells a tool that is written in JavaScript.
import type { Options } from "../abi/tool";

/** A request that has this runs code of the project, and so runs apart from every other project's. */
export interface ProjectCode {
  /** The folder that it may read. */
  root: string;
  cwd: string;
  /** The package.json of the project's own copy of the tool. */
  entry?: string;
  /** The config file, which it may read even outside `root`. */
  config?: string;
  /** It changes when either of those files does. */
  stamp: string;
  /** The user has trusted `root` with vim.secure. */
  trusted: boolean;
}

/** The `project` of a request. */
export interface ScriptProject {
  code?: ProjectCode;
  /** A config that must be run to be known. The request's own `config` goes on top of it, and `base` below. */
  script?: { file: string; base: Options };
}
