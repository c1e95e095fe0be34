// One thread of a guest. It runs the guest's code, and asks the guest's worker for all that has state: see group.ts.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { START_EXPORT } from "../binary/rewrite";
import { Exit, messageOf } from "../faults/errors";
import { trapOf } from "../faults/trap";
import { GuestMemory } from "../memory/memory";
import { ring } from "../waits/protocol";
import { createWasi } from "../wasi";
import { isSleep } from "../wasi/poll";
import { type Ending, type FromThread, type Setup, type Task, THREAD_START, type ToThread } from "./protocol";

Error.stackTraceLimit = 40;

/** These share nothing between threads, so they are quick, and work while a plugin is between two calls. */
const STATELESS = ["clock_res_get", "clock_time_get", "random_get", "sched_yield", "proc_exit"];

type Callable = (...args: unknown[]) => unknown;

const port = workerData as MessagePort;
const setup = receiveMessageOnPort(port)?.message as Setup;
const memory = new GuestMemory();
const wasi = createWasi({ memory, args: [], env: [], mounts: [], stdin: new Uint8Array(), output() {} });
const imports: Record<string, WebAssembly.ModuleImports> = Object.create(null);
/** Only the guest's first thread keeps its instance. */
let exported: WebAssembly.Exports = {};
let isFirst = false;

function post(message: FromThread): void {
  port.postMessage(message);
  ring(setup.workerDoorbell);
}

function endingOf(error: unknown): Ending {
  if (error instanceof Exit) return { exit: error.code };
  const trap = trapOf(error);
  return { isTrap: trap !== undefined, message: trap ?? messageOf(error), stack: (error as Error).stack };
}

/** It does not unwind the guest, which could catch that, but waits to be terminated. */
function end(error: unknown): never {
  post({ ended: endingOf(error) });
  parentPort?.postMessage("ended");
  for (;;) Atomics.wait(setup.doorbell, 0, Atomics.load(setup.doorbell, 0));
}

function perform(task: Task): unknown {
  if (task.do === "call") return (exported[task.name] as Callable)(...task.args);
  if (task.do === "read") return (exported[task.name] as WebAssembly.Global).value;
  const { exports } = new WebAssembly.Instance(setup.module, imports);
  if (task.do === "instantiate") [exported, isFirst] = [exports, true];
  else {
    (exports[START_EXPORT] as Callable | undefined)?.();
    (exports[THREAD_START] as Callable)(task.tid, task.argument);
  }
  return undefined;
}

/** Does what the worker asks, until that gives the result of the import that this thread is waiting in. */
function serve(): unknown {
  for (;;) {
    const rung = Atomics.load(setup.doorbell, 0);
    const message = receiveMessageOnPort(port)?.message as ToThread | undefined;
    if (!message) Atomics.wait(setup.doorbell, 0, rung);
    else if (message.do === "resume") return message.value;
    else {
      try {
        post({ returned: perform(message) });
      } catch (error) {
        end(error);
      }
    }
  }
}

function functionFor({ module, name, isWasi }: Setup["imports"][number], index: number) {
  function ask(...args: never[]): unknown {
    post({ import: index, args });
    return serve();
  }
  const start = isWasi ? wasi.starters[module as keyof typeof wasi.starters][name] : undefined;
  if (!start) return ask;
  function here(...args: never[]): number {
    try {
      return wasi.finish(start?.(...args) ?? 0);
    } catch (error) {
      return end(error);
    }
  }
  if (STATELESS.includes(name)) return here;
  if (name !== "poll_oneoff" || module !== "wasi_snapshot_preview1") return ask;
  // The first thread's queued editor calls must go out before it sleeps.
  return (...args: never[]) => (!isFirst && isSleep(memory, args) ? here : ask)(...args);
}

for (const [index, entry] of setup.imports.entries()) {
  const group = imports[entry.module] ?? Object.create(null);
  imports[entry.module] = group;
  group[entry.name] = entry.memory ?? functionFor(entry, index);
}
memory.attach(setup.imports.find((entry) => entry.memory)?.memory as WebAssembly.Memory);
serve();
