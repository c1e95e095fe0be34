// A package's JavaScript, running in QuickJS beside its natively compiled wasm.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { Binary, FunctionImport } from "../../binary/types";
import { bundlePath } from "../../config/bundles";
import type { Start, Surface } from "../contract";
import { Declarations } from "../declarations";
import type { Budget } from "./budget";
import type { WasmFunction } from "./calls";
import { Catchable, Engine, type Handle, Thrown } from "./engine";
import { Files, type Grant } from "./files";
import { Image } from "./images";
import { Modules } from "./modules";
import { nativesOf } from "./natives";
import { checkedSurface, Declined, type Realm } from "./realm";
import { Wasm } from "./wasm";

/** A module that the loader has instantiated, and the imports that it has left to the glue. */
export interface Guest {
  binary: Binary;
  exports: WebAssembly.Exports;
  imports: FunctionImport[];
}

export interface SandboxOptions {
  /** A script, or a package.json. */
  entry: string;
  /** The .wasm file that it is glue for. */
  wasm?: string;
  guest?: Guest;
  grants: Grant[];
  cwd: string;
  env: Record<string, string>;
  budget: Budget;
  /** The folder of the images. */
  cache?: string;
  log(text: string): void;
}

/** In the order of `entries` in sandbox/main.ts. */
const ENTRIES = ["start", "preload", "invoke", "act", "finish"] as const;
/** Less source than this compiles sooner than an image is read. */
const WORTH_AN_IMAGE = 200_000;

export class Sandbox implements Realm {
  surface: Surface = { members: [], actions: [] };
  /** The glue's function for each of the guest's imports, by its index in the module. */
  guestImports: (WasmFunction | undefined)[] = [];
  private readonly files: Files;
  private readonly modules: Modules;
  private readonly engine: Engine;
  private readonly wasm: Wasm;
  private readonly entries: Handle[];
  private readonly image: Image | undefined;
  preloaded: string[] = [];
  private depth = 0;
  /** A Rust panic is printed through the glue, and then traps. */
  private lastError: string | undefined;

  constructor(private readonly options: SandboxOptions) {
    const { entry, grants, cwd, env, budget, guest, cache } = options;
    const files = new Files(grants, cwd);
    const modules = new Modules(files, guest && [...guest.binary.exports.keys()]);
    const engine = new Engine(budget, modules);
    const wasm = new Wasm(engine, budget);
    const log = (text: string, isError: boolean) => {
      if (isError) this.lastError = text;
      options.log(text);
    };
    const declarations = new Declarations(dirname(entry));
    const subpath = (name: string) => this.scriptOf(name);
    const source = readFileSync(bundlePath("js-sandbox.js"), "utf8");
    const entries = engine.call(engine.evaluate(source, "wasm_nvim"), [
      nativesOf({ engine, wasm, files, modules, declarations, env, subpath, log }),
    ]);
    this.files = files;
    this.modules = modules;
    this.engine = engine;
    this.wasm = wasm;
    this.entries = ENTRIES.map((_, index) => engine.item(entries, index));
    // The addresses that the host holds must be the same in the image, as they are if the same code made them.
    const build = () =>
      createHash("sha1")
        .update(readFileSync(__filename))
        .update(readFileSync(bundlePath("quickjs.wasm")))
        .update(source)
        .digest("hex");
    this.image = cache
      ? new Image(cache, [build(), process.version, entry, grants, cwd, this.entries])
      : undefined;
  }

  get memoryInUse(): number {
    return this.options.budget.used;
  }

  start(): void {
    const restored = this.image?.restore(this.engine, this.files);
    this.surface = checkedSurface(restored?.surface ?? this.load());
    this.preloaded = restored?.preloaded ?? [];
    for (const path of this.image?.wanted ?? []) {
      if (this.preloaded.includes(path) || !this.files.find(path, "file")) continue;
      this.preloaded.push(path);
      // If it throws, the request that needs it will say so.
      this.call("preload", [path], () => undefined);
    }
    // An image could not hold the wasm that a package has started.
    if (this.takeLoaded().length > 0 && !this.wasm.isUsed) this.image?.save(this.engine, this.files, this);
  }

