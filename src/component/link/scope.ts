// The index spaces of one component, or of the type of an instance or a component, and what all three can hold.
import type { Cursor } from "../../binary/cursor";
import { skipCoreType } from "../../binary/read";
import { Holds } from "../types";
import { readDefinition } from "./definitions";
import { sameType } from "./equal";
import type { CoreInstance, CoreItem, Instance, Item, Shape } from "./graph";
import { addOnce, readName } from "./names";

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

/** A type is read again for each use, and types that use each other twice would double the work at each level. */
const MOST_DECLARATIONS = 1_000_000;
const KINDS: Partial<Record<Item["kind"], number>> = {
  function: Sort.func,
  instance: Sort.instance,
  module: Sort.module,
  component: Sort.component,
};

const sortOf = (item: Item): number => KINDS[item.kind] ?? Sort.type;

export function readSort(from: Cursor): number {
  const code = from.byte();
  const sort = code === 0 ? from.byte() : 0x100 + code;
  if (sort === Sort.value) throw new Error("passes values between components, which is not supported");
  return sort;
}

function usesResource(item: Item): boolean {
  if (item.kind === "func")
    return [item.result, ...item.params.map(({ type }) => type)].some((type) => type && usesResource(type));
  if ("flat" in item) return (item.holds & (Holds.OWN | Holds.BORROW)) !== 0;
  return "usesResource" in item ? item.usesResource : item.kind === "resource";
}

const unbound = (): never => {
  throw new Error("a function's type was used as the function");
};

/** What an instance or a component has under a name that its type declares. */
export function provided(items: Map<string, Item> | undefined, name: string, from: Cursor): Item | undefined {
  if (items && !items.has(name)) throw from.malformed(`nothing for ${name}`);
  return items?.get(name);
}

export class Scope {
  private readonly spaces = new Map<number, unknown[]>();
  private readonly count: { declarations: number };
  /** It has taken a resource, or a type that holds one, from an outer scope. */
  private usesResource = false;

  constructor(
    private readonly of: "component" | "type",
    private readonly outer?: Scope,
  ) {
    this.count = outer?.count ?? { declarations: 0 };
  }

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
    const target = from.choice(3);
    if (target === 0) {
      const item = this.expect(Sort.instance, "instance", from).items.get(from.name());
      if (!item || sortOf(item) !== sort) throw from.malformed("an alias of nothing");
      this.add(sort, item);
    } else if (target === 1) {
      if (sort >= Sort.coreType) throw from.malformed("an alias of nothing");
      this.add(sort, this.read<CoreInstance>(Sort.coreInstance, from)(from.name()));
    } else this.outerAlias(sort, from);
  }

  /**
   * Reads what an import or an export is declared as.
   * @param actual what is given for it, which must fit. Without it, the result's functions cannot be called, and
   * each of its resources is a new one.
   */
  described(from: Cursor, name: string, actual?: Item): [number, Item] {
    const sort = readSort(from);
    const mismatch = () => from.malformed(`${name} is not of the type that it is declared to have`);
    if (actual && sortOf(actual) !== sort) throw mismatch();
    switch (sort) {
      case Sort.func: {
        const type = this.expect(Sort.type, "func", from);
        if (actual?.kind === "function" && !sameType(type, actual.type)) throw mismatch();
        // The two types are alike in all but their names, and the declared ones are those that an interface exports.
        return [sort, { kind: "function", bind: unbound, ...(actual?.kind === "function" && actual), type }];
      }
      case Sort.type: {
        const equal = from.choice(2) === 0 ? this.read(sort, from) : undefined;
        if (actual && !(equal ? sameType(equal, actual) : actual.kind === "resource")) throw mismatch();
        return [sort, actual ?? equal ?? { kind: "resource" }];
      }
      case Sort.instance:
        return [sort, this.expect(Sort.type, "instance type", from).match(actual as Instance | undefined)];
      case Sort.component: {
        const { match } = this.expect(Sort.type, "component type", from);
        const inner = actual?.kind === "component" ? actual : undefined;
        const instantiate = (args: Map<string, Item>) => match(inner?.instantiate(args), args);
        return [sort, { kind: "component", instantiate, lacking: inner ? inner.lacking : name }];
      }
      case Sort.module:
        // The engine checks a module's imports, and signatures.ts the exports that are lifted.
        from.unsigned();
        return [sort, actual ?? { kind: "module", module: undefined, lacking: name }];
      default:
        throw mismatch();
    }
  }

  /** Reads the definition of any type but a resource, which only a component can define. */
  define(from: Cursor): void {
    const code = from.peek();
    const isShape = code === 0x41 || code === 0x42;
    this.add(
      Sort.type,
      isShape ? this.shape(from) : readDefinition(from, (at) => this.read(Sort.type, from, at)),
    );
  }

  private outerAlias(sort: number, from: Cursor): void {
    const passed: Scope[] = [];
    let scope: Scope | undefined = this;
    for (let count = from.unsigned(); scope && count > 0; count--, scope = scope.outer) passed.push(scope);
    const index = from.unsigned();
    if (scope && sort === Sort.coreType) return;
    if (!scope || (sort !== Sort.type && sort !== Sort.module && sort !== Sort.component))
      throw from.malformed("an alias of nothing");
    const item = scope.read(sort, from, index);
    for (const inner of usesResource(item) ? passed : []) {
      if (inner.of === "component")
        throw from.malformed("a component that uses a resource without importing it");
      inner.usesResource = true;
    }
    this.add(sort, item);
  }

  /** Each use reads the declarations again, so that two imports of one type never share its resources. */
  private shape(from: Cursor): Item {
    const kind = from.byte() === 0x41 ? "component type" : "instance type";
    const [start, scope] = [from.at, new Scope("type", this)];
    let unused: Instance | undefined = scope.declarations(from, kind);
    const match: Shape["match"] = (actual, args) => {
      const first = actual || args ? undefined : unused;
      if (first) unused = undefined;
      return first ?? new Scope("type", this).declarations(from.fork(start), kind, actual, args);
    };
    return { kind, match, usesResource: scope.usesResource };
  }

  private declarations(
    from: Cursor,
    of: Shape["kind"],
    actual?: Instance,
    args?: Map<string, Item>,
  ): Instance {
    const [imports, exports] = [new Map<string, Item>(), new Map<string, Item>()];
    from.list(() => {
      if (++this.count.declarations > MOST_DECLARATIONS)
        throw new Error(
          `has types of more than ${MOST_DECLARATIONS} declarations in all, which is the limit`,
        );
      const code = from.choice(5);
      if (code === 0) return skipCoreType(from);
      if (code === 1) return this.define(from);
      if (code === 2) return this.alias(from);
      if (code === 3 && of === "instance type") throw from.malformed("an instance with an import");
      const name = readName(from);
      const [sort, item] = this.described(
        from,
        name,
        provided(code === 3 ? args : actual?.items, name, from),
      );
      this.add(sort, item);
      addOnce(code === 3 ? imports : exports, name, item, from);
    });
    return { kind: "instance", items: exports };
  }
}
