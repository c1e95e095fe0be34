// Merges the files of ruff's config into the settings for one file, with no `extend` and no pattern left in them.
import { basename } from "node:path";
import type { Options } from "../../../abi/tool";
import { isRecord } from "../../../codecs/json";
import { ABOUT_PATHS } from "../../../js/adapters/ruff/contract";
import { verdict } from "../../../js/adapters/ruff/rules";
import type { Keys } from "../document";
import { type Config, type Layer, LINT_KEY, layerWith } from "./config";
import { keysFor } from "./paths";
import { requiredPython } from "./versions";

const NO_BEARING = ["required-version", "cache-dir", "analyze"];
const BY_SELECTORS = /^(extend-)?(select|ignore|fixable|unfixable|per-file-ignores|safe-fixes|unsafe-fixes)$/;
const CATEGORY = /^[a-z]+$/;

export interface Settings {
  config: Options;
  /** By each setting's dotted name. */
  sources: Record<string, string>;
}

/**
 * Makes one selection of those of several files, the base first. Within a file the most specific selector wins,
 * and between files the later one does, so an earlier selector goes if a later one overrules it.
 */
function selection(layers: Layer[], [reset, more, less]: [string, string, string]): Options {
  let [on, off, carried, isReset]: [string[], string[], string[], boolean] = [[], [], [], false];
  for (const layer of layers) {
    const list = (...keys: string[]) => keys.flatMap((key) => layer.strings(["lint", key]) ?? []);
    const [adds, drops] = [list(reset, more), [...carried, ...list(less, `extend-${less}`)]];
    const resets = layer.get(["lint", reset]) !== undefined;
    if (resets) [on, off, isReset] = [[], [], true];
    if (on.length + off.length > 0 && [...adds, ...drops].some((selector) => CATEGORY.test(selector)))
      throw layer.refuse(
        ["lint"],
        "a category of rules cannot be honoured on top of an extended selection",
        "name the rules by their codes",
      );
    on = [...on.filter((selector) => verdict(selector, adds, drops) !== false), ...adds];
    off = [...off.filter((selector) => verdict(selector, adds, drops) !== true), ...drops];
    // Ruff lets a file with an empty `select` hand its `ignore` to the file that extends it.
    carried = resets && adds.length === 0 ? drops : [];
  }
  return {
    ...((isReset || on.length > 0) && { [isReset ? reset : more]: on }),
    ...(off.length > 0 && { [less]: off }),
  };
}

/** The keys of `lint` that list rules. */
function selectorsOf(found: Config, path: string): Options {
  const baseFirst = found.layers.toReversed();
  const lint: Options = {
    ...selection(baseFirst, ["select", "extend-select", "ignore"]),
    ...selection(baseFirst, ["fixable", "extend-fixable", "unfixable"]),
  };
  for (const key of ["extend-safe-fixes", "extend-unsafe-fixes"]) {
    const all = baseFirst.flatMap((layer) => layer.strings(["lint", key]) ?? []);
    if (all.length > 0) lint[key] = all;
  }
  const ignoresOf = (layer: Layer | undefined, keys: Keys) =>
    layer ? keysFor(layer, keys, path).flatMap((each) => layer.strings(each) ?? []) : [];
  const ignores = [
    ...ignoresOf(layerWith(found, ["lint", "per-file-ignores"]), ["lint", "per-file-ignores"]),
    ...baseFirst.flatMap((layer) => ignoresOf(layer, ["lint", "extend-per-file-ignores"])),
  ];
  return ignores.length > 0 ? { ...lint, "per-file-ignores": { "*": ignores } } : lint;
}

export function settingsFor(found: Config, path: string): Settings {
  const config: Options = {};
  const sources: Settings["sources"] = {};

  function set(keys: string[], value: unknown, source?: string): void {
    let table = config;
    for (const key of keys.slice(0, -1)) table = table[key] = { ...(table[key] as Options) };
    table[keys.at(-1) as string] = value;
    if (source) sources[keys.join(".")] = source;
  }

  function take(layer: Layer, keys: string[]): void {
    const [key, value] = [keys.at(-1) as string, layer.get(keys)];
    if (keys.length <= 2 && (ABOUT_PATHS.test(key) || NO_BEARING.includes(key))) return;
    if (typeof value === "bigint") throw layer.refuse(keys, `"${key}" is too large`);
    if (keys.length === 2 && keys[0] === "lint" && BY_SELECTORS.test(key)) {
      if (key.endsWith("per-file-ignores")) sources["lint.per-file-ignores"] = layer.where(keys);
      else for (const name of [key, key.replace("extend-", "")]) sources[`lint.${name}`] = layer.where(keys);
    } else if (
      keys.length === 1 ? key === "lint" || key === "format" : keys.length === 2 && isRecord(value)
    ) {
      // These tables merge key by key, and so does each plugin's.
      for (const inner of Object.keys(layer.table(keys))) take(layer, [...keys, inner]);
    } else set(keys, value, layer.where(keys));
  }

  for (const layer of found.layers.toReversed()) {
    const required = basename(layer.document.path) === "pyproject.toml" && requiredPython(layer.document);
    if (required) set(["target-version"], required.version, required.where);
    for (const [key, value] of Object.entries(layer.table([]))) {
      if (!LINT_KEY.test(key)) take(layer, [key]);
      else if (!isRecord(value) || BY_SELECTORS.test(key)) take(layer, ["lint", key]);
      else for (const inner of Object.keys(value)) take(layer, ["lint", key, inner]);
    }
    sources[""] = layer.document.path;
  }
  for (const [key, value] of Object.entries(selectorsOf(found, path))) set(["lint", key], value);

  const versions = layerWith(found, ["per-file-target-version"]);
  const [own] = versions ? keysFor(versions, ["per-file-target-version"], path) : [];
  if (versions && own) set(["target-version"], versions.get(own), versions.where(own));
  return { config, sources };
}
