// Types and worlds as WIT text.
import type { Graph, Item } from "./link/graph";
import type { FunctionType, Member, Resource, Type } from "./types";

const KEYWORDS = new Set(
  `as async bool borrow char constructor enum export f32 f64 flags from func future import include interface list map
  option own package record resource result s16 s32 s64 s8 static stream string tuple type u16 u32 u64 u8 use variant
  with world`.split(/\s+/),
);
const escaped = (name: string) => (KEYWORDS.has(name) ? `%${name}` : name);
const resourceName = ({ name }: Resource) => escaped(name ?? "unnamed");

/** The parts of a function's name, such as `[method]file.read`. */
export function partsOf(name: string): { role?: string; resource?: string; own: string } {
  const [, role, resource, own = "new"] = /^\[(\w+)\]([^.]+)(?:\.(.+))?$/.exec(name) ?? [];
  return role ? { role, resource, own } : { own: name };
}

function structure(type: Type): string {
  switch (type.kind) {
    case "list":
      return type.written
        ? formatType(type.element).replace("tuple", "map")
        : `list<${formatType(type.element)}>`;
    case "tuple":
      if (type.written && type.fields[0])
        return `list<${formatType(type.fields[0].type)}, ${type.fields.length}>`;
      return `tuple<${type.fields.map((field) => formatType(field.type)).join(", ")}>`;
    case "option":
    case "result": {
      const [first, second] = type.cases.map((item) => item.type && formatType(item.type));
      if (type.kind === "option") return `option<${second}>`;
      return second ? `result<${first ?? "_"}, ${second}>` : first ? `result<${first}>` : "result";
    }
    case "own":
      return resourceName(type.resource);
    case "borrow":
      return `borrow<${resourceName(type.resource)}>`;
    case "record":
      return `{ ${type.fields.map(formatMember).join(", ")} }`;
    case "flags":
      return `{ ${type.names.map(escaped).join(", ")} }`;
    case "variant":
    case "enum":
      return `{ ${type.cases.map((item) => escaped(item.name) + (item.type ? `(${formatType(item.type)})` : "")).join(", ")} }`;
    default:
      return type.kind;
  }
}

export const formatType = (type: Type): string => (type.name ? escaped(type.name) : structure(type));
export const formatMember = ({ name, type }: Member) => `${escaped(name)}: ${formatType(type)}`;

export function formatFunction({ params, result }: FunctionType): string {
  return `func(${params.map(formatMember).join(", ")})${result ? ` -> ${formatType(result)}` : ""}`;
}

function functionLine(name: string, type: FunctionType): string {
  const { role, own } = partsOf(name);
  if (role === "constructor") {
    const result = type.result?.kind === "own" ? undefined : type.result;
    return `${formatFunction({ ...type, result }).replace("func", "constructor")};`;
  }
  const params = type.params.slice(role === "method" ? 1 : 0);
  return `${escaped(own)}: ${role === "static" ? "static " : ""}${formatFunction({ ...type, params })};`;
}

const block = (head: string, lines: string[]) =>
  lines.length > 0 ? [`${head} {`, ...lines.map((line) => `  ${line}`), "}"] : [`${head};`];

function linesOf(items: Map<string, Item>, prefix: string, isKnown: (name: string) => boolean): string[] {
  return [...items].flatMap(([name, item]): string[] => {
    if (item.kind === "instance" && prefix)
      return block(prefix + name, isKnown(name) ? [] : linesOf(item.items, "", isKnown));
    if (item.kind === "function") return partsOf(name).role ? [] : [prefix + functionLine(name, item.type)];
    if (item.kind === "resource") {
      const functions = [...items].flatMap(([key, other]) =>
        other.kind === "function" && partsOf(key).resource === name ? functionLine(key, other.type) : [],
      );
      return block(`resource ${escaped(name)}`, functions);
    }
    if (!("flat" in item)) return [];
    const text = item.name === name ? structure(item) : formatType(item);
    return [
      text.startsWith("{") ? `${item.kind} ${escaped(name)} ${text}` : `type ${escaped(name)} = ${text};`,
    ];
  });
}

/** The world, with each interface written out where it is named, but for those that the host knows. */
export function formatWorld({ imports, exports }: Graph, isKnown: (name: string) => boolean): string[] {
  return [...linesOf(imports, "import ", isKnown), ...linesOf(exports, "export ", isKnown)];
}
