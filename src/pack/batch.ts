// Works on several packages side by side, reports their progress, and gives up on those that make none.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { formatBytes } from "../config/limits";
import { Failure, type FailureData, failureOf } from "../faults/failure";
import { erase, explainDisk, makeScratch, type Places } from "./folders";

/** What the editor sends with each request, as its variables may have changed since the host started. */
export interface Machine extends Places {
  env: Record<string, string>;
  /** The path of the user's npm, if there is one. */
  npm?: string;
  /** How long a package may make no progress. */
  silenceMs?: number;
}

export interface Progress {
  done: number;
  running: string[];
}

export interface Caller {
  signal: AbortSignal;
  progress(data: Progress): void;
}

/** The work on one package. */
export interface Task {
  machine: Machine;
  /** An empty folder, which goes when the work ends. */
  scratch: string;
  signal: AbortSignal;
  /** Notes that it has made progress, and how many bytes it has downloaded in this step. */
  advance(bytes?: number): void;
  /** Tells the user something that is no error. */
  warn(cause: string): void;
}

export interface Outcome<T> {
  results: Map<string, T>;
  /** Each has a package's name for its subject, unless it is about the lockfile. */
  problems: FailureData[];
  warnings: FailureData[];
}

/** Stated in docs/packages.md. */
const SILENCE_MS = 60_000;
/** This limit spares the CPU, so a task that has been silent for a twelfth of its time no longer counts. */
const AT_ONCE = 4;
const TICK_MS = 200;

interface Running {
  name: string;
  controller: AbortController;
  advancedAt: number;
  bytes?: number;
}

export async function runBatch<P extends { name: string }, T>(
  machine: Machine,
  caller: Caller,
  packages: P[],
  work: (task: Task, wanted: P) => Promise<T>,
): Promise<Outcome<T>> {
  const outcome: Outcome<T> = { results: new Map(), problems: [], warnings: [] };
  const silenceMs = machine.silenceMs ?? SILENCE_MS;
  const stalled = new Failure({
    code: "stalled",
    cause: `the download made no progress for ${silenceMs / 1000} s`,
    hint: "check your connection, your proxy and npm's registry, and try again",
  });
  const waiting = [...packages];
  const running = new Set<Running>();
  let anyAdvancedAt = performance.now();
  let wake = () => {};

  async function start(wanted: P): Promise<void> {
    const { name } = wanted;
    const state: Running = { name, controller: new AbortController(), advancedAt: performance.now() };
    const { signal } = state.controller;
    running.add(state);
    let scratch: string | undefined;
    try {
      scratch = makeScratch(machine);
      const advance = (bytes?: number) => {
        anyAdvancedAt = state.advancedAt = performance.now();
        state.bytes = bytes;
      };
      const warn = (cause: string) => void outcome.warnings.push({ code: "warning", subject: name, cause });
      outcome.results.set(name, await work({ machine, scratch, signal, advance, warn }, wanted));
    } catch (error) {
      outcome.problems.push(failureOf(signal.aborted ? signal.reason : explainDisk(error), name));
    }
    if (scratch) erase(scratch);
    running.delete(state);
    wake();
  }

  const cancel = () => wake();
  caller.signal.addEventListener("abort", cancel);
  const ticks = setInterval(cancel, Math.min(TICK_MS, silenceMs / 10));
  while (waiting.length + running.size > 0) {
    const now = performance.now();
    // Where nothing at all moves, those that started late are not given their own minute.
    const end = caller.signal.aborted ? caller.signal.reason : now - anyAdvancedAt > silenceMs && stalled;
    for (const { controller, advancedAt } of running)
      if (end || now - advancedAt > silenceMs) controller.abort(end || stalled);
    if (end) outcome.problems.push(...waiting.splice(0).map(({ name }) => failureOf(end, name)));

    const busy = [...running].filter(({ advancedAt }) => now - advancedAt < silenceMs / 12).length;
    for (const wanted of waiting.splice(0, Math.max(AT_ONCE - busy, 0))) void start(wanted);
    caller.progress({
      done: packages.length - waiting.length - running.size,
      running: [...running].map(({ name, bytes }) => (bytes ? `${name} ${formatBytes(bytes)}` : name)),
    });
    if (running.size > 0) await new Promise<void>((resolve) => (wake = resolve));
  }
  clearInterval(ticks);
  caller.signal.removeEventListener("abort", cancel);
  return outcome;
}

/** A new folder inside a task's own. */
export function folderIn({ scratch }: Task, name: string): string {
  mkdirSync(join(scratch, name), { recursive: true });
  return join(scratch, name);
}
