import { Kind, NO_BYTES } from "../lane/frames";
import { frameSocket } from "../lane/socket";
import { KINDS } from "./kinds";
import { type Operation, ring, type ToHost, type ToWorker, type WaitsRequest } from "./protocol";

interface Entry {
  operation?: Operation;
  sent: number;
  /** The calls that the editor is to wake at its next event. */
  watchers: Set<number>;
}

/** The operations of one worker. */
class Server {
  private readonly entries = new Map<number, Entry>();
  private editor: ReturnType<typeof frameSocket> | undefined;

  constructor(private readonly request: WaitsRequest) {}

  obey(message: ToHost): void {
    const entry = "id" in message ? this.entries.get(message.id ?? 0) : undefined;
    switch (message.do) {
      case "start":
        this.start(message);
        break;
      case "send":
        entry?.operation?.message?.(message.message as never);
        break;
      case "close":
        this.entries.delete(message.id);
        entry?.operation?.close();
        break;
      case "connect":
        this.editor = frameSocket(message.endpoint);
        break;
      case "wake":
        if (entry && entry.sent === message.seen) entry.watchers.add(message.call);
        else this.wake(message.call);
    }
  }

  close(): void {
    for (const id of this.entries.keys()) this.obey({ do: "close", id });
    this.editor?.socket.destroy();
  }

  private start({ id, spec }: ToHost & { do: "start" }): void {
    const entry: Entry = { sent: 0, watchers: new Set() };
    const emit = (event: unknown, transfer?: readonly unknown[]) => {
      if (!this.entries.has(id)) return;
      this.request.waits.postMessage({ id, event } satisfies ToWorker, transfer as never);
      entry.sent++;
      ring(this.request.doorbell);
      for (const call of entry.watchers) this.wake(call);
      entry.watchers.clear();
    };
    this.entries.set(id, entry);
    entry.operation = KINDS[spec.kind]?.(spec as never, { emit, guest: this });
  }

  private wake(call: number): void {
    this.editor?.send(Kind.wake, call, NO_BYTES);
  }
}

/** Runs a worker's operations on this thread. They close when the worker ends, however it does. */
export function serveWaits(request: WaitsRequest): void {
  const server = new Server(request);
  request.waits.on("message", (message: ToHost) => server.obey(message)).on("close", () => server.close());
}
