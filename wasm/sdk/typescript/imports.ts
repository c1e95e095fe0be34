// The imports of tools/world.wit. Outside the editor, tools/bundle.mjs leaves them out.
// @ts-expect-error: only the component's engine can resolve it
import * as monotonicClock from "wasi:clocks/monotonic-clock@0.2.0";
// @ts-expect-error: as above
import * as wallClock from "wasi:clocks/wall-clock@0.2.0";
// @ts-expect-error: as above
import * as random from "wasi:random/random@0.2.0";
// @ts-expect-error: as above
import * as hostInterface from "wasm-nvim:plugin/host@0.2.0";

export interface Host {
  call(request: string): string;
  queue(calls: string): string;
  setExtmarks(request: string): string;
  callback(request: string): string;
  dropRef(reference: string): void;
  spawn(task: string): void;
  yield(): boolean;
  exec(request: string): string;
  http(request: string): string;
  storeGet(key: string): string;
  storeSet(key: string, value: string): void;
  print(text: string, toStderr: boolean): void;
  utcOffset(time: number): number;
  handleOpen(spec: string, input: Uint8Array): number;
  handleNext(handle: number, call: number): void;
  handleWrite(handle: number, bytes: Uint8Array): boolean;
  handleClose(handle: number): void;
  defer(): number;
  finish(call: number, failed: boolean, value: string): void;
}

export const imports: {
  host: Host;
  monotonicClock: { now(): bigint };
  wallClock: { now(): { seconds: bigint; nanoseconds: number } };
  random: { getRandomBytes(length: bigint): Uint8Array };
} = { host: hostInterface, monotonicClock, wallClock, random };
