// A worker's heap holds the ids of a guest's values, and its own objects if it uses wasm GC. At V8's limit Node
// ends just that worker, but allows it only 16 MiB more meanwhile: one larger array ends the whole process.
// So V8 gets a limit that is far away, and the main thread enforces ours.
import { Worker } from "node:worker_threads";
import { MiB } from "../config/limits";

export const HEAP_BYTES = 1024 * MiB;
const INTERVAL_MS = 20;

/** From Node 22.16 on. */
interface Measurable {
  getHeapStatistics(): Promise<{ used_heap_size: number }>;
}

const MEASURABLE = "getHeapStatistics" in Worker.prototype;

export const V8_HEAP_MB = (MEASURABLE ? 6 * HEAP_BYTES : HEAP_BYTES) / MiB;

let collectsEarly = false;

/** Far from its limit, V8 would let garbage grow to three times what is in use, and the garbage would count. */
function collectEarly(): void {
  if (collectsEarly) return;
  collectsEarly = true;
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString("--heap-growing-percent=20");
}

/**
 * A worker that has its lane answers only while it runs, so an idle one costs nothing. Any other should be watched
 * only while it works: the result ends the watch.
 */
export function watchHeap(worker: Worker, onExcess: () => void): () => void {
  let timer = MEASURABLE ? setTimeout(look, INTERVAL_MS) : undefined;
  async function look(): Promise<void> {
    const statistics = await (worker as unknown as Measurable).getHeapStatistics().catch(() => undefined);
    if (!statistics || !timer) return;
    if (statistics.used_heap_size > HEAP_BYTES / 8) collectEarly();
    if (statistics.used_heap_size > HEAP_BYTES) onExcess();
    else timer = setTimeout(look, INTERVAL_MS);
  }
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}
