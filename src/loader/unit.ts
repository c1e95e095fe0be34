import type { Abi, Context, Offer, Session } from "../abi/abi";
import { abiOf } from "../abi/registry";
import type { Services } from "../abi/services";
import { type Headroom, ranFlag, START_EXPORT } from "../binary/rewrite";
import { type FunctionImport, formatSignature, type Import } from "../binary/types";
import { lookUp } from "../codecs/look-up";
import { formatNumbers, isNumeric, NOT_NUMERIC, parseNumbers, type WasmNumber } from "../codecs/numbers";
import { loadBundle } from "../config/bundles";
import { configLine, type Settings, type Source } from "../config/settings";
import { Exit, messageOf, Refusal } from "../faults/errors";
import { uncatchable } from "../faults/uncatchable";
import { GuestMemory } from "../memory/memory";
import type * as Threads from "../threads";
import { NO_THREAD, type Supplied } from "../threads/protocol";
import { isThreadSpawn, obstacleToThreads } from "../threads/requirements";
import { createWasi } from "../wasi";
import type { Wasi, WasiOptions } from "../wasi/options";
import { assemblyScriptImport } from "./assemblyscript";
import { componentAbi } from "./component";
import { Environment } from "./environment";
import { type ModuleFile, readModule } from "./file";

export type Stdio = Pick<WasiOptions, "args" | "stdin" | "refill" | "terminal" | "output" | "closeOutput">;

/** What all the units of one program share. */
export interface Surroundings extends Services {
  settings: Settings;
  stdio: Stdio;
  /** Runs an import written in Lua, during which `wasm.memory` means this memory. */
  showing<T>(memory: GuestMemory, run: () => T): T;
  withInstance(source: Source, use: (session: Session) => unknown): unknown;
}

/** With `start`, any of a guest's threads may call it. */
type SharedOffer = Offer & Pick<Supplied, "start">;

/** Where an import comes from. */
export type Binding =
  | { from: "host"; offer: SharedOffer }
  | { from: "environment" }
  | { from: "module"; unit: Unit }
  | { from: "nowhere"; reason?: string };

function wasiPurpose(name: string): string {
  if (name.startsWith("path_") || name === "fd_readdir") return "use the files that it is given";
  if (name.startsWith("environ_")) return "read the environment variables that it is given";
  if (name.startsWith("sock_")) return "use sockets, to the addresses that it is allowed";
  return "use standard input and output, clocks and random numbers";
}

/** One module within a program: its file, its imports and, once instantiated, its instance. */
export class Unit {
  readonly file: ModuleFile;
  readonly abi: Abi;
  readonly session: Session;
  readonly environment: Environment;
  readonly memory = new GuestMemory();
  readonly bindings = new Map<Import, Binding>();
  exports: WebAssembly.Exports = {};
  /** Why it cannot have the folders that it was granted. */
  unmountable: string | undefined;
  private wasi: Wasi | undefined;
  private threads: Threads.ThreadGroup | undefined;

  constructor(
    readonly source: Source,
    private readonly around: Surroundings,
  ) {
    this.file = readModule(source.path);
    const { binary, component } = this.file;
    this.abi = component ? componentAbi(component) : abiOf(binary, source, around.settings);
    this.environment = new Environment(this.file.binary);
    this.session = this.abi.open(this.context());
  }

  /** How the host supplies an import; undefined leaves it to other modules. */
  supply(entry: Import): Binding | undefined {
    if (entry.kind !== "function")
      return this.environment.supplies(entry) ? { from: "environment" } : undefined;
    const index = this.around.settings.luaImports.findIndex(
      ([m, n]) => m === entry.module && n === entry.name,
    );
    if (index >= 0) return this.fromLua(entry, index);
    const obstacle = isThreadSpawn(entry) && obstacleToThreads(this.file.binary);
    if (obstacle) return { from: "nowhere", reason: obstacle };
    const offer: SharedOffer | undefined =
      this.session.offer(entry) ??
      this.fromWasi(entry) ??
      assemblyScriptImport(entry, this.memory, this.around.editor);
    if (offer?.signature && offer.signature !== formatSignature(entry.signature)) {
      return { from: "nowhere", reason: `its signature must be ${offer.signature}` };
    }
    return offer && { from: "host", offer };
  }

  /** The units that it links to must exist already. */
  instantiate(headroom: Headroom): void {
    const imports: Record<string, WebAssembly.ModuleImports> = Object.create(null);
    const memories: unknown[] = [];
    for (const [entry, binding] of this.bindings) {
      const module = imports[entry.module] ?? Object.create(null);
      imports[entry.module] = module;
      module[entry.name] ??= this.valueOf(entry, binding, headroom);
      if (entry.kind === "memory") memories.push(module[entry.name]);
    }
    this.exports =
      this.session.instantiate?.(imports, headroom) ??
      this.startThreads(imports, headroom) ??
      new WebAssembly.Instance(this.file.compile(headroom), imports).exports;

    const candidates = [this.exports.memory, ...memories, ...Object.values(this.exports)];
    const memory = candidates.find((value) => value instanceof WebAssembly.Memory);
    if (memory) this.memory.attach(memory);
    this.environment.relocate(this.exports);
    this.session.attach(this.exports);

    this.wasi?.start();
    this.runExport(START_EXPORT);
    this.runOnce("__wasm_apply_data_relocs");
    // A reactor's _initialize, like a command's _start, runs the constructors itself.
    if (!this.runOnce("_initialize") && !this.exports._start) this.runOnce("__wasm_call_ctors");
    this.session.initialise?.();
  }

