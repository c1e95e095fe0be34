// Reads a component into a graph. A nested component is read anew for each instance of it, with that one's arguments.
import { Cursor, Malformed } from "../../binary/cursor";
import { sectionsOf } from "../../binary/sections";
import type { Resource } from "../types";
import { readCanon } from "./canon";
import type { CoreInstance, CoreItem, CoreModule, Func, Graph, Instance, Item } from "./graph";
import { ASYNC, emptyGraph } from "./graph";
import { addOnce, readName, readNamed } from "./names";
import { provided, readSort, Scope, Sort } from "./scope";
import { checkSignature, exportOf } from "./signatures";

const PREAMBLE = "0061736d0d000100";
const MOST_INSTANCES = 1000;
const RESOURCE = 0x3f;

/** What all the components of one file share. */
interface Shared {
  bytes: Buffer;
  graph: Graph;
  count: { instances: number };
  /** The nested components that `checkAlone` has read, by where they start, and the instances that this took. */
  checked: { starts: Set<number>; instances: number };
  moduleAt(from: Cursor): CoreModule;
}

const unsuppliable = (name: string) =>
  new Error(`imports ${name}, which is not a function or an interface; compose it with what it needs first`);

class Reader {
  private readonly scope: Scope;
  private readonly id: number;
  private readonly imports = new Map<string, Item>();
  private readonly exports = new Map<string, Item>();

  /** The outermost component has no `args`: the host supplies its imports. */
  constructor(
    private readonly shared: Shared,
    private readonly args?: Map<string, Item>,
    outer?: Scope,
  ) {
    this.scope = new Scope("component", outer);
    this.id = shared.count.instances++;
    if (this.id >= MOST_INSTANCES)
      throw new Error(`has more than ${MOST_INSTANCES} instances, which is the limit`);
  }

  read(from: Cursor): Instance {
    if (this.shared.bytes.toString("hex", from.at, from.at + PREAMBLE.length / 2) !== PREAMBLE)
      throw new Error("is a component in an early or unknown format; build it again with current tools");
    for (const { id, name, body } of sectionsOf(from)) {
      if (name === undefined) this.section(id, body);
      else if (!this.args) this.shared.graph.custom.set(name, body.rest());
    }
    return { kind: "instance", items: this.exports };
  }

  private section(id: number, from: Cursor): unknown {
    const { scope, shared } = this;
    switch (id) {
      case 1:
        return scope.add(Sort.module, { kind: "module", module: shared.moduleAt(from) });
      case 2:
        return from.list(() => scope.add(Sort.coreInstance, this.coreInstance(from)));
      case 3:
        // Core types only describe modules, which the engine checks for itself.
        return undefined;
      case 4:
        this.checkAlone(from);
        return scope.add(Sort.component, {
          kind: "component",
          instantiate: (args) => new Reader(shared, args, scope).read(from.fork(from.at)),
        });
      case 5:
        return from.list(() => scope.add(Sort.instance, this.instance(from)));
      case 6:
        return from.list(() => scope.alias(from));
      case 7:
        return from.list(() => (from.peek() === RESOURCE ? this.resource(from) : scope.define(from)));
      case 8:
        return from.list(() => readCanon(from, scope, this.id));
      case 10:
        return from.list(() => this.import(from));
      case 11:
        return from.list(() => this.export(from));
      default:
        throw from.malformed(`the unknown section ${id}`);
    }
  }

  /** Reads a nested component with its imports as declared: its arguments could hide two resources in one. */
  private checkAlone(from: Cursor): void {
    const { shared } = this;
    if (shared.checked.starts.has(from.at)) return;
    shared.checked.starts.add(from.at);
    try {
      new Reader({ ...shared, graph: emptyGraph(), count: shared.checked }, undefined, this.scope).read(
        from.fork(from.at),
      );
    } catch (error) {
      // What is only unsupported matters once it is instantiated.
      if (error instanceof Malformed) throw error;
    }
  }

  private resource(from: Cursor): void {
    from.byte();
    if (from.valueType() !== "i32") throw from.malformed("a resource that is no i32");
    const resource: Resource = { kind: "resource", owner: this.id };
    if (from.choice(2) === 1) {
      const destructor = this.scope.read<CoreItem>(Sort.coreFunc, from);
      checkSignature(destructor, { params: ["i32"], results: [] }, "a destructor", from);
      this.shared.graph.destructors.set(resource, destructor);
    }
    this.scope.add(Sort.type, resource);
  }

