// The parts of the standard library that would otherwise need JavaScript, over WASI.
import { toBytes } from "./text";
import { clock_time_get, fd_write, random_get } from "./wasi_snapshot_preview1";

const CELLS = memory.data(16, 8);

function writeLine(descriptor: u32, text: string): void {
  const bytes = toBytes(`${text}\n`);
  store<usize>(CELLS, bytes.dataStart);
  store<i32>(CELLS, bytes.length, 4);
  fd_write(descriptor, CELLS, 1, CELLS + 8);
}

/** Stands in for `console`. Lines go to `:messages` and `:Wasm log`. */
export namespace output {
  export function log(text: string = ""): void {
    writeLine(1, text);
  }

  export function error(text: string = ""): void {
    writeLine(2, text);
  }
}

/** Milliseconds since 1970. Use it in place of `Date.now()`. */
export function now(): f64 {
  clock_time_get(0, 1000, CELLS);
  return <f64>load<u64>(CELLS) / 1e6;
}

/** Seeds `Math.random()`. */
export function randomSeed(): f64 {
  random_get(CELLS, 8);
  return <f64>load<u64>(CELLS);
}
