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

/** The first of Prettier's options that makes it load a script. Before version 3, a parser could be a path. */
export function optionWithCode({ plugins, pluginSearchDirs, parser }: Options): string | undefined {
  const given = { plugins, pluginSearchDirs, parser: /^[\w-]*$/.test(`${parser}`) ? undefined : parser };
  return Object.entries(given).find(([, value]) => [value || []].flat().length > 0)?.[0];
}

/** The `project` of a request. */
export interface ScriptProject {
  code?: ProjectCode;
  /** The settings that the project's files have made. The tool's command passes over those that it does not know. */
  keys?: string[];
  /** A config that must be run to be known. The request's own `config` goes on top of it, and `base` below. */
  script?: { file: string; base: Options };
}
