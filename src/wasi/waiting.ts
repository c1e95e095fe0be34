// A call that may have to wait is a generator, so that one thread can serve the calls of all a guest's threads.
import type { Waits } from "../waits/client";

/** It yields the time, on `performance.now()`, at which to go on even if nothing has happened. */
export type Waiting<T = void> = Generator<number, T, void>;

export const FOREVER = Number.POSITIVE_INFINITY;

/** Gives false if the time came first. */
export function* until(isReady: () => boolean, due = FOREVER): Waiting<boolean> {
  while (!isReady()) {
    if (performance.now() >= due) return false;
    yield due;
  }
  return true;
}

let silence: Int32Array | undefined;

/** Blocks until the call is over. Unlike a system call, Atomics.wait ends when the worker is terminated. */
export function finish<T>(waiting: Waiting<T>, waits: Waits | undefined): T {
  silence ??= new Int32Array(new SharedArrayBuffer(4));
  const doorbell = waits?.doorbell ?? silence;
  for (;;) {
    const rung = Atomics.load(doorbell, 0);
    waits?.drain();
    const step = waiting.next();
    if (step.done) return step.value;
    Atomics.wait(doorbell, 0, rung, Math.max(step.value - performance.now(), 0));
  }
}
