// Lua's values, as lua/wasm_nvim/codecs/values.lua writes and reads them: a line of JSON, then the strings that
// it lists by length. An object with the key MARK stands for one of those strings, or for an object that Lua holds.
import { bufferOf, GuestArray } from "./memory";
import { host } from "./natives";
import type { Parameter } from "./signature";
import { encode, joined, wellFormed } from "./text";

const MARK = "wasm_nvim:mark";
const NEWLINE = 10;

/** The glue's classes by their prototypes, with the names of their methods. */
export const classes = new Map<object, { name: string; methods: string[] }>();
const held = new Map<number, object>();
let lastHeld = 0;

function argumentOf(bytes: Uint8Array<ArrayBuffer>, parameter: Parameter | undefined): unknown {
  const text = parameter?.kind === "bytes" ? undefined : host.decode(bytes.buffer, 0);
  if (text === undefined && parameter?.kind === "string")
    throw new TypeError(`the argument ${parameter.name} is not UTF-8`);
  return text ?? bytes;
}

export function decodeArguments(payload: ArrayBuffer, parameters: (Parameter | undefined)[]): unknown[] {
  const all = new Uint8Array(payload);
  let at = all.indexOf(NEWLINE);
  const line = host.decode(payload.slice(0, at++), 0);
  if (line === undefined) throw new TypeError("a string inside a table is not UTF-8");
  const revive = (_: string, value: Record<string, unknown> | null) =>
    value?.[MARK] === "object" ? held.get(value.id as number) : value;
  const { values, lengths, released } = JSON.parse(line, line.includes('"object"') ? revive : undefined);
  for (const id of released) held.delete(id);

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

export function encodeResult(result: unknown): Uint8Array[] {
  const strings: Uint8Array[] = [];
  const methods: Record<string, string[]> = {};
  const string = (bytes: Uint8Array) => ({ [MARK]: "string", index: strings.push(bytes) });

  function simplified(value: unknown): unknown {
    if (typeof value === "string") return wellFormed(value);
    if (typeof value === "bigint") return value > 2 ** 53 || value < -(2 ** 53) ? `${value}` : Number(value);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const known = classes.get(Object.getPrototypeOf(value));
    if (known) {
      methods[known.name] = known.methods;
      held.set(++lastHeld, value);
      return { [MARK]: "object", id: lastHeld, class: known.name };
    }
    if (value instanceof Uint8Array || value instanceof ArrayBuffer)
      return string(new Uint8Array(bufferOf(value)));
    if (value instanceof Map) return Object.fromEntries(value);
    if (value instanceof Set || value instanceof GuestArray || ArrayBuffer.isView(value))
      return [...(value as Iterable<unknown>)];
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
  return [encode(`${head.slice(0, -1)},"values":${value}}\n`), joined(strings)];
}
