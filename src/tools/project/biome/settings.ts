// Biome's settings for one file: the merged config with only the overrides that match, and with no glob left in it.
import { extname } from "node:path";
import type { Options } from "../../../abi/tool";
import { isRecord } from "../../../codecs/json";
import { flattened, refusedAt } from "../convert";
import { pathWithin } from "../ignore";
import { at, type Config, whereIs } from "./config";
import { verdictOf } from "./paths";

/** What this reader has dealt with, by the table that holds it. */
const RESOLVED = ["$schema", "extends", "root", "vcs", "overrides"];
const WITH_GLOBS = ["files", "formatter", "linter"];

const LANGUAGES: [RegExp, string][] = [
  [/^\.([cm]?[jt]sx?|vue|svelte|astro)$/, "javascript"],
  [/^\.css$/, "css"],
  [/^\.(graphqls?|gql)$/, "graphql"],
  [/^\.html?$/, "html"],
  [/^\.(md|markdown|mdx)$/, "markdown"],
  [/^\.ya?ml$/, "yaml"],
];

/** The key of a file's language in the config. */
export function languageOf(path: string, filetype = ""): string {
  const known = LANGUAGES.find(([extension]) => extension.test(extname(path)))?.[1];
  return (
    known ??
    /^(css|graphql|html|json|markdown|yaml)/.exec(filetype)?.[0] ??
    (/^\.json/.test(extname(path)) ? "json" : "javascript")
  );
}

export class Settings {
  readonly config: Options;
  /** By each setting's dotted name, as in "overrides.0.formatter.lineWidth". */
  readonly sources: Record<string, string> = {};
  readonly overrides: Options[] = [];

  constructor(from: Config, path: string) {
    this.config = Object.fromEntries(Object.entries(from.value).filter(([key]) => !RESOLVED.includes(key)));
    for (const key of WITH_GLOBS.filter((each) => isRecord(this.config[each]))) {
      const { includes: _, ...rest } = this.config[key] as Options;
      this.config[key] = rest;
    }
    this.note(this.config, "", (keys) => whereIs(from, keys));
    this.sources[""] = from.layers.at(-1)?.path as string;

    const inside = pathWithin(from.folder, path) ?? "";
    for (const layer of from.layers) {
      const all = layer.value.overrides ?? [];
      if (!Array.isArray(all) || !all.every(isRecord))
        throw refusedAt(layer.where(["overrides"]), '"overrides" must be a list of objects');
      for (const [index, override] of all.entries()) {
        const where = (keys: string[]) => layer.where(["overrides", index, ...keys]);
        if ("include" in override)
          throw refusedAt(where(["include"]), '"include" is a key of biome 1', "run `biome migrate`");
        if (!verdictOf(override.includes ?? [], inside, () => where(["includes"]))) continue;
        this.note(override, `overrides.${this.overrides.length}.`, where);
        this.overrides.push({ ...override, includes: ["**"] });
      }
    }
    if (this.overrides.length > 0) this.config.overrides = this.overrides;
  }

  private note(table: Options, prefix: string, where: (keys: string[]) => string | undefined): void {
    for (const [name] of flattened(table)) {
      const source = where(name.split("."));
      if (source) this.sources[prefix + name] = source;
    }
  }

  /** The settings of a part such as "formatter", each with its dotted name. Of two with one key, the later counts. */
  of(part: string, language: string): [key: string, value: unknown, name: string][] {
    const tables = [this.config, ...this.overrides].flatMap((table, index) =>
      [[part], [language, part]].map((keys) => ({
        value: at(table, ...keys),
        name: [...(index > 0 ? ["overrides", index - 1] : []), ...keys].join("."),
      })),
    );
    return tables.flatMap(({ value, name }) =>
      Object.entries(isRecord(value) ? value : {}).map(([key, item]): [string, unknown, string] => [
        key,
        item,
        `${name}.${key}`,
      ]),
    );
  }
}
