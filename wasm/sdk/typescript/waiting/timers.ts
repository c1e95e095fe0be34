// Timers. Those of one call share one handle, so they fire in order and their number has no limit.
import { hostNow } from "../host";
import { imports } from "../imports";
import { type Call, close, EVENT, open, running } from "./calls";

interface Timer {
  id: number;
  due: number;
  schedule: Schedule;
  fire(): void;
  cancelled?(): void;
}

const timers = new Map<number, Timer>();
const schedules = new Map<Call, Schedule>();
let lastId = 0;

/** Milliseconds from an arbitrary start. */
export const monotonicNow = () => Number(imports.monotonicClock.now()) / 1e6;

class Schedule {
  /** The earliest is first. */
  private readonly waiting: Timer[] = [];
  private armed: { handle: number; due: number } | undefined;
  private firing = false;

  constructor(private readonly call: Call) {
    schedules.set(call, this);
  }

  add(timer: Timer): void {
    let at = this.waiting.length;
    while (at > 0 && (this.waiting[at - 1] as Timer).due > timer.due) at--;
    this.waiting.splice(at, 0, timer);
    timers.set(timer.id, timer);
    this.arm();
  }

  remove(timer: Timer): void {
    timers.delete(timer.id);
    this.waiting.splice(this.waiting.indexOf(timer), 1);
    // Only its own call could open another handle for it, so one that would fire early is left to do so.
    if (this.waiting.length === 0) this.arm();
  }

  private arm(): void {
    const due = this.waiting[0]?.due;
    if (this.firing || (this.armed && due !== undefined && this.armed.due <= due)) return;
    if (this.armed) close(this.armed.handle);
    this.armed = undefined;
    if (due === undefined) return void schedules.delete(this.call);
    this.armed = { handle: open({ kind: "timer", ms: Math.max(Math.ceil(due - monotonicNow()), 0) }), due };
    this.call.listen(this.armed.handle, (kind, value) => {
      this.armed = undefined;
      if (kind === EVENT.end) this.fireDue();
      else this.abandon(JSON.parse(new TextDecoder().decode(value)));
    });
  }

  private fireDue(): void {
    const now = monotonicNow();
    this.firing = true;
    try {
      for (let next = this.waiting[0]; next && next.due <= now; next = this.waiting[0]) {
        this.remove(next);
        next.fire();
        this.call.runJobs();
      }
    } finally {
      this.firing = false;
      this.arm();
    }
  }

  private abandon({ code, message }: { code: string; message: string }): void {
    for (const timer of [...this.waiting]) {
      this.remove(timer);
      timer.cancelled?.();
    }
    if (code !== "cancelled") throw new Error(message);
  }
}

export function addTimer(ms: unknown, fire: () => void, cancelled?: () => void, id = ++lastId): number {
  hostNow();
  const schedule = schedules.get(running) ?? new Schedule(running);
  const delay = Math.min(Math.max(Number(ms) || 0, 0), 2 ** 31 - 1);
  schedule.add({ id, due: monotonicNow() + delay, schedule, fire, cancelled });
  return id;
}

export function clearTimer(id: unknown): void {
  const timer = timers.get(Number(id));
  timer?.schedule.remove(timer);
}

/** Waits. It rejects with an AbortError if the call is cancelled meanwhile, so `finally` blocks run. */
export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve, reject) => {
    addTimer(ms, resolve, () => reject(new DOMException("the call was cancelled", "AbortError")));
  });
