import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Spec, ToHost, ToWorker, WaitsRequest } from "./protocol";

/** The worker's side of an operation. */
export interface Running {
  send(message: unknown, transfer?: readonly unknown[]): void;
  /** Has the editor wake this call once there is an event that the listener has not had. */
  watch(call: number): void;
  /** Ends it. Its listener hears no more. */
  close(): void;
}

/** A worker's operations. Its parent must hand each `WaitsRequest` that it gets to `serveWaits`. */
export class Waits {
  private port: MessagePort | undefined;
  private readonly listeners = new Map<number, (event: never) => void>();
  private lastId = 0;

  constructor(
    private readonly parent: Pick<MessagePort, "postMessage">,
    /** See `WaitsRequest`. */
    readonly doorbell: Int32Array = new Int32Array(new SharedArrayBuffer(4)),
  ) {}

  /** The listener is called only from `drain` and `until`. */
  start<Event>(spec: Spec, listener: (event: Event) => void, transfer?: readonly unknown[]): Running {
    const id = ++this.lastId;
    let seen = 0;
    this.listeners.set(id, (event) => {
      seen++;
      listener(event);
    });
    this.post({ do: "start", id, spec }, transfer);
    return {
      send: (message, moved) => this.post({ do: "send", id, message }, moved),
      watch: (call) => this.post({ do: "wake", call, id, seen }),
      close: () => void (this.listeners.delete(id) && this.post({ do: "close", id })),
    };
  }

  /** Hands the events that have come to their listeners, without waiting. */
  drain(): void {
    for (let next = this.receive(); next; next = this.receive())
      this.listeners.get(next.id)?.(next.event as never);
  }

  /** Blocks until `isDone`, which is asked each time that the doorbell rings. Gives false if `ms` passed first. */
  until(isDone: () => boolean, ms = Number.POSITIVE_INFINITY): boolean {
    for (const deadline = performance.now() + ms; ; ) {
      const rung = Atomics.load(this.doorbell, 0);
      this.drain();
      if (isDone()) return true;
      const left = deadline - performance.now();
      if (left <= 0) return false;
      Atomics.wait(this.doorbell, 0, rung, left);
    }
  }

  post(message: ToHost, transfer?: readonly unknown[]): void {
    if (!this.port) {
      const { port1, port2 } = new MessageChannel();
      this.parent.postMessage({ waits: port2, doorbell: this.doorbell } satisfies WaitsRequest, [port2]);
      this.port = port1;
    }
    this.port.postMessage(message, transfer as never);
  }

  private receive(): ToWorker | undefined {
    return this.port && receiveMessageOnPort(this.port)?.message;
  }
}
