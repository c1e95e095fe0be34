// Runs the worker's bundle from the bytecode that the build made of it. V8 refuses the bytecode of another
// version, and then compiles the source as usual.
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";

export interface WorkerData {
  /** See signals.ts. */
  signals: Int32Array;
  filename: string;
  source: Uint8Array;
  bytecode: Uint8Array | undefined;
}

const { filename, source, bytecode } = workerData as WorkerData;
const text = Buffer.from(source.buffer).toString("latin1");

new Script(text, { filename, cachedData: bytecode }).runInThisContext()(createRequire(filename));
