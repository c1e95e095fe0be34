// A package on Node's own engine, for `sandbox = false`. It needs an event loop, so it has a thread of its own, for
// which this one waits. Ending this thread, as a timeout does, ends that one too.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { bundlePath } from "../../config/bundles";
import type { Surface } from "../contract";
import type { Answer, Call, Setup } from "../v8/contract";
import { checkedSurface, Declined, type Realm } from "./realm";

interface UnsandboxedOptions extends Pick<Setup, "entry" | "wasm" | "memoryLimit" | "outOfMemory"> {
  log(text: string): void;
}

export class Unsandboxed implements Realm {
  surface: Surface = { members: [], actions: [] };
  /** Its heap has a limit of its own. */
  readonly memoryInUse = 0;
  private readonly worker: Worker;
  private readonly ports: MessagePort[];
  private readonly signal = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly options: UnsandboxedOptions) {
    const { entry, wasm, memoryLimit, outOfMemory } = options;
    const [calls, deaths] = [new MessageChannel(), new MessageChannel()];
    const workerData: Setup = {
      entry,
      wasm,
      memoryLimit,
      outOfMemory,
      signal: this.signal,
      calls: calls.port2,
      deaths: deaths.port2,
    };
    this.worker = new Worker(bundlePath("js-v8.js"), {
      workerData,
      transferList: [calls.port2, deaths.port2],
    });
    this.worker.unref();
    this.ports = [calls.port1, deaths.port1];
  }

  start(): void {
    this.surface = checkedSurface(this.call({ kind: "start" }) as Surface);
  }

  isStale(): boolean {
    return false;
  }

  invoke(name: string, payload: Buffer): Buffer {
    // A view would take its whole pool along.
    return Buffer.from(this.call({ kind: "invoke", name, payload: new Uint8Array(payload) }) as Uint8Array);
  }

  act(order: string, text: string, cwd?: string): string {
    return this.call({ kind: "act", order, text, cwd }) as string;
  }

  close(): void {
    void this.worker.terminate();
  }

  private call(call: Call): unknown {
    this.ports[0]?.postMessage(call);
    for (;;) {
      const seen = Atomics.load(this.signal, 0);
      const answer: Answer | undefined = this.ports.reduce<ReturnType<typeof receiveMessageOnPort>>(
        (found, port) => found ?? receiveMessageOnPort(port),
        undefined,
      )?.message;
      if (!answer) Atomics.wait(this.signal, 0, seen);
      else if ("log" in answer) this.options.log(answer.log);
      else if ("died" in answer) throw new Error(answer.died);
      else if ("threw" in answer) throw new Declined(answer.threw);
      else return answer.value;
    }
  }
}