  runExport(name: string): boolean {
    const run = this.exports[name];
    if (typeof run === "function") run();
    return typeof run === "function";
  }

  close(): void {
    this.threads?.close();
    this.wasi?.close();
  }

  /** Where no thread waits for this one, as in `wasm-nvim types`, a guest runs here and can start none. */
  private startThreads(imports: Record<string, WebAssembly.ModuleImports>, headroom: Headroom) {
    const spawns = [...this.bindings].some(([entry, { from }]) => isThreadSpawn(entry) && from === "host");
    if (!spawns || !this.around.waits) return undefined;
    const supplied = [...this.bindings].map(([entry, binding]) => ({
      entry,
      value: imports[entry.module]?.[entry.name],
      start: binding.from === "host" ? binding.offer.start : undefined,
    }));
    const { ThreadGroup } = loadBundle<typeof Threads>("threads");
    this.threads = new ThreadGroup(this.around.waits, this.file.compile(headroom), supplied, {
      Exit,
      Refusal,
    });
    return this.threads.instantiate();
  }

  /** Runs an initialiser, unless the start function has. Gives whether there is one. */
  private runOnce(name: string): boolean {
    const ran = this.exports[ranFlag(name)] as WebAssembly.Global | undefined;
    return ran?.value === 1 || this.runExport(name);
  }

  private valueOf(entry: Import, binding: Binding, headroom: Headroom): unknown {
    if (binding.from === "host") return uncatchable(binding.offer.run);
    if (binding.from === "module") return binding.unit.exports[entry.name];
    return this.environment.create(entry, headroom);
  }

  private context(): Context {
    const { around, source } = this;
    const { settings, editor } = around;
    const policy = {
      hosts: settings.http,
      grant: configLine(settings, 'permissions = { http = { "HOST" } }'),
    };
    return {
      source,
      settings,
      editor,
      binary: this.file.binary,
      memory: this.memory,
      memoryBase: () => this.environment.memoryBase,
      wasi: (memory) => {
        const wasi = this.openWasi(memory);
        this.wasi = wasi;
        const blocking = Object.entries(wasi.starters.wasi_snapshot_preview1).map(([name, start]) => [
          name,
          (...args: never[]) => wasi.finish(start(...args)),
        ]);
        return Object.fromEntries(blocking);
      },
      http: (request) => around.http(request, policy),
      withInstance<T>(name: string | undefined, use: (session: Session) => T): T {
        const other = name === undefined ? source : editor.locate(name);
        if (!other) throw new Error(`there is no module "${name}" on runtimepath`);
        return around.withInstance(other, use) as T;
      },
    };
  }

  private fromLua(entry: FunctionImport, index: number): Binding {
    const { around, memory } = this;
    const { signature } = entry;
    if (!isNumeric(signature)) return { from: "nowhere", reason: NOT_NUMERIC };
    const ask = (as: "numbers" | "strings", payload: Buffer) =>
      around.showing(memory, () => around.editor.luaImport(index, as, payload));

    function numbers(...args: WasmNumber[]): unknown {
      const answer = ask("numbers", formatNumbers(args));
      if (signature.results.length === 0) return undefined;
      try {
        const results = parseNumbers(answer, signature, "result");
        return results.length === 1 ? results[0] : results;
      } catch (error) {
        // No longer a Refusal: it unwinds the guest.
        throw new Error(`the Lua import ${entry.module}.${entry.name}: ${messageOf(error)}`);
      }
    }

    const run = this.session.bindLua?.(entry, (strings) => ask("strings", strings)) ?? numbers;
    return { from: "host", offer: { run, purpose: "call the Lua functions of the `imports` option" } };
  }

  /** A bad folder keeps the module from running, but not from being inspected. */
  private openWasi(memory: GuestMemory): Wasi {
    const { settings, stdio, waits, editor } = this.around;
    const withheld = settings.envFrom === "original" && this.abi.id !== "original";
    const { binary } = this.file;
    const imports = (names: RegExp) => binary.imports.some(({ name }) => names.test(name));
    // For any other, descriptor 3 must be closed.
    const command = binary.exports.has("_start") && imports(/^(path_|filesystem\/)/);
    const net = imports(/^(sock_|sockets\/)/)
      ? {
          settings,
          acceptsOnly: imports(/^sock_accept$/) && !imports(/^sock_open$/),
          log: (text: string) => editor.output("log", Buffer.from(text)),
        }
      : undefined;
    const options = {
      ...stdio,
      command,
      memory,
      net,
      waits,
      threaded: binary.imports.some(isThreadSpawn),
      env: withheld ? [] : settings.env,
    };
    try {
      return createWasi({ ...options, mounts: settings.mounts });
    } catch (error) {
      this.unmountable = messageOf(error);
      return createWasi({ ...options, mounts: [] });
    }
  }

  private fromWasi(entry: FunctionImport): SharedOffer | undefined {
    const { module, name } = entry;
    if (isThreadSpawn(entry)) {
      const spawn = (argument: number) => this.threads?.spawn(argument) ?? NO_THREAD;
      return { run: spawn, start: spawn, purpose: "start threads", signature: "(i32) -> i32" };
    }
    if (module !== "wasi_snapshot_preview1" && module !== "wasi_unstable") return undefined;
    const { editor } = this.around;
    this.wasi ??= this.openWasi(this.memory);
    const { starters, finish } = this.wasi;
    const starter = lookUp(starters[module], name);
    if (!starter) return undefined;
    const start = (...args: never[]) => {
      editor.settle();
      return starter(...args);
    };
    return { run: (...args) => finish(start(...args)), start, purpose: wasiPurpose(name) };
  }
}
