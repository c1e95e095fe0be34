import { Clock, now } from "./clocks";
import { awaitInput, sizeOf } from "./contents";
import { type Calls, type Context, putU32 } from "./context";
import { errnoOf, fail } from "./errno";
import { Right } from "./rights";
import type { Input } from "./table";

const MAX_SUBSCRIPTIONS = 4096;
const Type = { CLOCK: 0, READ: 1, WRITE: 2 } as const;
const EVENT_SIZE = 32;
const ABSOLUTE = 1;
const HANGUP = 1;
const NEVER = 2n ** 96n;

/** A subscription's size, and where its clock's id is. */
export interface SubscriptionLayout {
  size: number;
  clock: number;
}

interface Event {
  userdata: bigint;
  type: number;
  /** When it happens, on the monotonic clock. */
  due: bigint;
  errno: number;
  bytes: number;
  flags: number;
  /** It happens once this can be read. */
  input?: Input;
}

/** Unlike a system call, Atomics.wait ends when the worker is terminated. */
function sleepUntil(due: bigint): bigint {
  for (;;) {
    const time = now(Clock.MONOTONIC);
    if (time >= due) return time;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.min(Number(due - time) / 1e6, 60_000));
  }
}

/** Gives the time at which the first of the events has happened. */
function waitFor(events: Event[]): bigint {
  const { due } = events.reduce((first, event) => (event.due < first.due ? event : first));
  const input = events.find((event) => event.input)?.input;
  const ms = due === NEVER ? Number.POSITIVE_INFINITY : Math.max(Number(due - now(Clock.MONOTONIC)) / 1e6, 0);
  if (!input || !awaitInput(input, ms)) return sleepUntil(due);
  for (const event of events.filter((candidate) => candidate.input)) {
    event.due = 0n;
    event.bytes = input.unread.length;
    event.flags = event.bytes === 0 ? HANGUP : 0;
  }
  return now(Clock.MONOTONIC);
}

export function pollCall({ memory, table }: Context, layout: SubscriptionLayout): Calls {
  function delayOf(subscription: DataView): bigint {
    const clock = subscription.getUint32(layout.clock, true);
    if (clock !== Clock.REALTIME && clock !== Clock.MONOTONIC)
      fail(clock > Clock.THREAD_CPU ? "INVAL" : "NOTSUP");
    const timeout = subscription.getBigUint64(layout.clock + 8, true);
    return subscription.getUint16(layout.clock + 24, true) & ABSOLUTE ? timeout - now(clock) : timeout;
  }

  /** Only stdin can make a guest wait. */
  function describe(event: Event, fd: number): void {
    const reads = event.type === Type.READ;
    const descriptor = table.get(fd, Right.POLL_FD_READWRITE | (reads ? Right.FD_READ : Right.FD_WRITE));
    if (descriptor.kind === "stdin") {
      event.input = descriptor;
      event.due = NEVER;
    } else if (descriptor.kind === "file" && reads) {
      event.bytes = Math.max(0, sizeOf(descriptor) - descriptor.position);
    }
  }

  function eventFor(subscription: DataView): Event {
    const type = subscription.getUint8(8);
    if (type > Type.WRITE) fail("INVAL");
    const event = {
      userdata: subscription.getBigUint64(0, true),
      type,
      due: 0n,
      errno: 0,
      bytes: 0,
      flags: 0,
    };
    try {
      if (type === Type.CLOCK) event.due = delayOf(subscription) + now(Clock.MONOTONIC);
      else describe(event, subscription.getUint32(16, true));
    } catch (error) {
      event.errno = errnoOf(error);
    }
    return event;
  }

  return {
    poll_oneoff(subscriptions: number, results: number, count: number, resultCount: number) {
      if (count === 0 || count >>> 0 > MAX_SUBSCRIPTIONS) fail("INVAL");
      const list = memory.view(subscriptions, count * layout.size);
      const out = memory.bytes(results, count * EVENT_SIZE);
      const events = Array.from({ length: count }, (_, index) =>
        eventFor(new DataView(list.buffer, list.byteOffset + index * layout.size, layout.size)),
      );
      const time = waitFor(events);
      const happened = events.filter(({ due }) => due <= time);

      out.fill(0, 0, happened.length * EVENT_SIZE);
      for (const [index, event] of happened.entries()) {
        const at = index * EVENT_SIZE;
        out.writeBigUInt64LE(event.userdata, at);
        out.writeUInt16LE(event.errno, at + 8);
        out.writeUInt8(event.type, at + 10);
        out.writeBigUInt64LE(BigInt(event.bytes), at + 16);
        out.writeUInt16LE(event.flags, at + 24);
      }
      putU32(memory, resultCount, happened.length);
    },
  };
}
