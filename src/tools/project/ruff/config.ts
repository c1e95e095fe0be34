// Finds ruff's config for a folder, and follows its `extend`.
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { isRecord } from "../../../codecs/json";
import { type Document, type Keys, parseToml } from "../document";
import type { ProjectFiles } from "../files";

const NAMES = [".ruff.toml", "ruff.toml", "pyproject.toml"];

/** The keys of `lint` that may stand at the top too, as they once had to. */
export const LINT_KEY =
  /^((extend-)?(select|ignore|fixable|unfixable|per-file-ignores)|extend-(un)?safe-fixes|allowed-confusables|dummy-variable-rgx|external|ignore-init-module-imports|logger-objects|explicit-preview-rules|task-tags|typing-modules|flake8-.*|isort|mccabe|pep8-naming|py(codestyle|docstyle|flakes|lint|upgrade))$/;

/** One file of a config. */
export class Layer {
  constructor(
    readonly document: Document,
    private readonly top: Keys,
    /** The folder that its paths start from. */
    readonly root: string,
  ) {}

  /** Where a setting stands in the file. */
  private keysOf(keys: Keys): Keys {
    const [table, key] = keys;
    const isOld =
      table === "lint" && LINT_KEY.test(`${key}`) && this.document.get([...this.top, ...keys]) === undefined;
    return [...this.top, ...keys.slice(isOld ? 1 : 0)];
  }

  get = (keys: Keys) => this.document.get(this.keysOf(keys));
  where = (keys: Keys) => this.document.where(this.keysOf(keys));
  refuse = (keys: Keys, cause: string, hint?: string) => this.document.refuse(this.keysOf(keys), cause, hint);

  table(keys: Keys): Record<string, unknown> {
    const value = this.get(keys) ?? {};
    if (!isRecord(value)) throw this.refuse(keys, `"${keys.at(-1) ?? "ruff"}" must be a table`);
    return value;
  }

  strings(keys: Keys): string[] | undefined {
    if (typeof this.get(keys) === "string")
      throw this.refuse(keys, `"${keys.at(-1)}" must be a list of strings`);
    return this.document.strings(this.keysOf(keys));
  }

  /** A path of this file, in which ruff expands "~" and the environment's variables. */
  expanded(keys: Keys, path: unknown): string {
    if (typeof path !== "string") throw this.refuse(keys, `"${keys.at(-1)}" must be a string`);
    return path.replace(/^~(?=\/|$)|\$(\w+)|\$\{(\w+)(?::-([^}]*))?\}/g, (_, bare, braced, fallback) => {
      const name = bare ?? braced;
      const value = name ? (process.env[name] ?? fallback) : homedir();
      if (value === undefined) throw this.refuse(keys, `the environment has no variable ${name}`);
      return value;
    });
  }
}

export interface Config {
  /** The file that was found, and then each that it extends. */
  layers: Layer[];
  /** It is the project's, not the user's own. */
  ofProject: boolean;
}

const topOf = (path: string) => (basename(path) === "pyproject.toml" ? ["tool", "ruff"] : []);

/** The nearest config file. A pyproject.toml counts only if it has a table for ruff. */
function configFileAbove(files: ProjectFiles, folder: string): string | undefined {
  for (const path of files.above(folder, NAMES)) {
    if (files.read(path, parseToml)?.get(topOf(path)) !== undefined) return path;
  }
  return undefined;
}

function userConfigFile(files: ProjectFiles): string | undefined {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  const folder = (process.platform === "win32" ? APPDATA : XDG_CONFIG_HOME) || join(homedir(), ".config");
  return NAMES.map((name) => join(folder, "ruff", name)).find((path) => files.isFile(path));
}

export function configFor(files: ProjectFiles, folder: string, cwd: string): Config {
  const found = configFileAbove(files, folder);
  const layers: Layer[] = [];
  for (let path = found ?? userConfigFile(files); path; ) {
    const [document, from] = [files.read(path, parseToml), layers.at(-1)];
    if (!document) throw from?.refuse(["extend"], `it extends ${path}, which does not exist`);
    if (layers.some((layer) => layer.document.path === path))
      throw from?.refuse(["extend"], `it extends ${path}, which leads back to it`);
    const layer: Layer = new Layer(document, topOf(path), found ? dirname(path) : cwd);
    layers.push(layer);
    const { extend } = layer.table([]);
    path = extend === undefined ? undefined : resolve(dirname(path), layer.expanded(["extend"], extend));
  }
  return { layers, ofProject: found !== undefined };
}

/** The first file that has a setting, which is the one that counts. */
export const layerWith = ({ layers }: Config, keys: Keys) =>
  layers.find((layer) => layer.get(keys) !== undefined);
