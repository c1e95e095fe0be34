// The tools' workers. Each runs one task at a time, and can be replaced between any two.
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { Action } from "../abi/tool";
import { bundlePath } from "../config/bundles";
import { formatBytes } from "../config/limits";
import { messageOf } from "../faults/errors";
import { Failure } from "../faults/failure";
import type { Request } from "../lane/method";
import { HEAP_BYTES, V8_HEAP_MB, watchHeap } from "../memory/heap";
import { FRUGAL_LIMITS, hasRoom, NO_ROOM } from "../memory/room";
import type { Installed } from "./installed";
import type { Report } from "./worker/main";
import type { Done, Task } from "./worker/serve";

/** Who wants a task done. Aborting `signal` ends the task, and the worker if it has begun. */
export type Caller = Pick<Request, "signal" | "ask" | "log">;

const RESOURCE_LIMITS = { stackSizeMb: 8, maxOldGenerationSizeMb: V8_HEAP_MB, ...FRUGAL_LIMITS };

/** A tool that is JavaScript alone runs in the sandbox's slower engine. */
function remedyForSlowness({ settings }: Installed): string {
  if (settings.path.endsWith(".wasm")) return "if it needs longer, raise its timeout option";
  const remedy =
    settings.sandbox === false
      ? ":trust the project's folder, as its own code stays in the sandbox until then"
      : "give its spec sandbox = false, which is much faster";
  return `raise its timeout option, or ${remedy}; see docs/javascript.md`;
}

export function timedOut(tool: Installed, how = ""): Failure {
  const hint = remedyForSlowness(tool);
  const cause = `timed out after ${tool.settings.timeout} ms${how}`;
  return new Failure({ code: "timeout", subject: tool.name, cause, hint });
}

class Runner {
  private worker: Worker | undefined;
  /** The memory that the worker had after its first text. */
  private settled: number | undefined;
  private needsEditor = false;
  private busy = false;
  private readonly waiting: { urgent: boolean; start(): void }[] = [];
  /** Ends the task that the worker has now. */
  private abort: ((reason: unknown) => void) | undefined;
  private closed: Failure | undefined;
  actions: Action[] | undefined;

  constructor(
    public tool: Installed,
    readonly key: string,
  ) {}

  get isStarted(): boolean {
    return this.busy || this.needsEditor || this.worker !== undefined;
  }

  /** A task for the editor waits its turn there. Here, a blocked editor would wait for one that it cannot get to. */
  async run(task: Task, caller: Caller): Promise<Done> {
    const done = (await this.inTurn(task, caller)) ?? (await this.inEditor(task, caller));
    this.actions = done.actions;
    return done;
  }

  /** Gives nothing if the tool needs the editor. */
  private async inTurn(task: Task, caller: Caller): Promise<Done | undefined> {
    if (this.busy) await this.turn(task.action !== "lint", caller.signal);
    this.busy = true;
    try {
      caller.signal.throwIfAborted();
      return this.needsEditor ? undefined : await this.here(task, caller);
    } finally {
      const next = this.waiting.shift();
      if (next) next.start();
      else this.busy = false;
    }
  }

  close(cause: string): void {
    this.closed = new Failure({ code: "cancelled", subject: this.tool.name, cause });
    this.abort?.(this.closed);
    this.stop();
  }

