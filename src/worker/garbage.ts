import { MiB } from "../config/limits";

const WORTH_COLLECTING = 32 * MiB;

let dead = 0;
let collect: (() => void) | undefined;

function exposeCollector(): () => void {
  const { setFlagsFromString } = require("node:v8") as typeof import("node:v8");
  const { runInNewContext } = require("node:vm") as typeof import("node:vm");
  setFlagsFromString("--expose-gc");
  // Another worker may have switched the flag off again just now, and then this one tries the next time.
  const exposed = runInNewContext("globalThis.gc") as () => void;
  // Left on, it would make V8 refuse Node's own code cache, and slow each later worker's start.
  setFlagsFromString("--no-expose-gc");
  return exposed;
}

/** Frees the memories of finished instances. V8 would wait for its own heap to fill, which a run hardly touches. */
export function noteGarbage(bytes: number): void {
  dead += bytes;
  if (dead < WORTH_COLLECTING) return;
  dead = 0;
  collect ??= exposeCollector();
  collect?.();
}
