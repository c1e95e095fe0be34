// A component's typed functions as Lua calls them, and Lua's as the component does.
import type { GuestFunction } from "../../abi/abi";
import { checkWeight } from "../../codecs/weight";
import { dropResource } from "../canon/calls";
import type { Callable, Imported, Run } from "../link/graph";
import type { FunctionType, Tagged, Type } from "../types";
import { formatFunction } from "../wit";
import { FromLua, type LuaValue, Mismatch, Opaque, parseValues } from "./from-lua";
import { type Exported, importKeys, snake } from "./names";
import { type Held, Objects } from "./objects";
import { ToLua } from "./to-lua";

export type Failure = new (text: string) => Error;

export class Bridge {
  private readonly objects: Objects;

  /** @param guarded what goes to Lua must be quick to decode */
  constructor(
    private readonly exported: Exported[],
    private readonly run: Run,
    private readonly Refusal: Failure,
    private readonly guarded: boolean,
  ) {
    this.objects = new Objects(exported);
  }

  functions(): GuestFunction[] {
    const drop = (payload: Buffer) => {
      const [self] = this.receive(payload);
      if (self instanceof Opaque) this.release(self.id);
      return undefined;
    };
    return [
      ...this.exported.map((entry) => this.bind(entry)),
      { name: "wasm_nvim:drop", params: "wit", returns: "void", hidden: true, call: drop },
    ];
  }

  /** An import written in Lua. If it has a `result`, the error that it raises is that one's. */
  import(imported: Imported, ask: (payload: Buffer) => Buffer): Callable {
    const { params, result } = imported.type;
    const { module, name } = importKeys(imported);
    return (args) => {
      const writer = new ToLua(this.objects);
      const list = params.map(({ type }, index) => writer.json(type, args[index]));
      const payload = writer.finish(`[${result?.kind === "result"},[${list.join()}]]`);
      if (this.guarded) checkWeight(payload, "json");
      const [ok, value] = this.receive(ask(payload));
      for (const id of writer.lent) this.objects.held.delete(id);
      const reader = new FromLua(this.objects);
      try {
        const type = result?.kind === "result" ? result.cases[ok ? 0 : 1]?.type : result;
        const converted = type && reader.at(ok ? "its result" : "its error", type, value);
        reader.commit();
        return result?.kind === "result" ? { tag: ok ? "ok" : "err", value: converted } : converted;
      } catch (error) {
        throw this.explained(error, Error, imported.type, `the Lua import ${module}.${name}: `);
      }
    };
  }

  private bind({ name, owner, func }: Exported): GuestFunction {
    const { params, result } = func.type;
    const labels = params.map((param, index) => `argument ${index + 1}, ${snake(param.name)}`);
    let run: Callable | undefined;
    const call = (payload: Buffer) => {
      const values = this.receive(payload);
      const reader = new FromLua(this.objects);
      let args: unknown[];
      try {
        if (values.findLastIndex((value) => value !== undefined) >= params.length)
          throw new Mismatch(
            `expected ${params.length} argument${params.length === 1 ? "" : "s"}, got ${values.length}`,
          );
        args = params.map(({ type }, index) => reader.at(labels[index] as string, type, values[index]));
      } catch (error) {
        throw this.explained(error, this.Refusal, func.type);
      }
      const lent = reader.commit();
      for (const held of lent) held.loans++;
      run ??= func.bind(this.run);
      const value = run(args);
      for (const held of lent) if (--held.loans === 0 && held.dropped) this.end(held);
      if (result?.kind !== "result") return this.send(result, value);
      const { tag, value: inner } = value as Tagged;
      if (tag === "ok") return this.send(result.cases[0]?.type, inner);
      throw new this.Refusal(this.errorText(result.cases[1]?.type, inner));
    };
    return { name, owner, params: "wit", returns: "wit", doc: formatFunction(func.type), call };
  }

  /** A payload begins with the objects that Lua has collected. */
  private receive(payload: Buffer): LuaValue[] {
    const values = parseValues(payload);
    for (const id of values.shift() as number[]) this.release(id);
    return values;
  }

  private release(id = 0): void {
    const held = this.objects.held.get(id);
    this.objects.held.delete(id);
    if (held && held.loans > 0) held.dropped = true;
    else if (held) this.end(held);
  }

  private end({ resource, rep, borrowed }: Held): void {
    if (!borrowed) dropResource(this.run, resource, rep);
  }

  private send(type: Type | undefined, value: unknown): Buffer {
    const writer = new ToLua(this.objects);
    const payload = writer.finish(type ? writer.json(type, value) : "");
    if (this.guarded) checkWeight(payload, "json", this.Refusal);
    return payload;
  }

  /** A string or an enum is itself, a variant is "tag: value", and the rest is JSON. */
  private errorText(type: Type | undefined, value: unknown): string {
    if (!type) return "it returned an error";
    if (type.kind === "string") return `${value}`;
    if (type.kind === "enum") return snake(value as string);
    if (type.kind === "own") {
      dropResource(this.run, type.resource, value);
      return `it returned a ${type.resource.name}`;
    }
    if (type.kind !== "variant")
      return Buffer.from(new ToLua(new Objects([])).json(type, value), "latin1").toString();
    const { tag, value: inner } = value as Tagged;
    const found = type.cases.find(({ name }) => name === tag)?.type;
    return snake(tag) + (found ? `: ${this.errorText(found, inner)}` : "");
  }

  private explained(error: unknown, As: Failure, type: FunctionType, prefix = ""): unknown {
    if (!(error instanceof Mismatch)) return error;
    const where = error.path && `${error.path}${error.path.startsWith("argument") ? "," : ""} `;
    return new As(`${prefix}${where}${error.message}; the signature is ${formatFunction(type)}`);
  }
}
