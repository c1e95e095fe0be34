// Which call the running code belongs to. The host gives each call its buffer, window and cursor, so code that
// continues after a wait must run in an event of the call that began it.
import { hostNow } from "../host";

export const EVENT = { start: 1, data: 2, stderr: 3, end: 4, error: 5, drain: 6, cancel: 7 } as const;

export type Listener = (kind: number, value: Uint8Array<ArrayBuffer>) => void;

const NO_INPUT = new Uint8Array();
const listeners = new Map<number, { call: Call; listener: Listener }>();
const deferred = new Map<number, Call>();

export class Call {
  /** The host's number for it while its result is awaited, and else 0. */
  number = 0;
  /** How many of its entries are on the stack. */
  private depth = 0;
  private jobs: (() => void)[] = [];
  private controller: AbortController | undefined;
  private cancelled = false;

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.cancelled) this.controller.abort();
    return this.controller.signal;
  }

  /** Runs code as a part of this call, and then its microtasks. */
  run<T>(code: () => T): T {
    const outer = running;
    running = this;
    this.depth++;
    try {
      return code();
    } finally {
      try {
        this.runJobs();
      } finally {
        this.depth--;
        running = outer;
      }
    }
  }

  /** A job that throws does not stop the others. */
  runJobs(): void {
    const failures: unknown[] = [];
    while (this.jobs.length > 0) {
      const { jobs } = this;
      this.jobs = [];
      for (const job of jobs) {
        try {
          job();
        } catch (error) {
          failures.push(error);
        }
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  /** Adds a microtask. A call that is waiting is woken for it, and one that is over leaves it to the running call. */
  schedule(job: () => void): void {
    if (this.depth === 0 && this.number === 0) running.jobs.push(job);
    else if (this.jobs.push(job) === 1 && this.depth === 0)
      this.listen(open({ kind: "timer", ms: 0 }), () => {});
  }

  /** Asks for the next event of a handle. */
  listen(handle: number, listener: Listener): void {
    listeners.set(handle, { call: this, listener });
    hostNow().handleNext(handle, this.number);
  }

  defer(): void {
    this.number = hostNow().defer();
    deferred.set(this.number, this);
  }

  finish(failed: boolean, value: string): void {
    if (this.number !== 0) hostNow().finish(this.number, failed, value);
    this.end();
  }

  cancel(): void {
    this.end();
    this.cancelled = true;
    this.run(() => this.controller?.abort());
  }

  private end(): void {
    deferred.delete(this.number);
    this.number = 0;
  }
}

/** At first it stands for the top level. */
export let running = new Call();

export const open = (spec: object, input: Uint8Array = NO_INPUT): number =>
  hostNow().handleOpen(JSON.stringify(spec), input);

export function close(handle: number): void {
  listeners.delete(handle);
  hostNow().handleClose(handle);
}

/** Hands an event to the call that asked for it. */
export function deliver(handle: number, kind: number, value: Uint8Array<ArrayBuffer>): void {
  if (kind === EVENT.cancel) {
    deferred.get(handle)?.cancel();
    return;
  }
  const found = listeners.get(handle);
  listeners.delete(handle);
  found?.call.run(() => found.listener(kind, value));
}

/** A signal that aborts when the running call is cancelled, as by CTRL-C or a later task of its key. */
export const callSignal = (): AbortSignal => running.signal;
