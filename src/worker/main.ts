// A worker thread: one lane, one guest. It never returns to its event loop.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Calls } from "./calls";
import { LaneClosed } from "./frames";
import { httpThrough } from "./http";
import { openLane } from "./lane";

// Deep enough to reach a guest's own frames below its runtime's panic handling.
Error.stackTraceLimit = 40;

openLane(workerData as string)
  .then((lane) => new Calls(lane, httpThrough(parentPort as MessagePort)).serve())
  .catch((error: unknown) => {
    if (!(error instanceof LaneClosed)) throw error;
    process.exit();
  });
