// A tool as the editor describes it: see lua/wasm_nvim/tools/installed.lua.
import type { Settings } from "../config/settings";
import type { Entry } from "./entry";
import type { Declared } from "./worker/declared";

export interface Installed {
  name: string;
  settings: Omit<Settings, "env"> & { env: string[] };
  /** Its catalog entry, if it has one, with the user's options on top. */
  entry: Partial<Entry>;
  /** The filetypes that it formats, and those that it lints. A list is absent where that is turned off. */
  formats?: string[];
  lints?: string[];
  /** The user's own `filetypes` option chose those. */
  explicit?: boolean;
  /** It knows by itself which file names it takes, as a dprint plugin does. */
  claims?: boolean;
  /** False if the project's files are not to be read for it. */
  projectConfig?: boolean;
  declared?: Declared;
  /** The file of the words that the user has added for it. */
  dictionary: string;
}
