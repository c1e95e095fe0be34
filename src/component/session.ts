import type { Context, GuestFunction, HostFunction, Offer, Session } from "../abi/abi";
import type { Headroom } from "../binary/rewrite";
import type { FunctionImport } from "../binary/types";
import type { Callable, Func, Graph, Imported, Instance, Run } from "./link/graph";
import { instantiate, newRun } from "./link/instantiate";
import { Bridge } from "./lua/bridge";
import { destructorOf, type Exported, importKeys } from "./lua/names";
import { guestEvents, guestFunctions, hostOffers, pluginImport } from "./plugin";
import type { Resource, Tagged } from "./types";
import { Wasi, wasiPurpose } from "./wasi";

/** The worker's own classes, of which this bundle has only copies. */
export type Errors = Pick<typeof import("../faults/errors"), "Refusal" | "Exit">;
type Imports = Record<string, WebAssembly.ModuleImports>;

/** Who supplies an import. */
export type Source = "wasi" | "plugin" | "lua";

/** What is known of a component before it runs. */
export interface Description {
  graph: Graph;
  /** The import that the loader sees for each of the component's. */
  entries: Map<Imported, FunctionImport>;
  sources: Map<FunctionImport, Source>;
  exported: Exported[];
  command: Func | undefined;
  guest: Instance | undefined;
}

/** One running copy of a component. */
export class ComponentSession implements Session {
  private readonly run: Run;
  private readonly bridge: Bridge;
  private imports: Imports = {};
  private wasi: Wasi | undefined;
  private hostOffer: ReturnType<typeof hostOffers> | undefined;
  private memories: WebAssembly.Memory[] = [];

  constructor(
    private readonly component: Description,
    private readonly context: Context,
    private readonly errors: Errors,
  ) {
    this.run = newRun(
      component.graph,
      (imported) => this.supplied(imported),
      (resource, rep) => this.dropped(resource, rep),
    );
    this.bridge = new Bridge(
      component.exported,
      this.run,
      errors.Refusal,
      context.settings.editor !== "full",
    );
  }

  /** The loader counts the first memory itself. */
  get ownBytes(): number {
    let bytes = 0;
    for (let index = 1; index < this.memories.length; index++)
      bytes += this.memories[index]?.buffer.byteLength ?? 0;
    return bytes;
  }

  offer(entry: FunctionImport): Offer | undefined {
    const source = this.component.sources.get(entry);
    if (source === "plugin") {
      this.hostOffer ??= hostOffers(
        this.context,
        guestEvents(this.component.guest, this.run, this.errors.Refusal),
      );
      return this.hostOffer(entry);
    }
    if (source !== "wasi") return undefined;
    const wasi = this.wasi ?? new Wasi(this.context);
    this.wasi = wasi;
    const run = (imported: Imported, args: unknown[]) => wasi.call(imported, entry.name, args);
    return { run, purpose: wasiPurpose(entry.name) };
  }

  bindLua(entry: FunctionImport): HostFunction | undefined {
    const index = this.luaIndexOf(entry);
    if (this.component.sources.get(entry) !== "lua")
      throw new Error(`the imports option cannot replace ${entry.module}.${entry.name} for a component`);
    return (imported: Imported, args: unknown[]) => this.callLua(index, imported, args);
  }

  instantiate(imports: Imports, headroom: Headroom): WebAssembly.Exports {
    const { command } = this.component;
    this.imports = imports;
    instantiate(this.run, headroom);
    const all = this.run.cores.flatMap((exports) => Object.values(exports));
    this.memories = [...new Set(all.filter((value) => value instanceof WebAssembly.Memory))];
    const _start = () => {
      const result = command?.bind(this.run)([]) as Tagged | undefined;
      if (result?.tag === "err") throw new this.errors.Exit(1);
    };
    return { ...(this.memories[0] && { memory: this.memories[0] }), ...(command && { _start }) };
  }

  attach(): void {}

  functions(): GuestFunction[] {
    const { guest } = this.component;
    return [
      ...this.bridge.functions(),
      ...(guest ? guestFunctions(guest, this.run, this.errors.Refusal) : []),
    ];
  }

  private luaIndexOf(keys: { module: string; name: string }): number {
    return this.context.settings.luaImports.findIndex(
      ([module, name]) => module === keys.module && name === keys.name,
    );
  }

  private callLua(index: number, imported: Imported, args: unknown[]): unknown {
    return this.bridge.import(imported, (payload) => this.context.editor.luaImport(index, "wit", payload))(
      args,
    );
  }

  /** One of WASI's resources has a `drop` if it holds anything. One of Lua's is a number. */
  private dropped(resource: Resource, rep: unknown): void {
    (rep as { drop?(): void }).drop?.();
    const imported = typeof rep === "number" && destructorOf(this.component.graph, resource);
    const index = imported ? this.luaIndexOf(importKeys(imported)) : -1;
    if (imported && index >= 0) this.callLua(index, imported, [rep]);
  }

  private supplied(imported: Imported): Callable {
    const entry = this.component.entries.get(imported) as FunctionImport;
    const run = this.imports[entry.module]?.[entry.name] as (...args: unknown[]) => Buffer;
    if (typeof run !== "function")
      throw new Error(`a component cannot link to ${entry.module}.wasm; use the imports option`);
    return this.component.sources.get(entry) === "plugin"
      ? pluginImport(imported, run)
      : (args) => run(imported, args);
  }
}
