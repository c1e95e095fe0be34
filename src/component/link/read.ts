// Reads a component into a graph. A nested component is read anew for each instance of it, with that one's arguments.
import { Cursor } from "../../binary/cursor";
import { sectionsOf } from "../../binary/sections";
import { uncatchable } from "../../faults/uncatchable";
import { dropResource, lifted, lowered, type Options } from "../canon/calls";
import type { Instance, Item, Run } from "./graph";
import { ASYNC, type CoreInstance, type CoreItem, type CoreModule, type Func, type Graph } from "./graph";
import { readName, readSort, Scope, Sort } from "./scope";

const PREAMBLE = "0061736d0d000100";
const MOST_INSTANCES = 1000;
const ENCODINGS = ["utf8", "utf16", "latin1+utf16"] as const;

/** What all the components of one file share. */
interface Shared {
  bytes: Buffer;
  graph: Graph;
  instances: number;
  moduleAt(from: Cursor): CoreModule;
}

class Reader {
  private readonly scope: Scope;
  private readonly id: number;
  private readonly exports = new Map<string, Item>();

  /** The outermost component has no `args`: the host supplies its imports. */
  constructor(
    private readonly shared: Shared,
    private readonly args?: Map<string, Item>,
    outer?: Scope,
  ) {
    this.scope = new Scope(outer);
    this.id = shared.instances++;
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
        return scope.add(Sort.component, {
          kind: "component",
          instantiate: (args) =>
            new Reader(shared, args, scope).read(new Cursor(shared.bytes, from.at, from.end)),
        });
      case 5:
        return from.list(() => scope.add(Sort.instance, this.instance(from)));
      case 6:
        return from.list(() => scope.alias(from));
      case 7:
        return from.list(() => scope.define(from, { id: this.id, graph: shared.graph }));
      case 8:
        return from.list(() => this.canon(from));
      case 10:
        return from.list(() => this.import(from));
      case 11:
        return from.list(() => this.export(from));
      default:
        throw from.malformed(`the unknown section ${id}`);
    }
  }

  private coreInstance(from: Cursor): CoreInstance {
    const { scope } = this;
    const named = <T>() =>
      new Map(from.list((): [string, T] => [from.name(), scope.read<T>(from.byte(), from)]));
    if (from.byte() === 1) {
      const items = named<CoreItem>();
      return (name) => items.get(name) ?? (() => undefined);
    }
    const { module } = scope.expect(Sort.module, "module", from);
    const index = this.shared.graph.cores.push({ module, args: named<CoreInstance>() }) - 1;
    if (index >= MOST_INSTANCES) throw new Error(`has more than ${index} core instances, which is the limit`);
    return (name) => (run) => run.cores[index]?.[name];
  }

  private instance(from: Cursor): Instance {
    const named = (name: () => string) =>
      new Map(from.list((): [string, Item] => [name(), this.scope.read(readSort(from), from)]));
    if (from.byte() === 1) return { kind: "instance", items: named(() => readName(from)) };
    return this.scope.expect(Sort.component, "component", from).instantiate(named(() => from.name()));
  }

  private options(from: Cursor): Options {
    const options: Options = { instance: this.id, encoding: "utf8" };
    from.list(() => {
      const code = from.byte();
      if (code === 3) options.memory = this.scope.read<CoreItem>(Sort.coreMemory, from);
      else if (code === 4) options.realloc = this.scope.read<CoreItem>(Sort.coreFunc, from);
      else if (code === 5) options.postReturn = this.scope.read<CoreItem>(Sort.coreFunc, from);
      else if (code === 6 || code === 7) throw new Error(ASYNC);
      else if (code > 7) throw from.malformed(`the unknown option ${code}`);
      else options.encoding = ENCODINGS[code] as Options["encoding"];
    });
    return options;
  }

  private canon(from: Cursor): void {
    const { scope, id } = this;
    const code = from.byte();
    const addCore = (make: (run: Run) => (...args: never[]) => unknown) =>
      scope.add(Sort.coreFunc, (run: Run) => uncatchable(make(run)));
    if (code > 4) throw new Error(ASYNC);
    if (code < 2) from.byte();
    if (code === 0) {
      const core = scope.read<CoreItem>(Sort.coreFunc, from);
      const options = this.options(from);
      const type = scope.expect(Sort.type, "func", from);
      scope.add(Sort.func, { kind: "function", type, bind: (run) => lifted(run, core, type, options) });
    } else if (code === 1) {
      const func = scope.expect(Sort.func, "function", from);
      const options = this.options(from);
      addCore((run) => lowered(run, func, options));
    } else {
      const resource = scope.expect(Sort.type, "resource", from);
      if (code !== 3 && resource.owner !== id) throw from.malformed("a look inside another's resource");
      addCore((run) => {
        const handles = run.handles(id);
        if (code === 2) return (rep: number) => handles.add(resource, rep, true);
        if (code === 4) return (handle: number) => handles.get(resource, handle).rep;
        return (handle: number) => {
          const { rep, own } = handles.remove(resource, handle);
          if (own) dropResource(run, resource, rep);
        };
      });
    }
  }

  private import(from: Cursor): void {
    const name = readName(from);
    const [sort, described] = this.scope.described(from);
    const item = this.args ? this.args.get(name) : this.fromHost(described, name);
    if (!item) throw from.malformed(`nothing for the inner import ${name}`);
    if (!this.args) this.shared.graph.imports.set(name, item);
    this.scope.add(sort, item);
  }

  private fromHost(item: Item, name: string, within?: string): Item {
    if (/^wasi:.*@0\.3\./.test(name)) throw new Error(ASYNC);
    if (item.kind === "ignored" || (item.kind === "instance" && within))
      throw new Error(
        `imports ${name}, which is no function or interface; compose it with what it needs first`,
      );
    if (item.kind === "instance") {
      const items = [...item.items].map(([key, inner]) => [key, this.fromHost(inner, key, name)] as const);
      return { kind: "instance", items: new Map(items) };
    }
    if (item.kind !== "function") return item;
    const imported = { from: within, name, type: item.type };
    this.shared.graph.imported.push(imported);
    return { ...item, bind: (run) => run.supplied(imported) } satisfies Func;
  }

  private export(from: Cursor): void {
    const name = readName(from);
    const sort = readSort(from);
    let item = this.scope.read(sort, from);
    const declared = from.byte() === 0 ? undefined : this.scope.described(from)[1];
    if (/^wasi:.*@0\.3\./.test(name)) throw new Error(ASYNC);
    // The declared type is alike in all but its names, which are those that the interface exports.
    if (item.kind === "function" && declared?.kind === "function") item = { ...item, type: declared.type };
    this.scope.add(sort, item);
    this.exports.set(name, item);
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
  const graph: Graph = {
    imports: new Map(),
    exports: new Map(),
    imported: [],
    cores: [],
    destructors: new Map(),
    custom: new Map(),
  };
  const modules = new Map<number, CoreModule>();
  function moduleAt(from: Cursor): CoreModule {
    const module = modules.get(from.end) ?? readCore(from.rest());
    modules.set(from.end, module);
    return module;
  }
  graph.exports = new Reader({ bytes, graph, instances: 0, moduleAt }).read(new Cursor(bytes)).items;
  nameTypes(graph.imports);
  nameTypes(graph.exports);
  return graph;
}
