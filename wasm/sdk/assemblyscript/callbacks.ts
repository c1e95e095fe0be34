import { Call } from "./call";
import * as host from "./host";
import { Reader } from "./reader";
import { Dict, dict, List, Value } from "./value";
import { attempt, beginList, Result, receive, sendJson, sendText, settle } from "./wire";
import { Writer } from "./writer";

/** A function or an object as a value: one of Lua's, such as a timer, or a function made by `callback`. */
export class Ref {
  private token: Value = Value.nil();
  /** For the guest's own functions, the key in `handlers`. */
  __key: i32 = 0;

  call<T = Value>(args: List | null = null): Result<T> {
    const writer = beginList();
    writer.item<Ref>(this);
    if (args !== null) args.__writeItems(writer);
    return attempt<T>(writer);
  }

  method<T = Value>(name: string, args: List | null = null): Result<T> {
    return Call.method(this, name, args).first<T>();
  }

  field<T = Value>(name: string): Result<T> {
    return Call.field(this, name).first<T>();
  }

  /** Releases it. Until then it lives as long as the guest. */
  release(): void {
    if (this.__key !== 0) forget(this.__key);
    host.drop_ref(sendJson<Ref>(this));
  }

  __writeJson(writer: Writer): void {
    writer.value<Value>(this.token);
  }

  __readJson(reader: Reader): void {
    const start = reader.at;
    this.token = reader.value<Value>();
    if (!this.token.get("$ref").isNull) return;
    reader.at = start;
    reader.mismatch<i32>("a function or an object");
  }
}

export abstract class Handler {
  abstract run(args: Value): u32;
}

export class Plain<R> extends Handler {
  constructor(private body: (args: Value) => R) {
    super();
  }

  run(args: Value): u32 {
    if (!isVoid<R>()) return sendJson<R>(this.body(args));
    this.body(args);
    return sendText("null");
  }
}

export class Bound<S, R> extends Handler {
  constructor(
    private state: S,
    private body: (state: S, args: Value) => R,
  ) {
    super();
  }

  run(args: Value): u32 {
    if (!isVoid<R>()) return sendJson<R>(this.body(this.state, args));
    this.body(this.state, args);
    return sendText("null");
  }
}

let registry: Map<i32, Handler> | null = null;
let lastKey = 0;

function handlers(): Map<i32, Handler> {
  if (registry === null) registry = new Map<i32, Handler>();
  return changetype<Map<i32, Handler>>(registry);
}

/** Set by the first callback, so that a module without any links none of this file. */
export let dispatch: ((id: u32) => u32) | null = null;

function runHandler(id: u32): u32 {
  const request = receive(id).expect<Value>();
  const key = request.get("data").as<i32>();
  const result = handlers().has(key) ? handlers().get(key).run(request.get("args")) : sendText("null");
  settle();
  return result;
}

/** Gives the key under which the host can call the handler, until `forget`. */
export function keep(handler: Handler): i32 {
  dispatch = runHandler;
  handlers().set(++lastKey, handler);
  return lastKey;
}

export function forget(key: i32): void {
  handlers().delete(key);
}

export function register(handler: Handler, request: Dict = dict()): Ref {
  const key = keep(handler);
  request.set("name", "wasm_nvim_callback").set("data", key);
  const ref = receive(host.callback(sendJson<Value>(request))).expect<Ref>();
  ref.__key = key;
  return ref;
}

/** Makes a function that Lua can call. `args` is the list of its arguments. */
export function callback<R = void>(body: (args: Value) => R): Ref {
  return register(new Plain<R>(body));
}

/** Like `callback`, with a value that is kept for it, since AssemblyScript has no closures. */
export function callbackWith<S, R = void>(state: S, body: (state: S, args: Value) => R): Ref {
  return register(new Bound<S, R>(state, body));
}