  isStale(): boolean {
    return this.files.differFrom(this.files.stamps);
  }

  invoke(name: string, payload: Buffer): Buffer {
    return this.enter("invoke", [name, payload], (result) => this.engine.bytes(result));
  }

  act(order: string, text: string, cwd = this.files.cwd): string {
    this.files.cwd = cwd;
    const answer = this.enter("act", [order, text], (result) => this.engine.string(result));
    // Prettier loads each language when it first meets it. The next session's image gets those too.
    const own = this.takeLoaded().filter((path) => path.startsWith(join(dirname(this.options.entry), sep)));
    if (this.image && own.length > 0) this.image.wanted = [...new Set([...this.image.wanted, ...own])];
    return answer;
  }

  close(): void {}

  /** The scripts that have been compiled since the last time that they came to enough. */
  private takeLoaded(): string[] {
    const { loaded } = this.modules;
    if ([...loaded.values()].reduce((total, length) => total + length, 0) < WORTH_AN_IMAGE) return [];
    const paths = [...loaded.keys()];
    loaded.clear();
    return paths;
  }

  private scriptOf(subpath: string): string {
    return this.modules.resolver.entryOf(this.files.realPath(dirname(this.options.entry)), subpath);
  }

  private load(): Surface {
    const { entry, wasm, guest } = this.options;
    try {
      const script = entry.endsWith("package.json") ? this.scriptOf(".") : this.files.realPath(entry);
      const start: Start = { entry: script, wasm, guest: guest && this.adopt(guest) };
      return this.enter("start", [JSON.stringify(start)], (result) => JSON.parse(this.engine.string(result)));
    } catch (error) {
      throw error instanceof Catchable ? new Declined(error.message) : error;
    }
  }

  private adopt({ binary, exports, imports }: Guest): Start["guest"] {
    const [compiled, bound] = this.wasm.adopt(binary, exports);
    this.guestImports = bound as WasmFunction[];
    const kindOf = (index: number) =>
      imports.includes(binary.imports[index] as FunctionImport) ? "function" : "supplied";
    return {
      ...compiled,
      imports: compiled.imports.map((entry, index) => ({ ...entry, kind: kindOf(index) })),
    };
  }

  private enter<T>(entry: (typeof ENTRIES)[number], args: unknown[], read: (result: Handle) => T): T {
    this.lastError = undefined;
    this.depth++;
    let outcome: { value: T } | Declined;
    try {
      outcome = this.call(entry, args, read);
      // No frame of wasm is running, so what it holds is in its tables.
      if (--this.depth === 0) {
        this.wasm.calls.sweep();
        this.call("finish", [], () => undefined);
      }
    } catch (error) {
      throw this.explained(error);
    }
    if (outcome instanceof Declined) throw outcome;
    return outcome.value;
  }

  private call<T>(entry: (typeof ENTRIES)[number], args: unknown[], read: (result: Handle) => T) {
    const { engine } = this;
    let result: Handle = 0;
    try {
      result = engine.call(
        this.entries[ENTRIES.indexOf(entry)] as Handle,
        args.map((arg) => engine.toSandbox(arg)),
      );
      return { value: read(result) };
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      return new Declined(this.takeString(error.handle));
    } finally {
      if (result) engine.free(result);
    }
  }

  private takeString(handle: Handle): string {
    const text = this.engine.string(handle);
    this.engine.free(handle);
    return text;
  }

  /** QuickJS's own frames are wasm too, so the stack keeps only the guest's innermost run of frames. */
  private explained(error: unknown): unknown {
    if (!(error instanceof Error)) return error;
    const frames = error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
    const end = frames.findIndex((line) => !line.includes("wasm://"));
    const stack = this.options.guest ? frames.slice(0, end < 0 ? undefined : end).join("\n") : "";
    const panic = error instanceof WebAssembly.RuntimeError && this.lastError?.split("\n\nStack:")[0];
    const told = panic ? new Error(`${panic.slice(0, 1000)} (trap: ${error.message})`) : error;
    return Object.assign(told, { stack });
  }
}
