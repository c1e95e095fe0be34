import { Worker } from "node:worker_threads";
import { formatBytes } from "../config/limits";
import { messageOf } from "../faults/errors";
import type { HttpAnswer, HttpOrder } from "../http/bridge";
import { performHttp } from "../http/perform";
import { type Door, failAtDoor } from "../lane/socket";
import type { WorkerData } from "../worker/boot";
import { Bundle } from "./bundle";
import { HEAP_BYTES, V8_HEAP_MB, watchHeap } from "./heap";
import { FRUGAL_LIMITS, hasRoom, NO_ROOM } from "./room";

/** A control message from the editor: see lua/wasm_nvim/host/launch.lua. */
export type Order =
  | ({ order: "start" } & Door)
  | { order: "stop" | "nudge"; address: string }
  | { order: "input"; address: string; count: number };

const RESOURCE_LIMITS = {
  stackSizeMb: 8,
  maxOldGenerationSizeMb: V8_HEAP_MB,
  maxYoungGenerationSizeMb: 4,
  ...FRUGAL_LIMITS,
};

/** Starts and stops workers, each known by the address of its lane. */
export class Supervisor {
  private readonly workers = new Map<
    string,
    { worker: Worker; nudged: Int32Array; ended?: Promise<unknown> }
  >();
  private readonly bundle = new Bundle();

  constructor(private readonly log: (text: string) => void) {}

  obey(message: Order): void {
    const running = this.workers.get(message.address);
    if (message.order === "start") this.start(message).catch((error) => this.fail(message, error));
    else if (running && message.order === "nudge") Atomics.store(running.nudged, 0, 1);
    else if (running && message.order === "input") {
      Atomics.store(running.nudged, 1, message.count);
      Atomics.notify(running.nudged, 1);
    } else if (running) running.ended = running.worker.terminate();
  }

  private fail(door: Door, error: unknown): void {
    this.log(`a worker failed: ${messageOf(error)}`);
    failAtDoor(door, `its worker could not start: ${messageOf(error)}`);
  }

  /** A guest that replaces another is asked for before that one has let go of its addresses. */
  private async makeRoom(): Promise<void> {
    await Promise.all([...this.workers.values()].map(({ ended }) => ended));
    if (!hasRoom() && this.workers.size > 0) throw new Error(NO_ROOM);
  }

  private async start(door: Door): Promise<void> {
    if (!hasRoom() && this.workers.size > 0) await this.makeRoom();
    const nudged = new Int32Array(new SharedArrayBuffer(8));
    // Its own stdout and stderr keep anything that it prints out of a provider's RPC stream.
    const worker = new Worker(this.bundle.boot, {
      eval: true,
      workerData: { door, nudged, ...this.bundle.forWorker() } satisfies WorkerData,
      resourceLimits: RESOURCE_LIMITS,
      env: {},
      stdout: true,
      stderr: true,
    });
    let request: AbortController | undefined;
    this.workers.set(door.address, { worker, nudged });
    watchHeap(worker, () => {
      this.log(`a worker was ended, as its heap passed the limit of ${formatBytes(HEAP_BYTES)}`);
      void worker.terminate();
    });

    worker.on("message", async (order: HttpOrder) => {
      request = new AbortController();
      const answer: HttpAnswer = await performHttp(order.request, order.policy, request).then(
        (ok) => ({ ok }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      worker.postMessage(answer);
      Atomics.store(order.signal, 0, 1);
      Atomics.notify(order.signal, 0);
    });
    worker.on("error", (error) => this.fail(door, error));
    worker.on("exit", () => {
      request?.abort();
      this.workers.delete(door.address);
    });
  }
}
