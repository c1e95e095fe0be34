// The TypeScript SDK of wasm_nvim. Each function that src/index.ts exports can be called from Lua.
/// <reference lib="webworker" />
export { byteLength, fromBytes, toBytes } from "./bytes";
export type { Command, Diagnostic, Document, Edit, Event, Fix, Manifest } from "./declarations";
export { Severity } from "./declarations";
export * as nvim from "./generated/nvim";
export type { Extmarks } from "./services";
export {
  background,
  call,
  callMethod,
  exec,
  field,
  http,
  lua,
  setExtmarks,
  storage,
  yieldNow,
} from "./services";
export { callSignal } from "./waiting/calls";
export { type Connection, connect } from "./waiting/connection";
export { lines } from "./waiting/lines";
export { type Program, start } from "./waiting/program";
export { sleep } from "./waiting/timers";
export { type Callback, type Ref, release, spawn, type TaskOptions, type Value } from "./wire";
