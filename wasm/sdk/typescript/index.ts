// The TypeScript SDK of wasm_nvim. Each function that src/index.ts exports can be called from Lua.
export type { Command, Event, Manifest } from "./declarations";
export * as nvim from "./generated/nvim";
export { background, call, callMethod, exec, field, http, lua, storage, yieldNow } from "./services";
export { type Callback, type Ref, release, spawn, type TaskOptions, type Value } from "./wire";
