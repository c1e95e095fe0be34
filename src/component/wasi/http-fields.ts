// The `fields` resource of wasi:http. Values are bytes, one to a character.
import { Failed, type Functions } from "./preview1";

const LARGEST = 256 * 1024;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export class Fields {
  constructor(
    public entries: [string, string][] = [],
    readonly frozen = false,
  ) {}

  named(name: Buffer): string[] {
    const wanted = `${name}`.toLowerCase();
    return this.entries.flatMap(([key, value]) => (key.toLowerCase() === wanted ? value : []));
  }

  change(name: Buffer, values: Buffer[], keeping: boolean): void {
    const [key, texts] = [`${name}`, values.map((value) => value.toString("latin1"))];
    if (this.frozen) throw new Failed({ tag: "immutable" });
    if (!TOKEN.test(key) || texts.some((text) => /[\0\r\n]/.test(text)))
      throw new Failed({ tag: "invalid-syntax" });
    const kept = this.entries.filter(([other]) => keeping || other.toLowerCase() !== key.toLowerCase());
    this.entries = [...kept, ...texts.map((text): [string, string] => [key, text])];
    if (this.entries.reduce((sum, [one, other]) => sum + one.length + other.length, 0) > LARGEST)
      throw new Error(`its HTTP headers are over the limit of ${LARGEST / 1024} KiB`);
  }
}

const bytesOf = (text: string) => Buffer.from(text, "latin1");

export const FIELDS: Functions = {
  "[constructor]fields": () => new Fields(),
  "[static]fields.from-list"(entries: [Buffer, Buffer][]) {
    const fields = new Fields();
    for (const [name, value] of entries) fields.change(name, [value], true);
    return fields;
  },
  "[method]fields.get": (fields: Fields, name: Buffer) => fields.named(name).map(bytesOf),
  "[method]fields.has": (fields: Fields, name: Buffer) => fields.named(name).length > 0,
  "[method]fields.set": (fields: Fields, name: Buffer, values: Buffer[]) =>
    fields.change(name, values, false),
  "[method]fields.delete": (fields: Fields, name: Buffer) => fields.change(name, [], false),
  "[method]fields.append": (fields: Fields, name: Buffer, value: Buffer) =>
    fields.change(name, [value], true),
  "[method]fields.entries": ({ entries }: Fields) =>
    entries.map(([name, value]) => [bytesOf(name), bytesOf(value)]),
  "[method]fields.clone": ({ entries }: Fields) => new Fields(entries),
};
