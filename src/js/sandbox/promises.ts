// There is no event loop: a call runs jobs and timers until its own result is in.
import { host } from "./natives";

const timers = new Map<number, { due: number; run(): void }>();
let lastTimer = 0;
/** Nothing else could happen meanwhile, so a timer is never waited for. */
let clock = 0;

export function setTimeout(run: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number {
  timers.set(++lastTimer, { due: clock + delay, run: () => run(...args) });
  return lastTimer;
}

export function setInterval(run: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number {
  const id = ++lastTimer;
  const arm = () => timers.set(id, { due: clock + Math.max(delay, 1), run: () => arm() && run(...args) });
  arm();
  return id;
}

export function clearTimeout(id: number): void {
  timers.delete(id);
}

/** The value, or what it settles with if it is a promise. */
export function awaited<T>(value: T | Promise<T>): T {
  if (!(value instanceof Promise)) return value;
  let settled: { result: T } | { error: unknown } | undefined;
  value.then(
    (result) => {
      settled = { result };
    },
    (error: unknown) => {
      settled = { error };
    },
  );
  for (host.runJobs(); !settled; host.runJobs()) {
    const [next] = [...timers].sort(([, a], [, b]) => a.due - b.due);
    if (!next) throw new Error("its promise never settles: it waits for something that the sandbox lacks");
    timers.delete(next[0]);
    clock = next[1].due;
    next[1].run();
  }
  if ("error" in settled) throw settled.error;
  return settled.result;
}
