// Values as JSON for lua/wasm_nvim/codecs/wit.lua, with a byte to a character. A table with the key "$", which no
// WIT name can be, marks what JSON lacks.
import { isBytes, optional, type Type, tagged } from "../types";
import { snake } from "./names";
import type { Objects } from "./objects";

const EXACT = 2 ** 53;

const quoted = (bytes: Buffer) => JSON.stringify(bytes.toString("latin1"));
const fieldOf = (value: unknown, name: string) => (value as Record<string, unknown>)[name];

export class ToLua {
  private marked = false;
  private classes: Map<unknown, number> | undefined;
  private readonly described: string[] = [];
  /** The objects that Lua has only for the length of a call. */
  readonly lent: number[] = [];

  constructor(private readonly objects: Objects) {}

  /** One value is its JSON. With marks it is `!` and then `[classes, value]`. */
  finish(json: string): Buffer {
    return Buffer.from(this.marked ? `![[${this.described.join()}],${json}]` : json, "latin1");
  }

  json(type: Type, value: unknown): string {
    switch (type.kind) {
      case "string":
        return quoted(value as Buffer);
      case "char":
        return quoted(Buffer.from(String.fromCodePoint(value as number)));
      case "s64":
      case "u64":
        return (value as bigint) > EXACT || (value as bigint) < -EXACT ? `"${value}"` : `${value}`;
      case "f32":
      case "f64":
        if (!Number.isFinite(value)) return this.mark(`"${value}"`);
        // Some Neovims read a whole number as an integer, which has no -0 and ends at 2^63.
        return Object.is(value, -0)
          ? "-0.0"
          : Number.isInteger(value)
            ? (value as number).toExponential()
            : `${value}`;
      case "list":
        if (isBytes(type)) return quoted(value as Buffer);
        return `[${(value as unknown[]).map((item) => this.json(type.element, item)).join()}]`;
      case "tuple":
        return `[${type.fields.map((field) => this.json(field.type, fieldOf(value, field.name))).join()}]`;
      case "record":
        return `{${type.fields.flatMap((field) => this.entry(snake(field.name), field.type, fieldOf(value, field.name))).join()}}`;
      case "flags":
        return `{${type.names.map((name) => `"${snake(name)}":${fieldOf(value, name) === true}`).join()}}`;
      case "variant":
      case "enum":
      case "option":
      case "result": {
        const some = optional(type);
        if (some) return value === undefined ? "null" : this.json(some, value);
        const { tag, value: inner } = tagged(type, value);
        if (type.kind === "enum") return `"${snake(tag)}"`;
        const found = type.cases.find(({ name }) => name === tag)?.type;
        return `{${[`"tag":"${snake(tag)}"`, ...(found ? this.entry("value", found, inner) : [])].join()}}`;
      }
      case "own":
      case "borrow": {
        const { resource } = type;
        if (resource.owner === undefined && typeof value === "number") return `${value}`;
        this.classes ??= new Map();
        if (!this.classes.has(resource))
          this.classes.set(resource, this.described.push(JSON.stringify(this.objects.classOf(resource))));
        const id = this.objects.add(resource, value, type.kind === "borrow");
        if (type.kind === "borrow") this.lent.push(id);
        return this.mark(`${id},"class":${this.classes.get(resource)}`);
      }
      default:
        return `${value}`;
    }
  }

  /** A field that is nil is left out. */
  private entry(key: string, type: Type, value: unknown): string[] {
    return value === undefined ? [] : [`"${key}":${this.json(type, value)}`];
  }

  private mark(content: string): string {
    this.marked = true;
    return `{"$":${content}}`;
  }
}
