// What biome takes of an .editorconfig: four keys of the one file beside the root config, and only if that asks for it.
import { join } from "node:path";
import type { Options } from "../../../abi/tool";
import type { Keys } from "../document";
import { type Properties, parseEditorconfig } from "../editorconfig";
import type { ProjectFiles } from "../files";
import { at, type Config, type Layer } from "./config";

/** Each setting with its key, and with the default that "unset" stands for. */
const SETTINGS: Record<string, [key: string, unset: unknown]> = {
  indentStyle: ["indent_style", "tab"],
  indentWidth: ["indent_size", 2],
  lineEnding: ["end_of_line", "lf"],
  trailingNewline: ["insert_final_newline", true],
};
const TAB_WIDTH = 4;

function formatterOf(properties: Properties): Options {
  const formatter: Options = {};
  for (const [setting, [key, unset]] of Object.entries(SETTINGS)) {
    const value = properties.get(key)?.value;
    if (value === "unset" || value === "off") formatter[setting] = unset;
    else if (value !== undefined)
      formatter[setting] = key === "indent_size" && value === "tab" ? TAB_WIDTH : value;
  }
  return formatter;
}

/** The first `[*]` lies under the config's own settings. The other sections are overrides, so they lie above them. */
export function editorconfigLayers(files: ProjectFiles, root: Config, file: string): Layer[] {
  if (at(root.value, "formatter", "useEditorconfig") !== true) return [];
  const path = join(root.folder, ".editorconfig");
  const sections = files.read(path, parseEditorconfig)?.sections ?? [];
  const general = sections.find(
    ({ name, properties }) => name === "*" && Object.keys(formatterOf(properties)).length > 0,
  );
  return sections
    .filter((section) => section === general || section.matches(file))
    .map((section) => {
      const formatter = formatterOf(section.properties);
      const lineOf = (keys: Keys) => section.properties.get(SETTINGS[`${keys.at(-1)}`]?.[0] ?? "")?.line;
      return {
        value: section === general ? { formatter } : { overrides: [{ includes: ["**"], formatter }] },
        path,
        where: (keys) => (lineOf(keys) ? `${path}:${lineOf(keys)}` : path),
      };
    });
}
