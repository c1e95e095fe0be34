import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../faults/errors";
import type { HttpAnswer, HttpOrder } from "../http/bridge";
import { performHttp } from "../http/perform";

/** The heap holds the ids of a guest's values, and its own objects if it uses wasm GC. */
const RESOURCE_LIMITS = { stackSizeMb: 8, maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 4 };

/** Starts and stops workers, each known by the address of its lane. */
export class Supervisor {
  private readonly workers = new Map<string, Worker>();

  constructor(private readonly log: (text: string) => void) {}

  /** A control message from the editor. */
  obey(order: unknown, address: unknown): void {
    if (typeof address !== "string") return;
    if (order === "start") this.start(address);
    else if (order === "stop") void this.workers.get(address)?.terminate();
  }

  private start(address: string): void {
    // Its own stdout and stderr keep anything that it prints out of the RPC stream.
    const worker = new Worker(join(__dirname, "boot.js"), {
      workerData: address,
      resourceLimits: RESOURCE_LIMITS,
      env: {},
      stdout: true,
      stderr: true,
    });
    let request: AbortController | undefined;
    this.workers.set(address, worker);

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
    worker.on("error", (error) => this.log(`a worker failed: ${messageOf(error)}`));
    worker.on("exit", () => {
      request?.abort();
      this.workers.delete(address);
    });
  }
}