  private coreInstance(from: Cursor): CoreInstance {
    const { scope } = this;
    const named = <T>(fits: (sort: number) => boolean) =>
      readNamed(
        from,
        () => from.name(),
        () => {
          const sort = from.byte();
          if (!fits(sort)) throw from.malformed(`a core item of the wrong kind, ${sort},`);
          return scope.read<T>(sort, from);
        },
      );
    if (from.choice(2) === 1) {
      const items = named<CoreItem>((sort) => sort < Sort.coreType);
      return (name) => items.get(name) ?? { of: () => undefined, signature: () => undefined };
    }
    const { module, lacking } = scope.expect(Sort.module, "module", from);
    if (!module) throw unsuppliable(`${lacking}`);
    const args = named<CoreInstance>((sort) => sort === Sort.coreInstance);
    for (const entry of module.binary.imports) {
      const item = args.get(entry.module)?.(entry.name);
      if (item?.canon && entry.kind === "function")
        checkSignature(item, entry.signature, `the core import ${JSON.stringify(entry.name)}`, from);
    }
    const index = this.shared.graph.cores.push({ module, args }) - 1;
    if (index >= MOST_INSTANCES) throw new Error(`has more than ${index} core instances, which is the limit`);
    return (name) => ({
      of: (run) => run.cores[index]?.[name],
      signature: () => exportOf(module, name)?.signature,
    });
  }

  private instance(from: Cursor): Instance {
    const named = (name: () => string) => readNamed(from, name, () => this.item(from));
    if (from.choice(2) === 1) return { kind: "instance", items: named(() => readName(from)) };
    const { instantiate, lacking } = this.scope.expect(Sort.component, "component", from);
    // For `checkAlone`, its declared type is enough.
    if (lacking && this.shared.count !== this.shared.checked) throw unsuppliable(lacking);
    return instantiate(named(() => from.name()));
  }

  private item(from: Cursor, sort = readSort(from)): Item {
    if (sort < Sort.func && sort !== Sort.module) throw from.malformed("a core item outside a core instance");
    return this.scope.read(sort, from);
  }

  private import(from: Cursor): void {
    const name = readName(from);
    const [sort, described] = this.scope.described(from, name, provided(this.args, name, from));
    const item = this.args ? described : this.fromHost(described, [name]);
    addOnce(this.args ? this.imports : this.shared.graph.imports, name, item, from);
    this.scope.add(sort, item);
  }

  /** @param path the names that lead to it from the component's imports */
  private fromHost(item: Item, path: string[]): Item {
    const { graph } = this.shared;
    const [name, within] = [path.at(-1) as string, path.at(-2)];
    if (/^wasi:.*@0\.3\./.test(name)) throw new Error(ASYNC);
    if (item.kind === "instance") {
      const items = [...item.items].map(
        ([key, inner]) => [key, this.fromHost(inner, [...path, key])] as const,
      );
      return { kind: "instance", items: new Map(items) };
    }
    if (item.kind === "resource" && !graph.resources.has(item))
      graph.resources.set(item, { from: within, name });
    if (item.kind !== "function") return item;
    if (path.length > 2) throw unsuppliable(`${within}`);
    const imported = { from: within, name, type: item.type };
    graph.imported.push(imported);
    return { ...item, bind: (run) => run.supplied(imported) } satisfies Func;
  }

  private export(from: Cursor): void {
    const name = readName(from);
    const sort = readSort(from);
    const actual = this.item(from, sort);
    const item = from.choice(2) === 0 ? actual : this.scope.described(from, name, actual)[1];
    if (/^wasi:.*@0\.3\./.test(name)) throw new Error(ASYNC);
    this.scope.add(sort, item);
    addOnce(this.exports, name, item, from);
  }
}

/** Gives each type the first name under which the component imports or exports it. */
function nameTypes(items: Map<string, Item>, inner = false): void {
  for (const [name, item] of items) {
    if (item.kind === "instance" && !inner) nameTypes(item.items, true);
    else if (item.kind === "resource" || "flat" in item) item.name ??= name;
  }
}

export function readGraph(bytes: Buffer, readCore: (bytes: Buffer) => CoreModule): Graph {
  const graph = emptyGraph();
  const modules = new Map<number, CoreModule>();
  function moduleAt(from: Cursor): CoreModule {
    const module = modules.get(from.end) ?? readCore(from.rest());
    modules.set(from.end, module);
    return module;
  }
  graph.exports = new Reader({
    bytes,
    graph,
    count: { instances: 0 },
    checked: { starts: new Set(), instances: 0 },
    moduleAt,
  }).read(new Cursor(bytes)).items;
  nameTypes(graph.imports);
  nameTypes(graph.exports);
  return graph;
}
