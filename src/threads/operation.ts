// The host's side of a guest's threads. Only a thread with an event loop can start them and clean up after them.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../faults/errors";
import { FRUGAL_LIMITS, hasRoom, NO_ROOM } from "../memory/room";
import type { Operation } from "../waits/protocol";
import type { Launch, LaunchFailure } from "./protocol";

const RESOURCE_LIMITS = {
  stackSizeMb: 8,
  maxOldGenerationSizeMb: 512,
  maxYoungGenerationSizeMb: 4,
  ...FRUGAL_LIMITS,
};

export function threads(_: unknown, { emit }: { emit(event: LaunchFailure): void }): Operation {
  const workers: Worker[] = [];
  let closed = false;
  function close(): void {
    closed = true;
    for (const worker of workers.splice(0)) void worker.terminate();
  }
  function fail(error: unknown): void {
    emit({ failed: messageOf(error) });
    close();
  }
  function launch({ port }: Launch): void {
    if (!hasRoom()) throw new Error(NO_ROOM);
    const options = { resourceLimits: RESOURCE_LIMITS, env: {}, stdout: true, stderr: true };
    const worker = new Worker(join(__dirname, "thread.js"), {
      ...options,
      workerData: port,
      transferList: [port],
    });
    // Its one message says that it has trapped or exited. The guest's worker may be idle, and hear of that late.
    workers.push(worker.on("message", close).on("error", fail));
  }
  return {
    message(message: Launch) {
      try {
        if (!closed) launch(message);
      } catch (error) {
        fail(error);
      }
    },
    close,
  };
}
