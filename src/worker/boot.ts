// Runs the worker's bundle from the bytecode that the build made of it. V8 refuses the bytecode of another
// version, and then compiles the source as usual.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { threadId } from "node:worker_threads";

const filename = `${__dirname}/worker.js`;

function bytecode(): Buffer | undefined {
  // It saves about 10 ms and holds half a megabyte, which pays only for the first call from cold.
  if (threadId > 1) return undefined;
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}

new Script(readFileSync(filename, "latin1"), { filename, cachedData: bytecode() }).runInThisContext()(
  require,
);
