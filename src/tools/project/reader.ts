// What a project says of one file, for one tool.
import type { Options } from "../../abi/tool";
import type { Entry } from "../entry";
import type { ProjectFiles } from "./files";

export interface Question {
  /** The file's absolute path. An embedded part has a made-up name in the folder of the file around it. */
  path: string;
  /** The editor's current folder. Some tools' commands look for their config or ignore files from there. */
  cwd: string;
  filetype?: string;
  text: string;
  purpose: "format" | "lint";
  embedded?: boolean;
  /** The tool's catalog entry, with the user's spec on top. Its version is the one that is installed. */
  entry: Partial<Entry>;
  files: ProjectFiles;
  /** The file in which vim.secure notes the folders that the user trusts. */
  trustFile?: string;
  /** None if the tool is not installed, and the service only asks whether the project uses it. */
  installed?: {
    /** The path of its module. */
    file: string;
    /** Starts the tool if need be, and gives the `facts` of its action "describe" under this config. */
    describe(config: Options, project?: unknown): Promise<unknown>;
    /** Fetches a URL, if the tool's `permissions.http` allows that. */
    download(url: string): Promise<Uint8Array>;
  };
}

export interface Answer {
  /** The tool's settings, in the form that its package takes. They take the place of the spec's `config`. */
  config?: Options;
  /** Where each key of `config` came from, such as "/app/stylua.toml:3". */
  sources?: Record<string, string>;
  /** The files that `config` was read from, the most important first. */
  files?: string[];
  /** The file that shows that the project uses this tool. A shared file such as .editorconfig seldom does. */
  chosenBy?: string;
  /**
   * Whether the tool takes a file of this name, where more is known than its filetypes: 0 if not, and higher the
   * more specific its claim is. It is the same among tools of one project, such as dprint's plugins.
   */
  claim?: number;
  /** The name that the tool is to see, where that is not the file's own. */
  path?: string;
  /** The project's command runs it on this file besides the tool with the best claim. */
  joins?: boolean;
  /** Its place among the tools that so run one after another. */
  turn?: number;
  /** The project's command formats again until the text no longer changes. */
  repeat?: boolean;
  /** For a command that does more than its package can in one run. `format` runs the tool once. */
  drive?(text: string, format: (text: string, config: Options) => Promise<string>): Promise<string>;
  /** Why the project's own command leaves this file alone, as in "/app/.styluaignore leaves this file out". */
  ignored?: string;
  /** The version of the tool that the project asks for. */
  pinned?: { version: string; file: string };
  /** What `:Wasm tools` should tell besides, such as the rules that are left out. */
  notes?: string[];
  /** It reaches the tool as the `project` of its request. */
  project?: unknown;
}

/** Throws `badConfig(…)` for a config that cannot be read or honoured. */
export type Reader = (question: Question) => Answer | Promise<Answer>;
