// The index spaces of one component or instance type, and the definitions that both can hold.
import type { Cursor } from "../../binary/cursor";
import * as wit from "../types";
import { ASYNC, type CoreInstance, type CoreItem, type Func, type Graph, type Item } from "./graph";

/** Core sorts are their own codes; the others are set apart from them. */
export const Sort = {
  coreFunc: 0x00,
  coreMemory: 0x02,
  coreType: 0x10,
  module: 0x11,
  coreInstance: 0x12,
  func: 0x101,
  value: 0x102,
  type: 0x103,
  component: 0x104,
  instance: 0x105,
} as const;

const PRIMITIVES = Object.keys(wit.PRIMITIVES) as wit.Primitive[];
/** Those written in place can share these. One that is defined may get a name, so it needs its own. */
const UNNAMED = PRIMITIVES.map(wit.primitive);
const ERROR_CONTEXT = 0x64;
const LABEL = /^[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*$/;
/** A label, a resource's function, or an interface such as wasi:io/poll@0.2.0. */
const NAME =
  /^(\[constructor\][A-Za-z][A-Za-z0-9-]*|\[(method|static)\][A-Za-z][A-Za-z0-9-]*\.[A-Za-z][A-Za-z0-9-]*|[A-Za-z][A-Za-z0-9-]*((:[A-Za-z0-9-]+)+(\/[A-Za-z][A-Za-z0-9-]*)+(@[A-Za-z0-9.+-]+)?)?)$/;

/** Names become keys of Lua tables, and text in reports and annotations. */
function checked(name: string, shape: RegExp, from: Cursor): string {
  if (name.startsWith("[async")) throw new Error(ASYNC);
  if (name.length > 1000 || !shape.test(name))
    throw from.malformed(`${JSON.stringify(name.slice(0, 60))}, which is no WIT name,`);
  return name;
}

export function readName(from: Cursor): string {
  const form = from.byte();
  const name = checked(from.name(), NAME, from);
  if (form === 2) from.list(() => [from.byte(), from.name()]);
  return name;
}

export function readSort(from: Cursor): number {
  const code = from.byte();
  const sort = code === 0 ? from.byte() : 0x100 + code;
  if (sort === Sort.value) throw new Error("passes values between components, which is not supported");
  return sort;
}

const unbound = (): never => {
  throw new Error("a function's type was used as the function");
};

/** A component instance, which may define resources. */
interface Owner {
  id: number;
  graph: Graph;
}

export class Scope {
  private readonly spaces = new Map<number, unknown[]>();

  constructor(private readonly outer?: Scope) {}

  add(sort: number, item: Item | CoreItem | CoreInstance): void {
    const space = this.spaces.get(sort);
    if (space) space.push(item);
    else this.spaces.set(sort, [item]);
  }

  /** Reads an index, and gives what it stands for. */
  read<T = Item>(sort: number, from: Cursor, index = from.unsigned()): T {
    const item = this.spaces.get(sort)?.[index];
    if (item === undefined) throw from.malformed(`the unknown index ${index}`);
    return item as T;
  }

  expect<K extends Item["kind"]>(sort: number, kind: K, from: Cursor): Extract<Item, { kind: K }> {
    const item = this.read(sort, from);
    if (item.kind !== kind) throw from.malformed(`a ${item.kind} in the place of a ${kind}`);
    return item as Extract<Item, { kind: K }>;
  }

  alias(from: Cursor): void {
    const sort = readSort(from);
    const target = from.byte();
    if (target === 0) {
      const item = this.expect(Sort.instance, "instance", from).items.get(from.name());
      if (!item) throw from.malformed("an alias of nothing");
      this.add(sort, item);
    } else if (target === 1) {
      this.add(sort, this.read<CoreInstance>(Sort.coreInstance, from)(from.name()));
    } else {
      let scope: Scope | undefined = this;
      for (let count = from.unsigned(); scope && count > 0; count--) scope = scope.outer;
      if (!scope) throw from.malformed("an alias of nothing");
      if (sort === Sort.coreType) from.unsigned();
      else this.add(sort, scope.read(sort, from));
    }
  }

  /** What an import or an export is declared as. Its functions have types, and cannot be called. */
  described(from: Cursor): [number, Item] {
    const sort = readSort(from);
    if (sort === Sort.func)
      return [
        sort,
        { kind: "function", type: this.expect(Sort.type, "func", from), bind: unbound } satisfies Func,
      ];
    if (sort === Sort.instance) return [sort, this.expect(Sort.type, "instance", from)];
    if (sort === Sort.type) return [sort, from.byte() === 0 ? this.read(sort, from) : { kind: "resource" }];
    from.unsigned();
    return [sort, { kind: "ignored" }];
  }

  /** Reads the definition of a type. `owner` is the component instance that it stands in. */
  define(from: Cursor, owner?: Owner): void {
    this.add(Sort.type, this.definition(from, owner));
  }

  private definition(from: Cursor, owner: Owner | undefined): Item {
    const label = () => checked(from.name(), LABEL, from);
    const type = () => this.valueType(from);
    const maybe = () => (from.byte() === 0 ? undefined : type());
    const member = () => ({ name: label(), type: type() });
    function some<T>(item: () => T): T[] {
      const items = from.list(item);
      if (items.length === 0) throw from.malformed("an empty type");
      return items;
    }

    const code = from.byte();
    switch (code) {
      case 0x72:
        return wit.fieldsOf("record", some(member));
      case 0x6f:
        return wit.fieldsOf(
          "tuple",
          some(type).map((item, index) => ({ name: `${index}`, type: item })),
        );
      case 0x71:
        return wit.casesOf(
          "variant",
          some(() => {
            const item = { name: label(), type: maybe() };
            // Early versions let a case refine another.
            if (from.byte() !== 0) from.unsigned();
            return item;
          }),
        );
      case 0x6d:
        return wit.casesOf(
          "enum",
          some(() => ({ name: label(), type: undefined })),
        );
      case 0x6b:
        return wit.casesOf("option", [
          { name: "none", type: undefined },
          { name: "some", type: type() },
        ]);
      case 0x6a:
        return wit.casesOf("result", [
          { name: "ok", type: maybe() },
          { name: "err", type: maybe() },
        ]);
      case 0x70:
        return wit.listOf(type());
      case 0x6e:
        return wit.flagsOf(some(label));
      case 0x69:
      case 0x68:
        return wit.handleOf(code === 0x69 ? "own" : "borrow", this.expect(Sort.type, "resource", from));
      case 0x40: {
        const params = from.list(member);
        if (from.byte() === 0) return { kind: "func", params, result: type() };
        if (from.byte() !== 0) throw new Error("has named results, which WIT has dropped; build it again");
        return { kind: "func", params, result: undefined };
      }
      case 0x3f: {
        if (from.valueType() !== "i32") throw from.malformed("a resource that is no i32");
        const resource: wit.Resource = { kind: "resource", owner: owner?.id };
        if (from.byte() !== 0) owner?.graph.destructors.set(resource, this.read(Sort.coreFunc, from));
        return resource;
      }
      case 0x41:
      case 0x42:
        return new Scope(this).declarations(from);
      case 0x3e:
      case 0x43:
      case 0x65:
      case 0x66:
        throw new Error(ASYNC);
      case 0x63:
      case 0x67:
        throw new Error("uses maps or lists of a fixed length, which are not supported; use list<T>");
      default:
        return this.primitive(code, from);
    }
  }

  private declarations(from: Cursor): Item {
    const items = new Map<string, Item>();
    from.list(() => {
      const code = from.byte();
      if (code === 0) throw new Error("imports a core module, which is not supported; compose the two first");
      if (code === 1) return this.define(from);
      if (code === 2) return this.alias(from);
      const name = readName(from);
      const [sort, item] = this.described(from);
      this.add(sort, item);
      items.set(name, item);
    });
    return { kind: "instance", items };
  }

  private primitive(code: number, from: Cursor): wit.Type {
    if (code === ERROR_CONTEXT) throw new Error(ASYNC);
    const kind = PRIMITIVES[0x7f - code];
    if (!kind) throw from.malformed(`the unknown type 0x${code.toString(16)}`);
    return wit.primitive(kind);
  }

  private valueType(from: Cursor): wit.Type {
    const index = from.signed();
    if (index < 0) return UNNAMED[-1 - index] ?? this.primitive(index + 0x80, from);
    const item = this.read(Sort.type, from, index);
    if (!("flat" in item)) throw from.malformed(`a ${item.kind} in the place of a value's type`);
    return item;
  }
}
