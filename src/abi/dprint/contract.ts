// What a plugin's session and the reader of dprint.json, which runs in the service, tell each other.

/** A plugin's answer to "describe". Its extensions are in lower case. */
export interface Facts {
  name: string;
  version: string;
  configKey: string;
  extensions: string[];
  names: string[];
  /** It formats its files besides the plugin that claims them. */
  additive: boolean;
}

/** The `project` of a request. */
export interface ProjectData {
  /** The keys of the config that stood at the top of dprint.json, and those that stood in the plugin's section. */
  global: string[];
  own: string[];
}