  /** The user waits for a format, and not for a lint. */
  private turn(urgent: boolean, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const leave = () => {
        this.waiting.splice(this.waiting.indexOf(place), 1);
        reject(signal.reason);
      };
      const start = () => {
        signal.removeEventListener("abort", leave);
        resolve();
      };
      const place = { urgent, start };
      signal.addEventListener("abort", leave, { once: true });
      const before = urgent ? this.waiting.findIndex((other) => !other.urgent) : -1;
      this.waiting.splice(before < 0 ? this.waiting.length : before, 0, place);
    });
  }

  private async inEditor(task: Task, caller: Caller): Promise<Done> {
    const { name, settings } = this.tool;
    const { bytes } = await caller.ask(
      { want: "call", name, path: settings.path },
      Buffer.from(JSON.stringify(task)),
    );
    return JSON.parse(Buffer.from(bytes ?? []).toString()) as Done;
  }

  private async here(task: Task, caller: Caller): Promise<Done | undefined> {
    const { settled } = this;
    const report = await this.post(task, caller.signal);
    for (const line of report.log) caller.log(this.tool.name, line);
    if (task.text) this.settled ??= report.memory;
    // Some tools never free memory, and would fail once they reach the limit. A new worker starts afresh.
    const isLeaking =
      settled !== undefined && report.memory > settled && report.memory * 2 >= this.tool.settings.memoryLimit;
    const isBroken = "failure" in report && report.failure.code === "trap";
    if (isLeaking || isBroken || "needsEditor" in report) this.stop();
    if ("done" in report) return report.done;
    if ("needsEditor" in report) {
      this.needsEditor = true;
      return undefined;
    }
    if (isBroken && isLeaking) return this.here(task, caller);
    throw new Failure({ ...report.failure, subject: this.tool.name });
  }

  private post(task: Task, signal: AbortSignal): Promise<Report> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw this.closed;
      const worker = this.worker ?? this.spawn();
      const { timeout } = this.tool.settings;
      const timer = timeout
        ? setTimeout(() => abort(timedOut(this.tool)), Math.min(timeout, 2 ** 31 - 1))
        : undefined;
      const unwatch = watchHeap(worker, () =>
        abort(this.crash(`its heap passed the limit of ${formatBytes(HEAP_BYTES)}`)),
      );
      const cancel = () => abort(signal.reason);
      const finish = () => {
        clearTimeout(timer);
        unwatch();
        signal.removeEventListener("abort", cancel);
        worker.off("message", answer);
        this.abort = undefined;
      };
      const answer = (report: Report) => {
        finish();
        resolve(report);
      };
      const abort = (reason: unknown) => {
        finish();
        this.stop();
        reject(reason);
      };
      this.abort = abort;
      signal.addEventListener("abort", cancel);
      worker.on("message", answer).postMessage(task);
    });
  }

  private crash(cause: string): Failure {
    return new Failure({ code: "trap", subject: this.tool.name, cause: `its worker ended, as ${cause}` });
  }

  private spawn(): Worker {
    if (!hasRoom()) throw new Failure({ code: "host", subject: this.tool.name, cause: NO_ROOM });
    const { settings } = this.tool;
    const worker = new Worker(bundlePath("tool.js"), {
      workerData: { ...settings, env: settings.env.map((entry) => Buffer.from(entry)) },
      resourceLimits: RESOURCE_LIMITS,
      env: {},
      stdout: true,
      stderr: true,
    });
    const lost = (cause: string) => {
      if (this.worker !== worker) return;
      this.abort?.(this.crash(cause));
      this.stop();
    };
    worker.on("error", (error) => lost(messageOf(error))).on("exit", () => lost("it exited"));
    this.worker = worker;
    return worker;
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = this.settled = undefined;
  }
}

/** By the module's name and path. */
const runners = new Map<string, Runner>();
/** Of each description, since a request looks its tool up several times. */
const keys = new WeakMap<Installed, string>();

/** What a worker must be replaced for: its file, and its settings but those that come with each task. */
function keyOf(tool: Installed): string {
  let key = keys.get(tool);
  if (key === undefined) {
    const { timeout: _, ...settings } = tool.settings;
    const stat = statSync(settings.path, { throwIfNoEntry: false });
    key = JSON.stringify([settings, tool.declared, stat?.ino, stat?.size, stat?.mtimeMs]);
    keys.set(tool, key);
  }
  return key;
}

function runnerOf(tool: Installed): Runner {
  const [id, key] = [`${tool.name}\0${tool.settings.path}`, keyOf(tool)];
  const earlier = runners.get(id);
  if (earlier?.key === key) return earlier;
  earlier?.close("its file or its options were changed");
  const runner = new Runner(tool, key);
  runners.set(id, runner);
  return runner;
}

export async function runTask(tool: Installed, task: Omit<Task, "declared">, caller: Caller): Promise<Done> {
  const runner = runnerOf(tool);
  runner.tool = tool;
  return runner.run({ ...task, declared: tool.declared ?? {} }, caller);
}

/** The actions that a tool has. It starts the tool if they are not known yet. */
export async function actionsOf(tool: Installed, caller: Caller): Promise<Action[]> {
  return (
    runnerOf(tool).actions ?? (await runTask(tool, { text: "", request: { config: {} } }, caller)).actions
  );
}

export const isStarted = (tool: Installed) => runnerOf(tool).isStarted;

/** Ends the worker of a module that was unloaded, reloaded or deleted. */
export function retire({ name, path, cause }: { name: string; path: string; cause: string }): void {
  runners.get(`${name}\0${path}`)?.close(cause);
  runners.delete(`${name}\0${path}`);
}
