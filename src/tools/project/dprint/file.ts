// One config file of dprint, checked and taken apart.
import { dirname } from "node:path";
import { isRecord } from "../../../codecs/json";
import { messageOf } from "../../../faults/errors";
import { type Document, type Keys, parseJsonc } from "../document";
import { type Bases, type Glob, globsOf } from "./globs";

/** A value, and its place, such as "/app/dprint.json:3". */
export interface Setting<T = unknown> {
  value: T;
  where: string;
}

export type Table = Map<string, Setting>;

export interface Section {
  where: string;
  settings: Table;
  locked: boolean;
  associations?: Glob[];
  overrides: { files: Glob[]; settings: Table }[];
}

export interface ConfigFile {
  document: Document;
  global: Table;
  sections: Map<string, Section>;
  extends: string[];
  plugins?: string[];
  inherit: boolean;
  includes?: Glob[];
  excludes: Glob[];
  /** The extension that each shebang line stands for. */
  shebangs?: Map<string, string>;
}

/** The config that dprint found for a file. The patterns of all that it extends start from its folder. */
export interface Root extends Bases {
  path: string;
}

export const isUrl = (place: string) => /^https?:\/\//.test(place);

const COMMAND_KEYS =
  "$schema extends inherit includes excludes plugins incremental projectType shebangs".split(" ");
const LOOSE = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'((?:\\.|[^'\\])*)'|([\w$-]+)(?=\s*:)/g;

/** dprint also takes single quotes, keys without quotes, and missing commas. */
export function parseLooseJson(text: string, path: string): Document {
  const strict = text.replace(LOOSE, (token, quoted?: string, bare?: string) => {
    const inner = quoted?.replace(/\\.|"/g, (part) => ({ "\\'": "'", '"': '\\"' })[part] ?? part) ?? bare;
    return inner === undefined ? token : `"${inner}"`;
  });
  return parseJsonc(strict, path, { needsCommas: false });
}

const made = new WeakMap<Document, { root: string; file: ConfigFile }>();

export function configFileOf(document: Document, root: Root): ConfigFile {
  const id = `${root.path}\0${root.anchored}`;
  const known = made.get(document);
  if (known?.root === id) return known.file;
  const file = new Reading(document, root).file();
  made.set(document, { root: id, file });
  return file;
}

class Reading {
  constructor(
    private readonly document: Document,
    private readonly root: Root,
  ) {}

  file(): ConfigFile {
    const { document } = this;
    const rest = Object.keys(document.value).filter((key) => !COMMAND_KEYS.includes(key));
    const sections = rest.filter((key) => isRecord(document.value[key]));
    const list = (key: string) =>
      this.check([key], "a list of strings", Array.isArray) && this.strings([key]);
    const globs = (key: string) => list(key) && this.globs([key], list(key));
    const empty = rest.find((key) => document.value[key] === null);
    if (empty) throw document.refuse([empty], `"${empty}" must not be null`);
    this.flag(["incremental"]);
    return {
      document,
      global: this.table([], [...COMMAND_KEYS, ...sections]),
      sections: new Map(sections.map((name) => [name, this.section(name)])),
      extends: this.strings(["extends"]) ?? [],
      plugins: list("plugins"),
      inherit: this.flag(["inherit"]),
      includes: globs("includes"),
      excludes: globs("excludes") ?? [],
      shebangs: this.shebangs(),
    };
  }

  /** Gives true if the key is there, and nothing if it is not. */
  private check(keys: Keys, expected: string, test: (value: unknown) => boolean): true | undefined {
    const value = this.document.get(keys);
    if (value === undefined) return undefined;
    if (test(value)) return true;
    throw this.document.refuse(keys, `"${keys.at(-1)}" must be ${expected}`);
  }

  private flag(keys: Keys): boolean {
    this.check(keys, "true or false", (value) => typeof value === "boolean");
    return this.document.get(keys) === true;
  }

  private strings(keys: Keys): string[] | undefined {
    return this.document.strings(keys)?.map((text) => this.filled(text, keys) as string);
  }

  private globs(keys: Keys, patterns = this.document.strings(keys)): Glob[] | undefined {
    return patterns?.flatMap((pattern, index) => {
      try {
        return globsOf(pattern, this.root, () => [
          this.document.path,
          this.document.lineOf([...keys, index]),
        ]);
      } catch (error) {
        throw this.document.refuse(
          [...keys, index],
          `"${pattern}" is not a valid pattern: ${messageOf(error)}`,
        );
      }
    });
  }

  private table(keys: Keys, except: string[]): Table {
    const entries = Object.entries(this.document.get(keys) as object).filter(
      ([key]) => !except.includes(key),
    );
    return new Map(
      entries.map(([key, value]) => [
        key,
        { value: this.filled(value, [...keys, key]), where: this.document.where([...keys, key]) },
      ]),
    );
  }

  private section(name: string): Section {
    const overrides = this.document.get([name, "overrides"]) ?? [];
    const places = Array.isArray(overrides)
      ? overrides.map((_, at) => [name, "overrides", at])
      : [[name, "overrides"]];
    return {
      where: this.document.where([name]),
      settings: this.table([name], ["locked", "associations", "overrides"]),
      locked: this.flag([name, "locked"]),
      associations: this.globs([name, "associations"]),
      overrides: places.map((keys) => {
        const files = this.globs([...keys, "files"]);
        const settings = files && this.table(keys, ["files"]);
        if (files?.length && settings?.size) return { files, settings };
        throw this.document.refuse(
          keys,
          'each of the "overrides" must be an object with "files" and a setting',
        );
      }),
    };
  }

  private shebangs(): ConfigFile["shebangs"] {
    if (!this.check(["shebangs"], "an object", isRecord)) return undefined;
    const entries = Object.entries(this.document.value.shebangs as object).map(([line, extension]) => {
      if (!/^#!.*$/.test(line) || typeof extension !== "string" || !/^\.?[^\s./\\*?[\]{}]+$/.test(extension))
        throw this.document.refuse(
          ["shebangs", line],
          '"shebangs" must map lines such as "#!/bin/sh" to extensions',
        );
      return [line.trimEnd(), extension.replace(".", "").toLowerCase()] as const;
    });
    return new Map(entries);
  }

  /** A value with the templates in its strings filled in. */
  private filled(value: unknown, keys: Keys): unknown {
    if (Array.isArray(value)) return value.map((item) => this.filled(item, keys));
    if (isRecord(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.filled(item, keys)]));
    if (typeof value !== "string") return value;
    return value.replace(/\\\$|\$\{([^}]*)\}/g, (template, name?: string) => {
      if (!name) return name === undefined ? "$" : "";
      if (name === "originConfigDir") return dirname(this.root.path);
      if (name === "configDir" && !isUrl(this.document.path)) return dirname(this.document.path);
      const known = isUrl(this.document.path) ? "originConfigDir" : "configDir and originConfigDir";
      throw this.document.refuse(keys, `${template} is no template here, where dprint knows only ${known}`);
    });
  }
}
