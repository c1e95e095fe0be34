// The AssemblyScript SDK of wasm_nvim. Each function that the entry file exports can be called from Lua.
import * as nvim from "./generated/nvim";

export { Call } from "./call";
export { callback, callbackWith, Ref } from "./callbacks";
export { fail } from "./glue";
export { Extmarks } from "./marks";
export { Command, exec, Output } from "./programs";
export { call, http, luaEval, luaExec, Request, Response, storage } from "./services";
export { now } from "./system";
export { background, backgroundWith, spawn, spawnWith, Task, yieldNow } from "./tasks";
export { Bytes, fromBytes, Lines, toBytes } from "./text";
export { Edit, Finding, Fix, Severity, ToolRequest } from "./tool";
export { Dict, dict, Kind, List, list, Value } from "./value";
export {
  after,
  connect,
  Event,
  EventType,
  fetch,
  Handle,
  Later,
  LaterBytes,
  LaterLines,
  run,
} from "./waiting";
export { Pending, Result } from "./wire";
export { nvim };
