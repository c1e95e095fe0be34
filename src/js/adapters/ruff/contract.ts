// What ruff's wasm offers, and what src/tools/project/ruff/ finds out for it, since it sees no file.
import type { Options } from "../../../abi/tool";

/** Both count from 1. */
export interface Location {
  row: number;
  column: number;
}

export interface Edit {
  content: string | null;
  location: Location;
  end_location: Location;
}

export interface Diagnostic {
  code: string | null;
  message: string;
  tags?: ("unnecessary" | "deprecated")[];
  start_location: Location;
  end_location: Location;
  fix: { message: string | null; edits: Edit[] } | null;
}

export interface Workspace {
  check(text: string): Diagnostic[];
  format(text: string): string;
  free(): void;
}

export interface Glue {
  Workspace: {
    new (options: Options, encoding?: number): Workspace;
    defaultSettings(): { lint?: { select?: string[] } };
  };
  PositionEncoding?: { Utf16: number };
}

/** The `project` of a request. */
export interface RuffProject {
  /** The project's `requires-python`, for a config that names no version. */
  targetVersion?: string;
  /** The config's `extension` makes this file a stub, or not one. */
  stub?: boolean;
  /** The module's name starts with "_", or the name of a package around it does. */
  private?: boolean;
  /** Each module that the text imports, and whether the project holds it. */
  imports?: Record<string, boolean>;
  /** What the rules about a file's name, place and permissions have to say, whether they are selected or not. */
  findings?: { code: string; message: string; length?: number }[];
}

/** These name files or folders. The reader of the project resolves them, and the wasm would pass over them. */
export const ABOUT_PATHS =
  /^(extend|src|namespace-packages|per-file-target-version|(extend-)?(ex|in)clude|extension)$/;
