// A guest that has threads. All of its code runs on threads of their own, its first thread too, and this worker
// answers their imports one at a time. So they share one table of descriptors, no two can race a path check, and a
// trap in any of them is noticed wherever the others are blocked.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Running, Waits } from "../waits/client";
import { ring } from "../waits/protocol";
import { FOREVER, finish, type Waiting } from "../wasi/waiting";
import {
  type Ending,
  type FromThread,
  type Launch,
  type LaunchFailure,
  NO_THREAD,
  type Setup,
  type Supplied,
  type Task,
  THREADS,
  type ToThread,
} from "./protocol";

const LAST_TID = 2 ** 29 - 1;

/** The worker's own classes, of which this bundle would have only copies. */
type Errors = Pick<typeof import("../faults/errors"), "Exit" | "Refusal">;

interface Thread {
  port: MessagePort;
  doorbell: Int32Array;
  /** It is sent once the parent has been answered: Zig's `join` hangs if a thread ends before its parent has its id. */
  start?: Task;
  /** Its call of WASI, which has had to wait. */
  waiting?: Waiting<number>;
}

function errorOf(ending: Ending, { Exit }: Errors): Error {
  if ("exit" in ending) return new Exit(ending.exit);
  const As = ending.isTrap ? WebAssembly.RuntimeError : Error;
  return Object.assign(new As(ending.message), { stack: ending.stack });
}

export class ThreadGroup {
  private readonly running: Running;
  private readonly first: Thread;
  private readonly others = new Set<Thread>();
  /** Starting a thread takes far longer than an instance, so one that has finished is used again. */
  private readonly idle: Thread[] = [];
  private lastTid = 0;
  /** The first thread is between two calls, or in an import that may call it again. */
  private listens = true;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly waits: Waits,
    private readonly module: WebAssembly.Module,
    private readonly supplied: Supplied[],
    private readonly errors: Errors,
  ) {
    this.running = waits.start({ kind: "threads" }, ({ failed }: LaunchFailure) => {
      this.failure ??= { error: new Error(`one of its threads could not run: ${failed}`) };
    });
    this.first = this.launch();
    this.idle.push(this.launch());
  }

  /** Makes the first thread's instance, and gives what stands for its exports here. */
  instantiate(): WebAssembly.Exports {
    this.perform({ do: "instantiate" });
    const standIns: WebAssembly.Exports = Object.create(null);
    const memory = this.supplied.find(({ entry }) => entry.kind === "memory")?.value as WebAssembly.Memory;
    for (const { name, kind } of WebAssembly.Module.exports(this.module)) {
      if (kind === "memory") standIns[name] = memory;
      if (kind === "function")
        standIns[name] = (...args: unknown[]) => this.perform({ do: "call", name, args });
      if (kind === "global") Object.defineProperty(standIns, name, { get: () => this.globalOf(name) });
    }
    return standIns;
  }

  /** Gives the new thread's id, or a negative number. */
  spawn(argument: number): number {
    if (this.others.size + 1 >= THREADS || this.lastTid === LAST_TID) return NO_THREAD;
    const thread = this.idle.pop() ?? this.launch();
    this.others.add(thread);
    thread.start = { do: "start", tid: ++this.lastTid, argument };
    return this.lastTid;
  }

  close(): void {
    this.failure ??= { error: new Error("its threads have ended") };
    this.running.close();
  }

  /** A copy of its value as it is now. */
  private globalOf(name: string): WebAssembly.Global {
    const value = this.perform({ do: "read", name }) as number;
    return new WebAssembly.Global({ value: typeof value === "bigint" ? ("i64" as "f64") : "f64" }, value);
  }

  private launch(): Thread {
    const { port1: port, port2 } = new MessageChannel();
    const doorbell = new Int32Array(new SharedArrayBuffer(4));
    const imports = this.supplied.map(({ entry: { module, name, kind }, value, start }) => ({
      module,
      name,
      memory: kind === "memory" ? (value as WebAssembly.Memory) : undefined,
      isWasi: start && module !== "wasi",
    }));
    // It goes through the port, so that the host's main thread never holds the guest's memory.
    port.postMessage({
      module: this.module,
      imports,
      doorbell,
      workerDoorbell: this.waits.doorbell,
    } satisfies Setup);
    this.running.send({ port: port2 } satisfies Launch, [port2]);
    return { port, doorbell };
  }

  private post({ port, doorbell }: Thread, message: ToThread): void {
    port.postMessage(message);
    ring(doorbell);
  }

  /** Has the first thread do something, and serves all the threads until it has. Any error ends them all. */
  private perform(task: Task): unknown {
    if (!this.listens)
      throw new this.errors.Refusal("the module is in the middle of other work; call it later");
    this.listens = false;
    try {
      this.post(this.first, task);
      return finish(this.serve(), this.waits);
    } catch (error) {
      this.failure ??= { error };
      this.close();
      throw error;
    } finally {
      this.listens = true;
    }
  }

  private *serve(): Waiting<unknown> {
    for (;;) {
      if (this.failure) throw this.failure.error;
      let due = FOREVER;
      for (const thread of [...this.others, this.first]) {
        if (thread.start) this.post(thread, thread.start);
        thread.start = undefined;
        const message = receiveMessageOnPort(thread.port)?.message as FromThread | undefined;
        if (message && "returned" in message && thread === this.first) return message.returned;
        // What one thread has done may be what another is waiting for.
        if (message) due = 0;
        if (message) this.hear(thread, message);
        due = Math.min(due, this.advance(thread));
      }
      yield due;
    }
  }

  private hear(thread: Thread, message: FromThread): void {
    if ("ended" in message) throw errorOf(message.ended, this.errors);
    if ("returned" in message) {
      this.others.delete(thread);
      this.idle.push(thread);
      return;
    }
    const { entry, value, start } = this.supplied[message.import] as Supplied;
    if (start) {
      const started = start(...message.args);
      if (typeof started === "number") this.post(thread, { do: "resume", value: started });
      else thread.waiting = started;
    } else if (thread === this.first) {
      this.listens = true;
      const result = (value as (...args: never[]) => unknown)(...message.args);
      this.listens = false;
      const gives = entry.kind === "function" && entry.signature.results.length > 0;
      this.post(thread, { do: "resume", value: gives ? result : undefined });
    } else {
      throw new Error(
        `a thread that it started called ${entry.module}.${entry.name}, but only its first thread may call the editor; have that thread make the call`,
      );
    }
  }

  /** Takes a waiting call as far as it goes, and gives the time at which to try again. */
  private advance(thread: Thread): number {
    const step = thread.waiting?.next();
    if (!step) return FOREVER;
    if (!step.done) return step.value;
    thread.waiting = undefined;
    this.post(thread, { do: "resume", value: step.value });
    return 0;
  }
}
