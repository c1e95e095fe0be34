// What a guest can reach besides the typed editor API.
import * as host from "./host";
import { Reader } from "./reader";
import { List, Value } from "./value";
import { attempt, beginList, outcome, Result, receive, sendJson, sendText } from "./wire";
import { Writer } from "./writer";

/** Calls an API function (`"nvim_get_mode"`) or a Lua function by its path (`"vim.fn.expand"`). */
export function call<T = Value>(target: string, args: List | null = null): Result<T> {
  const writer = beginList();
  writer.item<string>(target);
  if (args !== null) args.__writeItems(writer);
  return attempt<T>(writer);
}

/** Runs Lua source. An error in it discards the guest. Pass text with `call`, never inside the source. */
export function luaExec(source: string): void {
  host.lua_exec(sendText(source));
}

/** Evaluates a Lua expression, or a block with `return`. An error in it discards the guest. */
export function luaEval<T = Value>(source: string): T {
  return receive(host.lua_eval(sendText(source))).expect<T>();
}

/** The module's own values, which outlive the editor. */
export namespace storage {
  /** The stored value, or `fallback` if there is none or it is no `T`. */
  export function get<T>(key: string, fallback: T): T {
    const reader = receive(host.store_get(sendJson<string>(key)));
    if (reader.peek() === 0x6e) return fallback;
    const value = reader.value<T>();
    return reader.error === null ? value : fallback;
  }

  export function set<T>(key: string, value: T): void {
    host.store_set(sendJson<string>(key), sendJson<T>(value));
  }

  export function remove(key: string): void {
    host.store_set(sendJson<string>(key), sendText("null"));
  }
}

export class Request {
  url: string = "";
  method: string = "GET";
  /** A `dict()` of strings. */
  headers: Value | null = null;
  body: string | null = null;

  __writeFields(writer: Writer): void {
    writer.member("url", this.url);
    writer.member("method", this.method);
    writer.member("headers", this.headers);
    writer.member("body", this.body);
  }
}

export class Response {
  status: i32 = 0;
  /** By lower-case name. */
  headers: Map<string, string> = new Map<string, string>();
  body: string = "";

  __readField(reader: Reader, key: string): bool {
    if (key === "status") this.status = reader.value<i32>();
    else if (key === "headers") this.headers = reader.value<Map<string, string>>();
    else if (key === "body") this.body = reader.value<string>();
    else return false;
    return true;
  }
}

/** Makes a request to a host that `permissions.http` lists. Any status counts as success. */
export function http(request: Request): Result<Response> {
  return outcome<Response>(host.http(sendJson<Request>(request)));
}
