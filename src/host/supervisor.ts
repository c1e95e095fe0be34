import { Worker } from "node:worker_threads";
import { formatBytes } from "../config/limits";
import { messageOf } from "../faults/errors";
import { doorbellOf, newSignals, Signal } from "../lane/signals";
import { type Endpoint, reportFailedStart } from "../lane/socket";
import { HEAP_BYTES, V8_HEAP_MB, watchHeap } from "../memory/heap";
import { FRUGAL_LIMITS, hasRoom, IS_LIMITED, NO_ROOM } from "../memory/room";
import { ring, type WaitsRequest } from "../waits/protocol";
import type { WorkerData } from "../worker/boot";
import { Bundle } from "./bundle";
import { Spare } from "./spare";

/** A control message from the editor: see lua/wasm_nvim/host/launch.lua. */
export type Order =
  | ({ order: "start" } & Endpoint)
  | { order: "spare" }
  | { order: "stop" | "nudge"; address: string }
  | { order: "input"; address: string; count: number };

const RESOURCE_LIMITS = {
  stackSizeMb: 8,
  maxOldGenerationSizeMb: V8_HEAP_MB,
  maxYoungGenerationSizeMb: 4,
  ...FRUGAL_LIMITS,
};

interface Thread {
  worker: Worker;
  signals: Int32Array;
  /** None while it is the spare. */
  endpoint?: Endpoint;
  ended?: Promise<unknown>;
}

/** Starts and stops workers, each known by the address of its lane. */
export class Supervisor {
  private readonly threads = new Map<string, Thread>();
  private readonly bundle = new Bundle();
  private readonly spare = new Spare(
    () => (IS_LIMITED ? undefined : this.spawn()),
    ({ worker }) => void worker.terminate(),
  );

  constructor(private readonly log: (text: string) => void) {}

  obey(message: Order): void {
    const running = "address" in message ? this.threads.get(message.address) : undefined;
    if (message.order === "spare") this.spare.keep(this.threads.size === 0);
    else if (message.order === "start") this.start(message).catch((error) => this.fail(message, error));
    else if (running && message.order === "nudge") {
      Atomics.store(running.signals, Signal.nudged, 1);
      Atomics.add(running.signals, Signal.nudges, 1);
      ring(doorbellOf(running.signals));
    } else if (running && message.order === "input") {
      Atomics.store(running.signals, Signal.inputs, message.count);
      Atomics.notify(running.signals, Signal.inputs);
      ring(doorbellOf(running.signals));
    } else if (running) running.ended = running.worker.terminate();
  }

  private fail(endpoint: Endpoint | undefined, error: unknown): void {
    this.log(`a worker failed: ${messageOf(error)}`);
    if (endpoint) reportFailedStart(endpoint, `its worker could not start: ${messageOf(error)}`);
  }

  /** A guest that replaces another is asked for before that one has let go of its addresses. */
  private async makeRoom(): Promise<void> {
    await Promise.all([...this.threads.values()].map(({ ended }) => ended));
    if (!hasRoom() && this.threads.size > 0) throw new Error(NO_ROOM);
  }

  private async start({ address, secret }: Endpoint): Promise<void> {
    if (!hasRoom() && this.threads.size > 0) await this.makeRoom();
    const thread = this.spare.take() ?? this.spawn();
    thread.endpoint = { address, secret };
    this.threads.set(address, thread);
    thread.worker.postMessage(thread.endpoint);
  }

  /** A worker, which waits to be told its endpoint. */
  private spawn(): Thread {
    const signals = newSignals();
    // Its own stdout and stderr keep anything that it prints out of a provider's RPC stream.
    const worker = new Worker(this.bundle.boot, {
      eval: true,
      workerData: { signals, ...this.bundle.forWorker() } satisfies WorkerData,
      resourceLimits: RESOURCE_LIMITS,
      env: {},
      stdout: true,
      stderr: true,
    });
    const thread: Thread = { worker, signals };

    worker.on("message", async (message: WaitsRequest | "connecting") => {
      if (message !== "connecting") return (await import("../waits/server")).serveWaits(message);
      watchHeap(worker, () => {
        this.log(`a worker was ended, as its heap passed the limit of ${formatBytes(HEAP_BYTES)}`);
        void worker.terminate();
      });
    });
    worker.on("error", (error) => this.fail(thread.endpoint, error));
    worker.on("exit", () => {
      this.spare.forget(thread);
      if (thread.endpoint) this.threads.delete(thread.endpoint.address);
    });
    return thread;
  }
}
