// Calls between the sandbox and wasm. Each goes straight to its function, with no code of ours inside QuickJS.
import type { Signature } from "../../binary/types";
import { Catchable, type Engine, type Handle, Held } from "./engine";

export type WasmFunction = (...args: unknown[]) => unknown;

export class Calls {
  /** The tables in which wasm may keep the values that it has been given. */
  readonly tables: WebAssembly.Table[] = [];
  private held: Held[] = [];
  private sweptCount = 0;
  private readonly wrappers = new Map<WasmFunction, Held>();
  private readonly wrapped = new Map<number | undefined, WasmFunction>();

  /** `returned` runs whenever wasm hands over to the sandbox. */
  constructor(
    private readonly engine: Engine,
    private readonly returned: () => void,
  ) {}

  /** A function of the sandbox, as an import. It takes over the handle. */
  imported(target: Handle, { results }: Signature): WasmFunction {
    const { engine } = this;
    const [only] = results;
    return (...args) => {
      this.returned();
      for (let index = 0; index < args.length; index++) args[index] = this.toSandbox(args[index]);
      const result = engine.call(target, args as Handle[]);
      if (results.length > 1)
        return this.taken(result, () => results.map((type, index) => this.takeItem(result, index, type)));
      const value = only && this.toWasm(result, only);
      engine.free(result);
      return value;
    };
  }

  /** A function of wasm, for the sandbox. One from a table comes with no signature. */
  exported(run: WasmFunction, signature?: Signature): Held {
    const { engine } = this;
    let wrapper = this.wrappers.get(run);
    if (wrapper) return wrapper;
    const native = (argv: number, count: number) => {
      const args: unknown[] = [];
      for (let index = 0, length = signature?.params.length ?? count; index < length; index++)
        args.push(this.toWasm(engine.argument(argv, count, index), signature?.params[index]));
      const result = run(...args);
      this.returned();
      if (result === undefined) return 0;
      return Array.isArray(result)
        ? engine.newArray(result.map((item) => this.toSandbox(item)))
        : this.toSandbox(result);
    };
    wrapper = new Held(engine.newFunction("", native));
    this.wrappers.set(run, wrapper);
    this.wrapped.set(engine.identity(wrapper.handle), run);
    return wrapper;
  }

  /** The function of wasm that a value of the sandbox stands for. */
  unwrapped(handle: Handle): WasmFunction | undefined {
    return this.wrapped.get(this.engine.identity(handle));
  }

  toSandbox(value: unknown): Handle {
    return this.engine.toSandbox(typeof value === "function" ? this.exported(value as WasmFunction) : value);
  }

  /** With no type, a number stays one and an object becomes a reference. */
  toWasm(handle: Handle, type: string | undefined): unknown {
    const { engine } = this;
    if (type === "i32" || type === "f64" || type === "f32") return engine.number(handle);
    if (type === "i64") return this.bigInt(handle);
    if (engine.isNullish(handle) || (type === undefined && engine.identity(handle) === undefined))
      return engine.toHost(handle);
    const held = new Held(engine.duplicate(handle));
    this.held.push(held);
    return held;
  }

  /** Frees the values that are in no table, which is where wasm-bindgen keeps those that outlive a call. */
  sweep(): void {
    if (this.held.length === this.sweptCount) return;
    const live = new Set<unknown>();
    for (const table of this.tables) {
      for (let index = 0, { length } = table; index < length; index++) {
        const value: unknown = table.get(index);
        if (typeof value === "function") break;
        if (value) live.add(value);
      }
    }
    for (const held of this.held) {
      if (live.has(held)) continue;
      this.engine.free(held.handle);
      held.handle = this.engine.undefined;
    }
    this.held = this.held.filter((held) => live.has(held));
    this.sweptCount = this.held.length;
  }

  private bigInt(handle: Handle): bigint {
    const value = this.engine.toHost(handle);
    try {
      return BigInt(value as string);
    } catch {
      throw new Catchable(`${value} is not a 64-bit integer`, undefined, "TypeError");
    }
  }

  private takeItem(array: Handle, index: number, type: string): unknown {
    const item = this.engine.item(array, index);
    return this.taken(item, () => this.toWasm(item, type));
  }

  private taken<T>(handle: Handle, convert: () => T): T {
    const value = convert();
    this.engine.free(handle);
    return value;
  }
}
