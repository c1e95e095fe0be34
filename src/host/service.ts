// Starts and stops the thread of src/service/. It is no part of the main thread, which must stay free to stop a guest.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../faults/errors";
import { type Endpoint, reportFailedStart } from "../lane/socket";
import { FRUGAL_LIMITS } from "../memory/room";

const threads = new Map<string, Worker>();

export function startService({ address, secret }: Endpoint, log: (text: string) => void): void {
  const endpoint = { address, secret };
  const thread = new Worker(join(__dirname, "service.js"), {
    workerData: endpoint,
    resourceLimits: { maxOldGenerationSizeMb: 4096, ...FRUGAL_LIMITS },
    stdout: true,
    stderr: true,
  });
  threads.set(address, thread);
  thread.on("exit", () => threads.delete(address));
  thread.on("error", (error) => {
    log(`the service failed: ${messageOf(error)}`);
    reportFailedStart(endpoint, `the host's service could not start: ${messageOf(error)}`);
  });
}

/** Its tools' workers end with it. An address that is a guest's is passed over. */
export function stopService(address: string): void {
  void threads.get(address)?.terminate();
}
