// A project's dprint.json, read as the dprint command reads it. This is a bundle of its own.
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { isRecord } from "../../codecs/json";
import { configAbove, stampOf } from "./discovery";
import { type Glob, globOf, verdict } from "./globs";

type Keys = Record<string, unknown>;

const FILE_BYTES = 1024 * 1024;
const MOST_FILES = 100;
/** Keys that are neither a plugin's section nor passed to plugins. */
const COMMAND_KEYS = [
  "$schema",
  "extends",
  "inherit",
  "includes",
  "excludes",
  "plugins",
  "incremental",
  "projectType",
];

export interface Section {
  keys: Keys;
  associations: Glob[];
  overrides: { files: Glob[]; keys: Keys }[];
}

const isUrl = (place: string) => /^https?:\/\//.test(place);

function textOf(bytes: Uint8Array): string {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[Buffer.from(bytes.subarray(0, 2)).toString("hex")];
  return new TextDecoder(marked).decode(bytes);
}

function parseFile(bytes: Uint8Array, place: string): Keys {
  const text = textOf(bytes);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  const [first] = errors;
  if (first) {
    const lines = text.slice(0, first.offset).split("\n");
    const cause = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new Error(
      `${place}:${lines.length}:${(lines.at(-1) as string).length + 1} is not valid JSON (${cause})`,
    );
  }
  if (!isRecord(value)) throw new Error(`${place} must hold a JSON object`);
  return value;
}

function strings(value: unknown, key: string, place: string): string[] {
  const list = [value ?? []].flat();
  if (list.every((item) => typeof item === "string")) return list;
  throw new Error(`"${key}" must be a string or a list of strings, in ${place}`);
}

export class Project {
  readonly global: Keys = Object.create(null);
  private readonly sections = new Map<string, Section>();
  private readonly stamps = new Map<string, string | undefined>();
  private includes: Glob[] | undefined;
  private excludes: Glob[] = [];
  private files = 0;

  constructor(
    readonly path: string,
    private readonly download: (url: string) => Uint8Array,
  ) {
    this.take(path, dirname(path), []);
  }

  get isCurrent(): boolean {
    return [...this.stamps].every(([path, stamp]) => stampOf(path) === stamp);
  }

  leavesOut(file: string): boolean {
    if (this.includes && !verdict(this.includes, file)) return true;
    const own = verdict(this.excludes, file);
    if (own) return true;
    for (let folder = dirname(file); folder.length > dirname(this.path).length; folder = dirname(folder))
      if (verdict(this.excludes, folder, true)) return true;
    return false;
  }

  /** Whether a plugin's associations add a file (true) or take it away (false). */
  associates(plugin: string, file: string): boolean | undefined {
    const globs = this.sections.get(plugin)?.associations ?? [];
    if (globs.some((glob) => glob.negated && glob.matches(file))) return false;
    return verdict(globs, file);
  }

  keysFor(plugin: string, file: string): Keys {
    const { keys = {}, overrides = [] } = this.sections.get(plugin) ?? {};
    const matching = overrides.filter(({ files }) => verdict(files, file));
    return Object.assign({}, keys, ...matching.map((override) => override.keys));
  }

  private read(place: string): Uint8Array {
    if (++this.files > MOST_FILES) throw new Error(`${this.path} extends more than ${MOST_FILES} files`);
    if (isUrl(place)) return this.download(place);
    const stamp = stampOf(place);
    this.stamps.set(place, stamp);
    if (!stamp) throw new Error(`${place} is not a file, but ${this.path} extends it`);
    if (statSync(place).size > FILE_BYTES) throw new Error(`${place} is over the limit of 1 MiB`);
    return readFileSync(place);
  }

  /** Takes in what a file builds on, and then the file itself, which so wins. */
  private take(place: string, base: string, extenders: string[]): void {
    if (extenders.includes(place)) throw new Error(`${place} extends itself`);
    const file = parseFile(this.read(place), place);
    const globs = (value: unknown, key: string) =>
      strings(value, key, place).map((glob) => globOf(glob, base));

    const ancestor = file.inherit === true && extenders.length === 0 ? configAbove(base) : undefined;
    if (ancestor) {
      this.take(ancestor, dirname(ancestor), []);
      this.includes = undefined;
    }
    for (const other of strings(file.extends, "extends", place).toReversed()) {
      const found =
        isUrl(other) || isUrl(place)
          ? new URL(other, isUrl(place) ? place : undefined).href
          : resolve(dirname(place), other);
      this.take(found, base, [...extenders, place]);
    }

    if (file.includes !== undefined && !isUrl(place)) this.includes = globs(file.includes, "includes");
    this.excludes = [...this.excludes, ...globs(file.excludes, "excludes")];
    for (const [key, value] of Object.entries(file)) {
      if (COMMAND_KEYS.includes(key)) continue;
      if (isRecord(value)) this.takeSection(key, value, globs);
      else this.global[key] = value;
    }
  }

  private takeSection(name: string, section: Keys, globs: (value: unknown, key: string) => Glob[]): void {
    const { associations, overrides = [], locked: _, ...keys } = section;
    const earlier = this.sections.get(name) ?? { keys: {}, associations: [], overrides: [] };
    const added = [overrides].flat().map((override) => {
      if (!isRecord(override) || override.files === undefined)
        throw new Error(
          `each of the "overrides" of "${name}" must be an object with "files", in ${this.path}`,
        );
      const { files, ...rest } = override;
      return { files: globs(files, "files"), keys: rest };
    });
    this.sections.set(name, {
      keys: { ...earlier.keys, ...keys },
      associations: associations === undefined ? earlier.associations : globs(associations, "associations"),
      overrides: [...earlier.overrides, ...added],
    });
  }
}
