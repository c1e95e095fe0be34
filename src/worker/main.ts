// A worker thread: one lane, one guest. Once it has the lane, it never returns to its event loop.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { LaneClosed } from "../lane/frames";
import { doorbellOf } from "../lane/signals";
import { type Endpoint, openLane } from "../lane/socket";
import { waitingServices } from "../waits/services";
import type { WorkerData } from "./boot";
import { Calls } from "./calls";
import { rehearse } from "./rehearse";

// Deep enough to reach a guest's own frames below its runtime's panic handling.
Error.stackTraceLimit = 40;

const main = parentPort as MessagePort;
const { filename, signals } = workerData as WorkerData;
const services = waitingServices(main, doorbellOf(signals));

function connect(endpoint: Endpoint): void {
  main.postMessage("connecting");
  openLane(endpoint)
    .then((lane) => new Calls(lane, services).serve())
    .catch((error: unknown) => {
      if (!(error instanceof LaneClosed)) throw error;
      process.exit();
    });
}

const told = receiveMessageOnPort(main);
if (told) connect(told.message as Endpoint);
else {
  rehearse(filename, services);
  main.once("message", connect);
}
