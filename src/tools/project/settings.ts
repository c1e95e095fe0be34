// A tool's settings, gathered from the keys of a project's files by the option rules of its entry.
import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import type { Mapping, OptionRule } from "../entry";
import type { Document, Keys } from "./document";
import type { Properties } from "./editorconfig";
import type { Answer } from "./reader";

type Rules = Record<string, OptionRule>;

export const TYPES: Record<
  NonNullable<Mapping["type"]>,
  [words: string, test: (value: unknown) => boolean]
> = {
  boolean: ["true or false", (value) => typeof value === "boolean"],
  number: ["a whole number", (value) => Number.isInteger(value) && (value as number) >= 0],
  string: ["a string", (value) => typeof value === "string"],
  list: ["a list", Array.isArray],
  table: ["a table", isRecord],
};

const choicesOf = ({ values = [] }: Mapping) => (Array.isArray(values) ? values : Object.keys(values));

/** What a value becomes: `null` if it sets nothing, and `undefined` if it is not allowed. */
function mapped(rule: Mapping, value: unknown): unknown {
  const { type, values } = rule;
  if (Array.isArray(values) && values.includes(value)) return value;
  if (isRecord(values) && typeof value !== "object" && Object.hasOwn(values, `${value}`))
    return values[`${value}`];
  return (type ? TYPES[type][1](value) : !values) ? value : undefined;
}

function expected(rule: Mapping): string {
  const choices = choicesOf(rule).map((choice) => JSON.stringify(choice));
  return [...(rule.type ? [TYPES[rule.type][0]] : []), ...choices].join(" or ");
}

/** A later value wins over an earlier one. */
export class Settings {
  private readonly config: Options = {};
  private readonly sources: Record<string, string> = {};
  private readonly files = new Set<string>();

  /** No `config` at all if no file was read, so that the spec's own holds. */
  get answer(): Answer {
    if (this.files.size === 0) return {};
    return { config: this.config, sources: this.sources, files: [...this.files] };
  }

  /** Sets a setting by its dotted name. */
  set(name: string, value: unknown, path: string, line: number | undefined): void {
    const keys = name.split(".");
    let table = this.config;
    for (const key of keys.slice(0, -1)) {
      const inner = Object.hasOwn(table, key) ? table[key] : {};
      table = table[key] = { ...(inner as Options) };
    }
    table[keys.at(-1) as string] = value;
    this.sources[keys[0] as string] = line ? `${path}:${line}` : path;
    this.files.add(path);
  }

  /** Takes the table at `section`. The rule for a key of an inner table has a dotted name. */
  takeTable(document: Document, section: Keys, rules: Rules | undefined, prefix = ""): void {
    this.files.add(document.path);
    const table = document.get(section) ?? {};
    if (!isRecord(table)) throw document.refuse(section, `"${section.at(-1)}" must be a table`);
    for (const [key, value] of Object.entries(table)) {
      const [name, keys] = [prefix + key, [...section, key]];
      const rule = !rules ? {} : Object.hasOwn(rules, name) ? rules[name] : rules["*"];
      if (rule === undefined && Object.keys(rules ?? {}).some((other) => other.startsWith(`${name}.`)))
        this.takeTable(document, keys, rules, `${name}.`);
      else if (rule === undefined)
        throw document.refuse(keys, `"${name}" is not a setting that this tool can honour`);
      else if (rule) {
        const setting = mapped(rule, value);
        if (setting === undefined)
          throw document.refuse(keys, `"${name}" must be ${expected(rule)}, not ${inspect(value)}`);
        if (setting !== null) this.set(rule.to ?? name, setting, document.path, document.lineOf(keys));
      }
    }
  }

  /** Values have no case here, and the specification tells tools to pass over those that they do not support. */
  takeProperties(properties: Properties, rules: Rules): void {
    for (const [key, rule] of Object.entries(rules)) {
      const { value, path = "", line } = properties.get(key) ?? {};
      if (!rule || value === undefined) continue;
      const choice = choicesOf(rule).find((each) => `${each}`.toLowerCase() === `${value}`.toLowerCase());
      const setting = mapped(rule, choice ?? value) ?? null;
      if (setting !== null) this.set(rule.to ?? key, setting, path, line);
    }
  }
}

const inspect = (value: unknown) => (typeof value === "bigint" ? `${value}` : JSON.stringify(value));
