// A worker thread: one lane, one guest. It never returns to its event loop.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { httpThrough } from "../http/bridge";
import { LaneClosed } from "../lane/frames";
import { openLane } from "../lane/socket";
import type { WorkerData } from "./boot";
import { Calls } from "./calls";

// Deep enough to reach a guest's own frames below its runtime's panic handling.
Error.stackTraceLimit = 40;

openLane((workerData as WorkerData).door)
  .then((lane) => new Calls(lane, httpThrough(parentPort as MessagePort)).serve())
  .catch((error: unknown) => {
    if (!(error instanceof LaneClosed)) throw error;
    process.exit();
  });
