import { Reader } from "./reader";
import { decodeText } from "./text";
import { Writer } from "./writer";

export enum Kind {
  Null,
  Boolean,
  Number,
  String,
  List,
  Dict,
}

/** A value of any type. It is kept as JSON, and only the parts that are asked for are decoded. */
export class Value {
  protected json: Writer = new Writer();

  /** The value for a number, boolean, string, array, map or instance of one of the module's classes. */
  static from<T>(value: T): Value {
    const result = new Value();
    result.json.value<T>(value);
    return result;
  }

  /** JSON's null, which is `vim.NIL` inside a Lua table. */
  static nil(): Value {
    return new Value();
  }

  private reader(): Reader {
    const json = this.json;
    if (json.size === 0) json.text("null");
    return new Reader(json.buffer, json.start, json.start + json.size);
  }

  get kind(): Kind {
    const code = this.reader().peek();
    if (code === 0x6e) return Kind.Null;
    if (code === 0x74 || code === 0x66) return Kind.Boolean;
    if (code === 0x22) return Kind.String;
    if (code === 0x5b) return Kind.List;
    return code === 0x7b ? Kind.Dict : Kind.Number;
  }

  get isNull(): bool {
    return this.kind === Kind.Null;
  }

  /** Decodes the value. If it is no `T`, the call ends with an error. */
  as<T>(): T {
    return this.reader().expect<T>();
  }

  /** Decodes the value, or gives `fallback` if it is no `T`. */
  or<T>(fallback: T): T {
    const reader = this.reader();
    const value = reader.value<T>();
    return reader.error === null ? value : fallback;
  }

  /** A dictionary's member, or a null value. */
  get(key: string): Value {
    const reader = this.reader();
    if (reader.openObject()) {
      for (; reader.more(); reader.skip()) if (reader.expect<string>() === key) return reader.value<Value>();
    }
    return new Value();
  }

  /** A list's item, counted from 0, or a null value. To visit all of them, use `as<Value[]>()`. */
  at(index: i32): Value {
    const reader = this.reader();
    if (reader.peek() === 0x5b) {
      for (reader.at++; reader.more(); reader.skip()) if (index-- === 0) return reader.value<Value>();
    }
    return new Value();
  }

  /** The value's JSON. */
  toString(): string {
    const reader = this.reader();
    return decodeText(reader.at, reader.end, false);
  }

  __writeJson(writer: Writer): void {
    if (this.json.size === 0) writer.text("null");
    else writer.copy(this.json.start, this.json.size);
  }

  __readJson(reader: Reader): void {
    reader.peek();
    const start = reader.at;
    reader.skip();
    this.json.size = 0;
    this.json.copy(start, <i32>(reader.at - start));
  }
}

/** A dictionary, built member by member. */
export class Dict extends Value {
  constructor() {
    super();
    this.json.text("{}");
  }

  set<T>(key: string, value: T): Dict {
    this.json.size--;
    this.json.member<T>(key, value);
    this.json.byte(0x7d);
    return this;
  }

  __copy(): Dict {
    const copy = new Dict();
    copy.json.size = 0;
    this.__writeJson(copy.json);
    return copy;
  }
}

/** A list whose items may differ in type. */
export class List extends Value {
  constructor() {
    super();
    this.json.text("[]");
  }

  add<T>(value: T): List {
    this.json.size--;
    this.json.item<T>(value);
    this.json.byte(0x5d);
    return this;
  }

  /** Writes the items alone, at the end of a list that is open. */
  __writeItems(writer: Writer): void {
    if (this.json.size === 2) return;
    writer.byte(0x2c);
    writer.copy(this.json.start + 1, this.json.size - 2);
  }
}

/** Starts a dictionary: `dict().set("end_col", 4).set("hl_group", "Todo")`. */
export function dict(): Dict {
  return new Dict();
}

/** Starts a list: `list().add("text").add(1)`. */
export function list(): List {
  return new List();
}
