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
  /** The labels of the packages that have not succeeded yet. */
  left: string[];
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
  /** Each has the labels of packages for its subject, unless it is about the lockfile. */
  problems: FailureData[];
  warnings: FailureData[];
}

/** Stated in docs/packages.md. */
const SILENCE_MS = 60_000;
/** This limit spares the CPU, so a task that has been silent for a twelfth of its time no longer counts. */
const AT_ONCE = 4;
const TICK_MS = 200;
const LONGEST_WARNING = 500;

interface Running {
  name: string;
  controller: AbortController;
  advancedAt: number;
  bytes?: number;
}

/** One problem for each cause, since being offline fails many packages alike. */
function grouped(problems: FailureData[]): FailureData[] {
  const groups = new Map<string, FailureData[]>();
  for (const problem of problems) groups.set(problem.cause, [...(groups.get(problem.cause) ?? []), problem]);
  return [...groups.values()].map((group) => ({
    ...(group[0] as FailureData),
    subject: [...new Set(group.map(({ subject }) => subject))].join(", "),
  }));
}

/** A publisher's words must not fill the screen, or drive the terminal. */
const tame = (text: string) => text.replace(/\p{Cc}/gu, " ").slice(0, LONGEST_WARNING);

export async function runBatch<P extends { name: string; label: string }, T>(
  machine: Machine,
  caller: Caller,
  packages: P[],
  work: (task: Task, wanted: P) => Promise<T>,
): Promise<Outcome<T>> {
  const [results, failed, warnings] = [new Map<string, T>(), new Map<P, unknown>(), [] as FailureData[]];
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
      const warn = (cause: string) =>
        void warnings.push({ code: "warning", subject: name, cause: tame(cause) });
      results.set(name, await work({ machine, scratch, signal, advance, warn }, wanted));
    } catch (error) {
      failed.set(wanted, signal.aborted ? signal.reason : explainDisk(error));
    }
    if (scratch) erase(scratch);
    running.delete(state);
    wake();
  }

  const report = () =>
    caller.progress({
      left: packages.filter(({ name }) => !results.has(name)).map(({ label }) => label),
      running: [...running].map(({ name, bytes }) => (bytes ? `${name} ${formatBytes(bytes)}` : name)),
    });
  const cancel = () => wake();
  caller.signal.addEventListener("abort", cancel);
  const ticks = setInterval(cancel, Math.min(TICK_MS, silenceMs / 10));
  while (waiting.length + running.size > 0) {
    const now = performance.now();
    // Where nothing at all moves, those that started late are not given their own minute.
    const end = caller.signal.aborted ? caller.signal.reason : now - anyAdvancedAt > silenceMs && stalled;
    for (const { controller, advancedAt } of running)
      if (end || now - advancedAt > silenceMs) controller.abort(end || stalled);
    if (end) for (const wanted of waiting.splice(0)) failed.set(wanted, end);

    const busy = [...running].filter(({ advancedAt }) => now - advancedAt < silenceMs / 12).length;
    for (const wanted of waiting.splice(0, Math.max(AT_ONCE - busy, 0))) void start(wanted);
    report();
    if (running.size > 0) await new Promise<void>((resolve) => (wake = resolve));
  }
  report();
  clearInterval(ticks);
  caller.signal.removeEventListener("abort", cancel);
  const problems = packages
    .filter((each) => failed.has(each))
    .map((each) => failureOf(failed.get(each), each.label));
  return { results, problems: grouped(problems), warnings };
}

/** A new folder inside a task's own. */
export function folderIn({ scratch }: Task, name: string): string {
  mkdirSync(join(scratch, name), { recursive: true });
  return join(scratch, name);
}
