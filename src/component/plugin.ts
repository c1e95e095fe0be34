// The WIT package wasm-nvim:plugin, served by the imports that a core module gets: see wasm/wit/.
import { isUtf8 } from "node:buffer";
import type { Context, GuestFunction, Offer } from "../abi/abi";
import { editorImports } from "../abi/original/editor-imports";
import { parseFunctionality } from "../abi/original/functionality";
import { outsideImports } from "../abi/original/outside-imports";
import { Values } from "../abi/original/values";
import { waitingImports } from "../abi/original/waiting-imports";
import type { FunctionImport } from "../binary/types";
import { lookUp } from "../codecs/look-up";
import { escapeBytes, unescapeBytes } from "../codecs/raw-bytes";
import type { Deliver } from "../waits/handles";
import type { Callable, Imported, Instance, Run } from "./link/graph";
import type { Failure } from "./lua/bridge";
import { FromLua, type LuaValue, Mismatch } from "./lua/from-lua";
import { snake } from "./lua/names";
import { Objects } from "./lua/objects";
import { ToLua } from "./lua/to-lua";
import { OWN_IMPORTS, ownImports } from "./own-imports";
import type { Tagged, Type } from "./types";

const INTERFACE = /^wasm-nvim:plugin\/(host|nvim|guest)@0\.2\.\d+$/;
const HOST = [
  "call",
  "callback",
  "drop_ref",
  "spawn",
  "yield",
  "exec",
  "http",
  "store_get",
  "store_set",
  "set_extmarks",
  "handle_open",
  "handle_next",
  "handle_write",
  "handle_close",
  "defer",
  "finish",
  ...OWN_IMPORTS,
];
/** The imports whose result is no value, with its type in WIT. */
const SCALARS: Record<string, (result: number) => unknown> = {
  yield: Boolean,
  handle_open: Number,
  handle_write: Boolean,
  defer: Number,
};
const NULL = Buffer.from("null");
const NOT_UTF8 = "is not UTF-8, which a component's strings must be";

export const pluginInterface = (name: string | undefined) => INTERFACE.exec(name ?? "")?.[1];

/** Toolchains import all of `nvim`, used or not. So it goes through `call`, which is judged a call at a time. */
export function coreImportOf({ from, name }: Imported): string | undefined {
  const within = pluginInterface(from);
  return within === "nvim"
    ? "call"
    : within === "host" && HOST.includes(snake(name))
      ? snake(name)
      : undefined;
}

/** The core ABI's imports, taking and giving bytes in the place of ids. */
export function hostOffers(
  context: Context,
  deliver: Deliver = () => {},
): (entry: FunctionImport) => Offer | undefined {
  const values = new Values(context.editor);
  const [outside, inside] = [outsideImports(context, values), editorImports(context.editor, values)];
  const waiting = waitingImports(context, values, { deliver, defers() {} });
  const own = ownImports(context.editor);
  return (entry) => {
    if (OWN_IMPORTS.includes(entry.name)) return own[entry.name];
    const offer = lookUp(outside, entry.name) ?? lookUp(waiting, entry.name) ?? inside(entry);
    if (!offer) return undefined;
    const gives = offer.signature?.includes("->");
    const scalar = lookUp(SCALARS, entry.name);
    function run(...args: (Buffer | number | boolean)[]): unknown {
      const numbers = args.map((arg) => (arg instanceof Uint8Array ? values.add(arg) : Number(arg)));
      const result = offer?.run(...(numbers as never[])) as number;
      return scalar ? scalar(result) : gives ? values.take(result) : undefined;
    }
    return { purpose: offer.purpose, run };
  };
}

const isJson = (type: Type) => type.name === "json";

function asLua(value: unknown): LuaValue {
  if (typeof value === "string") return Buffer.from(value);
  return Array.isArray(value) ? value.map(asLua) : ((value ?? undefined) as LuaValue);
}

function apiFunction({ name, type }: Imported, call: (request: Buffer) => Buffer): Callable {
  const target = name === "eval-expr" ? "nvim_eval" : `nvim_${snake(name)}`;
  const returned = type.result?.kind === "result" ? type.result.cases[0]?.type : undefined;
  const none = new Objects([]);
  const failed = (text: string) => ({ tag: "err", value: Buffer.from(text) });
  return (args) => {
    const list = type.params.map((param, index) =>
      isJson(param.type)
        ? unescapeBytes(args[index] as Buffer).toString("latin1")
        : new ToLua(none).json(param.type, args[index]),
    );
    const request = `{"target":"${target}","args":[${list.join()}],"results":"${returned ? "first" : "none"}"}`;
    const answer = call(Buffer.from(request, "latin1"));
    if (answer.toString("latin1", 0, 6) !== '{"ok":') return failed(JSON.parse(`${answer}`).error);
    const json = answer.subarray(6, -1);
    if (!returned || isJson(returned)) return { tag: "ok", value: escapeBytes(json) };
    if (!isUtf8(json)) return failed(`${target}: its result ${NOT_UTF8}`);
    try {
      return { tag: "ok", value: new FromLua(none).at("its result", returned, asLua(JSON.parse(`${json}`))) };
    } catch (error) {
      if (error instanceof Mismatch) return failed(`${target}: ${error.path} ${error.message}`);
      throw error;
    }
  };
}

/** @param run the import that `coreImportOf` names, as `hostOffers` made it */
export function pluginImport(imported: Imported, run: (...args: Buffer[]) => Buffer): Callable {
  if (pluginInterface(imported.from) === "nvim") return apiFunction(imported, run);
  // What is stored comes back to this guest alone, so it stays as the guest spelled it.
  const spelled = imported.type.params.map(({ type }) => isJson(type) && !imported.name.startsWith("store-"));
  return (args) => {
    const given = (args as Buffer[]).map((arg, index) => (spelled[index] ? unescapeBytes(arg) : arg));
    const result = run(...given);
    return result instanceof Buffer ? escapeBytes(result) : result;
  };
}

/** A plugin that was built before there were handles has no `event`, and needs none. */
export function guestEvents(guest: Instance | undefined, run: Run, Refusal: Failure): Deliver {
  return (handle, type, value) => {
    const func = guest?.items.get("event");
    if (func?.kind !== "function")
      throw new Error("its interface guest lacks event; build it from wasm/wit/");
    const result = func.bind(run)([handle, type, value]) as Tagged;
    if (result.tag === "err") throw new Refusal(`${result.value}` || "the module reported a failure");
  };
}

export function guestFunctions({ items }: Instance, run: Run, Refusal: Failure): GuestFunction[] {
  const [list, invoke] = ["functionality", "invoke"].map((name) => {
    const func = items.get(name);
    if (func?.kind !== "function")
      throw new Error(`its interface guest lacks ${name}; build it from wasm/wit/`);
    return func.bind(run);
  }) as [Callable, Callable];
  const json = list([]) as Buffer;
  const entries = parseFunctionality(json);
  const listed = JSON.parse(`${json}`) as { hidden?: unknown }[];
  return entries.map((entry, index) => {
    const name = Buffer.from(entry.name);
    function call(payload: Buffer): Buffer {
      const { tag, value } = invoke([name, entry.params === "void" ? NULL : escapeBytes(payload)]) as Tagged;
      if (tag === "err") throw new Refusal(`${value}` || "the module reported a failure");
      return unescapeBytes(value as Buffer);
    }
    return { ...entry, hidden: listed[index]?.hidden === true, call };
  });
}
