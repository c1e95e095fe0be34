// Lua's values, as lua/wasm_nvim/codecs/values.lua writes and reads them: a line of JSON, then the strings that
// it lists by length. An object with the key MARK stands for one of those strings, or for an object that Lua holds.
import { methodsOf, type Parameter } from "./signature";

const MARK = "wasm_nvim:mark";
const NEWLINE = 10;
/** The class of an object whose own class the package does not export. */
const UNNAMED = "object";

/** The package's classes by their prototypes, with the names of their methods. */
export const classes = new Map<object, { name: string; methods: string[] }>();
const held = new Map<number, object>();
let lastHeld = 0;
let releasedCount = 0;

/** How many objects Lua has let go of since this was last asked. */
export function takeReleased(): number {
  const count = releasedCount;
  releasedCount = 0;
  return count;
}

const encode = (text: string) => new TextEncoder().encode(text);

/** Nothing for bytes that are not UTF-8. */
function decode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function joined(parts: Uint8Array[]): Uint8Array {
  const all = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

function argumentOf(bytes: Uint8Array<ArrayBuffer>, parameter: Parameter | undefined): unknown {
  const text = parameter?.kind === "bytes" ? undefined : decode(bytes);
  if (text === undefined && parameter?.kind === "string")
    throw new TypeError(`the argument ${parameter.name} is not UTF-8`);
  return text ?? bytes;
}

export function decodeArguments(all: Uint8Array, parameters: (Parameter | undefined)[]): unknown[] {
  let at = all.indexOf(NEWLINE);
  const line = decode(all.subarray(0, at++));
  if (line === undefined) throw new TypeError("a string inside a table is not UTF-8");
  const revive = (_: string, value: Record<string, unknown> | null) =>
    value?.[MARK] === "object" ? held.get(value.id as number) : value;
  const { values, lengths, released } = JSON.parse(line, line.includes('"object"') ? revive : undefined);
  for (const id of released) held.delete(id);
  releasedCount += released.length;

  const args = (values as (Record<string, unknown> | null)[]).map((value, index) => {
    if (value?.[MARK] !== "string") return value ?? undefined;
    const start = at;
    at += lengths.shift();
    return argumentOf(all.slice(start, at), parameters[index]);
  });
  // Glue would copy a number or nil as a string of no length, or fail with no word of which argument it was.
  for (const [index, parameter] of parameters.entries()) {
    const absent = args[index] === undefined && parameter?.optional;
    if (parameter?.kind === "string" && typeof args[index] !== "string" && !absent)
      throw new TypeError(`the argument ${parameter.name} must be a string`);
  }
  return args;
}

/** A result that would lose its functions if it crossed as data. Within a result, such an object is only data. */
function unnamedClassOf(result: unknown): { name: string; methods: string[] } | undefined {
  if (Object(result) !== result || "toJSON" in (result as object) || result instanceof Error)
    return undefined;
  const isCollection =
    [Array, Map, Set, ArrayBuffer].some((kind) => result instanceof kind) || ArrayBuffer.isView(result);
  const methods = isCollection ? [] : methodsOf(result as object).map(([name]) => name);
  return methods.length > 0 || typeof result === "function" ? { name: UNNAMED, methods } : undefined;
}

export function encodeResult(result: unknown): Uint8Array {
  const strings: Uint8Array[] = [];
  const methods: Record<string, string[]> = {};
  const string = (bytes: Uint8Array) => ({ [MARK]: "string", index: strings.push(bytes) });

  function simplified(value: unknown): unknown {
    if (typeof value === "string") return (value as string & { toWellFormed(): string }).toWellFormed();
    if (typeof value === "bigint") return value > 2 ** 53 || value < -(2 ** 53) ? `${value}` : Number(value);
    if (Object(value) !== value || Array.isArray(value)) return value;
    const known =
      classes.get(Object.getPrototypeOf(value)) ?? (value === result ? unnamedClassOf(value) : undefined);
    if (known) {
      methods[known.name] = known.methods;
      held.set(++lastHeld, value as object);
      return { [MARK]: "object", id: lastHeld, class: known.name };
    }
    if (value instanceof Uint8Array || value instanceof ArrayBuffer)
      return string(new Uint8Array(value as Uint8Array));
    if (value instanceof Map) return Object.fromEntries(value);
    if (value instanceof Set || ArrayBuffer.isView(value)) return [...(value as Iterable<unknown>)];
    if (value instanceof Date) return value.toJSON();
    return value instanceof Error ? { message: value.message } : value;
  }

  // The second argument of a replacer has been through toJSON, which some classes have.
  const value = JSON.stringify(
    [typeof result === "string" ? string(encode(result)) : result],
    function (key) {
      return simplified(this[key]);
    },
  );
  const head = JSON.stringify({ lengths: strings.map(({ length }) => length), methods });
  return joined([encode(`${head.slice(0, -1)},"values":${value}}\n`), ...strings]);
}
