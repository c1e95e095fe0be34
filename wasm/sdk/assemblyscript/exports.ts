// The exports that the ABI asks of every module. asconfig.json adds this file to the entries.
import { dispatch } from "./callbacks";
import "./glue";
import "./system";
import { onEvent } from "./waiting";

export function alloc(size: usize): usize {
  return __new(size, idof<ArrayBuffer>());
}

/** All that the SDK hands to the host belongs to the garbage collector. */
export function dealloc(_pointer: usize, _size: usize): void {}

export function wasm_nvim_callback(id: u32): u32 {
  const run = dispatch;
  return run === null ? unreachable() : run(id);
}

export function wasm_nvim_event(handle: u32, type: i32, id: u32): void {
  const run = onEvent;
  if (run !== null) run(handle, type, id);
}
