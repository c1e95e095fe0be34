// Config files as values that remember their lines. Each parser is one for `ProjectFiles.read`.
import {
  findNodeAtLocation,
  getNodeValue,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser/lib/esm/main.js";
import { parse, TomlError } from "smol-toml";
import { isRecord } from "../../codecs/json";
import { loadBundle } from "../../config/bundles";
import { messageOf } from "../../faults/errors";
import type { Failure } from "../../faults/failure";
import { badConfig } from "./files";

/** The way to a value, such as `["overrides", 0, "files"]`. */
export type Keys = (string | number)[];

export class Document {
  readonly value: Record<string, unknown>;
  private readonly lines = new Map<string, number | undefined>();

  constructor(
    readonly path: string,
    value: unknown,
    private readonly findLine: (keys: Keys) => number | undefined,
  ) {
    if (!isRecord(value)) throw badConfig(path, 1, "it must hold keys and values");
    this.value = value;
  }

  get(keys: Keys): unknown {
    const step = (value: unknown, key: string | number) =>
      typeof value === "object" && value && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
    return keys.reduce(step, this.value);
  }

  /** The line of a key, or else that of the nearest table around it. */
  lineOf(keys: Keys): number | undefined {
    if (keys.length === 0) return undefined;
    const id = keys.join("\0");
    if (!this.lines.has(id)) this.lines.set(id, this.findLine(keys) ?? this.lineOf(keys.slice(0, -1)));
    return this.lines.get(id);
  }

  /** A key's place in words, such as "/app/stylua.toml:3". */
  where(keys: Keys): string {
    const line = this.lineOf(keys);
    return line ? `${this.path}:${line}` : this.path;
  }

  /** The error to throw for a key whose value cannot be honoured. */
  refuse(keys: Keys, cause: string, hint?: string): Failure {
    return badConfig(this.path, this.lineOf(keys), cause, hint);
  }

  /** A key that holds a string or a list of strings, as a list. */
  strings(keys: Keys): string[] | undefined {
    const value = this.get(keys);
    if (value === undefined || value === null) return undefined;
    const list = [value].flat();
    if (list.every((item) => typeof item === "string")) return list;
    throw this.refuse(keys, `"${keys.at(-1)}" must be a list of strings`);
  }
}

export const withoutBom = (text: string) => text.replace(/^\uFEFF/, "");

const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** JSON, with comments and trailing commas. An empty file has no keys. */
export function parseJsonc(source: string, path: string, { needsCommas = true } = {}): Document {
  const text = withoutBom(source);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const first = errors.find(({ error }) => needsCommas || printParseErrorCode(error) !== "CommaExpected");
  if (first) {
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
    throw badConfig(path, lineAt(text, first.offset), `it is not valid JSON (${cause.toLowerCase()})`);
  }
  return new Document(path, tree ? getNodeValue(tree) : {}, (keys) => {
    const node = tree && findNodeAtLocation(tree, keys);
    return node && lineAt(text, (node.parent?.type === "property" ? node.parent : node).offset);
  });
}

export function parseYaml(source: string, path: string): Document {
  const yaml = loadBundle<typeof import("yaml")>("yaml.js");
  const text = withoutBom(source);
  const tree = yaml.parseDocument(text, { merge: true, prettyErrors: false });
  const [error] = tree.errors;
  if (error) throw badConfig(path, lineAt(text, error.pos[0]), `it is not valid YAML (${error.message})`);
  let value: unknown;
  try {
    value = tree.toJS();
  } catch (error) {
    throw badConfig(path, undefined, `it is not valid YAML (${messageOf(error)})`);
  }
  return new Document(path, value ?? {}, (keys) => {
    const parent = tree.getIn(keys.slice(0, -1), true);
    const node = yaml.isMap(parent)
      ? parent.items.find(({ key }) => `${key}` === keys.at(-1))?.key
      : tree.getIn(keys, true);
    return yaml.isNode(node) && node.range ? lineAt(text, node.range[0]) : undefined;
  });
}

export const tomlProblem = (error: unknown) =>
  messageOf(error).replace(/^Invalid TOML document: |\n.*/gs, "");

export function parseToml(source: string, path: string): Document {
  const text = withoutBom(source);
  let lines: Map<string, number> | undefined;
  try {
    return new Document(path, parse(text, { integersAsBigInt: "asNeeded" }), (keys) => {
      lines ??= tomlLines(text);
      return lines.get(keys.join("\0"));
    });
  } catch (error) {
    throw badConfig(
      path,
      error instanceof TomlError ? error.line : undefined,
      `it is not valid TOML (${tomlProblem(error)})`,
    );
  }
}

const KEY_PART = /[\w-]+|"[^"]*"|'[^']*'/g;
const HEADER_OR_KEY =
  /^\s*(?:(\[\[?)((?:[\w\s.-]|"[^"]*"|'[^']*')+)\]\]?\s*(?:#|$)|((?:[\w\s.-]|"[^"]*"|'[^']*')+)=)/;

/** The line on which each table and key first stands. The library keeps no places, and only messages need them. */
function tomlLines(text: string): Map<string, number> {
  const lines = new Map<string, number>();
  const counts = new Map<string, number>();
  let table: Keys = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [, brackets, header, key] = HEADER_OR_KEY.exec(line) ?? [];
    const keys: Keys = header ? [] : [...table];
    const parts = (header ?? key)?.match(KEY_PART) ?? [];
    for (const [at, part] of parts.entries()) {
      keys.push(part.replace(/^["']|["']$/g, ""));
      const id = keys.join("\0");
      if (brackets === "[[" && at === parts.length - 1) counts.set(id, (counts.get(id) ?? -1) + 1);
      if (counts.has(id)) keys.push(counts.get(id) as number);
      for (const each of [id, keys.join("\0")]) if (!lines.has(each)) lines.set(each, index + 1);
    }
    if (header) table = keys;
  }
  return lines;
}

export const PARSERS = { toml: parseToml, json: parseJsonc, yaml: parseYaml };
