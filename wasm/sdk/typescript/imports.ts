// The interfaces of generated/plugin.wit. Outside the editor, tools/bundle.mjs puts others in their place.
// @ts-expect-error: only the component's engine can resolve it
import * as hostInterface from "wasm-nvim:plugin/host@0.2.0";
// @ts-expect-error: as above
import * as nvimInterface from "wasm-nvim:plugin/nvim@0.2.0";

export const host: {
  call(request: string): string;
  callback(request: string): string;
  dropRef(reference: string): void;
  spawn(task: string): void;
  yield(): boolean;
  exec(request: string): string;
  http(request: string): string;
  storeGet(key: string): string;
  storeSet(key: string, value: string): void;
  print(text: string, toStderr: boolean): void;
} = hostInterface;

/** generated/nvim.ts has its types. */
export const api = nvimInterface;
