// Lua's values, checked against WIT types. Nothing reaches the guest until all of them have passed.
import { isUtf8 } from "node:buffer";
import { type Cases, isBytes, optional, type Type, untagged } from "../types";
import { formatType } from "../wit";
import { snake } from "./names";
import type { Held, Objects } from "./objects";

/** A value as Lua has it. A string is a Buffer, a LuaJIT integer a bigint, and a table a Map or, if a list, an array. */
export type LuaValue = undefined | boolean | number | bigint | Buffer | LuaValue[] | Table | Opaque;
type Table = Map<string | number, LuaValue>;

/** One of the guest's objects, or else something that has only a description. */
export class Opaque {
  constructor(
    readonly what: string,
    readonly id?: number,
  ) {}
}

const EXACT = 2 ** 53;
const WORDS: Record<string, number> = { nan: Number.NaN, inf: Infinity, "-inf": -Infinity };
const SEMICOLON = 0x3b;

/** Reads what lua/wasm_nvim/codecs/wit.lua writes. */
export function parseValues(bytes: Buffer): LuaValue[] {
  let at = 0;
  function next(): LuaValue {
    const start = at;
    let whole = 0;
    for (at++; at < bytes.length && bytes[at] !== SEMICOLON; at++) {
      const digit = (bytes[at] as number) - 48;
      whole = digit >= 0 && digit <= 9 && at - start < 16 ? whole * 10 + digit : Number.NaN;
    }
    const end = at++;
    const word = () => bytes.toString("latin1", start + 1, end);
    const many = <T>(item: () => T) => Array.from({ length: whole }, item);
    switch (String.fromCharCode(bytes[start] as number)) {
      case "n":
        return Number.isNaN(whole) ? (WORDS[word()] ?? Number(word())) : whole;
      case "s":
        at += whole;
        return bytes.subarray(end + 1, at);
      case "b":
        return whole === 1;
      case "#":
        return BigInt(word());
      case "[":
        return many(next);
      case "{":
        return new Map(
          many(() => {
            const key = next();
            return [
              typeof key === "number" ? key : key instanceof Buffer ? key.toString() : `(${described(key)})`,
              next(),
            ];
          }),
        );
      case "o":
        return new Opaque("an object", whole);
      case "?":
        return new Opaque(word());
      default:
        return undefined;
    }
  }
  const values: LuaValue[] = [];
  while (at < bytes.length) values.push(next());
  return values;
}

function described(value: LuaValue): string {
  if (value instanceof Opaque) return value.what;
  if (value instanceof Buffer) return value.length > 40 ? "a long string" : JSON.stringify(value.toString());
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return value instanceof Map ? "a table" : `${value ?? "nil"}`;
}

export class Mismatch extends Error {
  /** From the argument down to the part that is wrong. */
  path = "";
}

function mismatch(type: Type, value: LuaValue, hint = ""): never {
  throw new Mismatch(`must be ${formatType(type)}${hint && ` (${hint})`}, but is ${described(value)}`);
}

const choices = (names: string[]) =>
  names.slice(0, 20).map(snake).join(", ") + (names.length > 20 ? ", ..." : "");

function integer(type: Type, value: LuaValue): number | bigint {
  const bits = type.size * 8;
  const least = type.kind.startsWith("s") ? -(2 ** (bits - 1)) : 0;
  const beyond = least + 2 ** bits;
  const digits =
    bits === 64 && value instanceof Buffer && value.length <= 40 && /^-?\d+$/.test(value.toString());
  const whole = digits ? BigInt(`${value}`) : value;
  if (typeof whole !== "bigint" && !Number.isInteger(whole)) mismatch(type, value);
  const number = whole as number | bigint;
  if (number < least || number >= beyond) mismatch(type, value, `${BigInt(least)} to ${BigInt(beyond) - 1n}`);
  if (typeof number === "number" && Math.abs(number) > EXACT)
    mismatch(type, value, "past 2^53, a decimal string");
  return bits === 64 ? BigInt(number) : Number(number);
}

/** Converts the values of one call. */
export class FromLua {
  /** Each object that was met, and whether the guest takes it over. */
  private used: Map<number, boolean> | undefined;

  constructor(private readonly objects: Objects) {}

  /** Lua loses the objects that it has passed as owned. Gives those that it has lent. */
  commit(): Held[] {
    const lent: Held[] = [];
    for (const [id, moved] of this.used ?? []) {
      if (moved) this.objects.held.delete(id);
      else lent.push(this.objects.held.get(id) as Held);
    }
    return lent;
  }

  at(step: string | number, type: Type, value: LuaValue): unknown {
    try {
      return this.convert(type, value);
    } catch (error) {
      if (error instanceof Mismatch)
        error.path = (typeof step === "number" ? `[${step}]` : step) + error.path;
      throw error;
    }
  }

  private convert(type: Type, value: LuaValue): unknown {
    switch (type.kind) {
      case "bool":
        return typeof value === "boolean" ? value : mismatch(type, value);
      case "f32":
      case "f64":
        if (typeof value !== "number") mismatch(type, value);
        if (type.kind === "f32" && Number.isFinite(value) !== Number.isFinite(Math.fround(value)))
          mismatch(type, value, "up to 3.4e38");
        return value;
      case "string":
        if (!(value instanceof Buffer)) mismatch(type, value);
        return isUtf8(value) ? value : mismatch(type, new Opaque("not UTF-8"));
      case "char": {
        const text = value instanceof Buffer && value.length <= 4 && isUtf8(value) ? value.toString() : "";
        return [...text].length === 1
          ? text.codePointAt(0)
          : mismatch(type, value, "a string of one code point");
      }
      case "list": {
        if (isBytes(type)) return value instanceof Buffer ? value : mismatch(type, value, "a string");
        if (!Array.isArray(value))
          mismatch(type, value, value instanceof Map ? "with vim.NIL for a hole" : "");
        return value.map((item, index) => this.at(index + 1, type.element, item));
      }
      case "tuple": {
        const keys = type.fields.map((_, index) => index + 1);
        const table = this.table(type, value, keys);
        return type.fields.map((field, index) => this.at(index + 1, field.type, table.get(index + 1)));
      }
      case "record": {
        const keys = type.fields.map(({ name }) => snake(name));
        const table = this.table(type, value, keys);
        return Object.fromEntries(
          type.fields.map((field, index) => [
            field.name,
            this.at(`.${keys[index]}`, field.type, table.get(`${keys[index]}`)),
          ]),
        );
      }
      case "flags": {
        const table = this.table(type, value, type.names.map(snake));
        for (const [key, flag] of table)
          if (typeof flag !== "boolean")
            mismatch(type, new Opaque(`a table whose ${key} is ${described(flag)}`), "booleans");
        return Object.fromEntries(type.names.map((name) => [name, table.get(snake(name)) === true]));
      }
      case "variant":
      case "enum":
      case "option":
      case "result":
        return this.choice(type, value);
      case "own":
      case "borrow": {
        // What stands for a resource of the `imports` option is up to Lua.
        if (type.resource.owner === undefined && typeof value === "number") return value;
        const id = value instanceof Opaque ? value.id : undefined;
        if (id === undefined) mismatch(type, value);
        const held =
          this.objects.held.get(id) ?? mismatch(type, new Opaque("one that was dropped or given away"));
        if (held.resource !== type.resource) mismatch(type, new Opaque(`a ${held.resource.name}`));
        if (type.kind === "own" && (held.borrowed || held.loans > 0))
          mismatch(
            type,
            new Opaque(held.borrowed ? "one that Lua has only borrowed" : "one that is lent to a call"),
          );
        this.used ??= new Map();
        if (this.used.get(id) || (type.kind === "own" && this.used.has(id)))
          mismatch(type, new Opaque("one that this call also gives away"));
        this.used.set(id, type.kind === "own");
        return held.rep;
      }
      default:
        return integer(type, value);
    }
  }

  private table(type: Type, value: LuaValue, keys: (string | number)[]): Table {
    const table = Array.isArray(value) ? new Map(value.map((item, index) => [index + 1, item])) : value;
    const hint = () => `{ ${choices(keys.map(String))} }`;
    if (!(table instanceof Map)) mismatch(type, value, hint());
    for (const key of table.keys())
      if (!keys.includes(key)) mismatch(type, new Opaque(`a table with the key ${key}`), hint());
    return table;
  }

  private choice(type: Cases, value: LuaValue): unknown {
    const some = optional(type);
    if (some) return value === undefined ? undefined : this.convert(some, value);
    const table = type.kind === "enum" ? undefined : this.table(type, value, ["tag", "value"]);
    const tag = table ? table.get("tag") : value;
    const text = tag instanceof Buffer && tag.toString();
    const found = type.cases.find(({ name }) => snake(name) === text);
    const names = () => choices(type.cases.map(({ name }) => name));
    if (!found)
      mismatch(
        type,
        table ? new Opaque(`a table whose tag is ${described(tag)}`) : value,
        `one of ${names()}`,
      );
    const inner = table?.get("value");
    if (!found.type && inner !== undefined)
      mismatch(type, new Opaque(`a ${text} with a value, which it has none of`));
    return untagged(type, found.name, found.type && this.at(".value", found.type, inner));
  }
}
