import type { GuestMemory } from "../memory/memory";
import { Clock, now } from "./clocks";
import { awaitInput, sizeOf } from "./contents";
import { type Calls, type Context, putU32 } from "./context";
import { errnoOf, fail } from "./errno";
import type { WasiOptions } from "./options";
import { Right } from "./rights";
import type { Input, SocketDescriptor } from "./table";
import { FOREVER, type Waiting } from "./waiting";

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

export const PREVIEW_1: SubscriptionLayout = { size: 48, clock: 16 };

interface Event {
  userdata: bigint;
  type: number;
  /** When it happens, on the monotonic clock. */
  due: bigint;
  errno: number;
  bytes: number;
  flags: number;
  /** It happens once this is ready. */
  source?: Input | SocketDescriptor;
}

/** @param ms how long stdin may be waited for */
function check(event: Event, ms: number): void {
  const { source, type } = event;
  if (source?.kind === "stdin" && awaitInput(source, ms)) {
    Object.assign(event, {
      due: 0n,
      bytes: source.unread.length,
      flags: source.unread.length === 0 ? HANGUP : 0,
    });
  } else if (
    source?.kind === "socket" &&
    (type === Type.READ ? source.socket.isReadable : source.socket.isWritable)
  ) {
    const { unread, room, hasEnded } = source.socket;
    const [bytes, hungUp] = type === Type.READ ? [unread, hasEnded && unread === 0] : [room, false];
    Object.assign(event, { due: 0n, bytes, flags: hungUp ? HANGUP : 0 });
  }
}

/** In ms, until the first of the clocks is due. */
function timeLeft(events: Event[]): number {
  const { due } = events.reduce((first, event) => (event.due < first.due ? event : first));
  return due === NEVER ? FOREVER : Math.max(Number(due - now(Clock.MONOTONIC)) / 1e6, 0);
}

function happenedAmong(events: Event[], threaded: boolean): Event[] {
  // Where stdin is all that can end the wait, the lane itself is the quickest thing to block on.
  const onLane = !threaded && !events.some(({ source }) => source?.kind === "socket");
  for (const event of events) if (event.source) check(event, onLane ? timeLeft(events) : 0);
  const time = now(Clock.MONOTONIC);
  return events.filter((event) => event.due <= time);
}

/** `report` gives false while nothing has happened. */
function* waitFor(events: Event[], report: () => boolean): Waiting {
  while (!report()) yield performance.now() + timeLeft(events);
}

function writeEvents(out: Buffer, events: Event[]): void {
  out.fill(0, 0, events.length * EVENT_SIZE);
  for (const [index, event] of events.entries()) {
    const at = index * EVENT_SIZE;
    out.writeBigUInt64LE(event.userdata, at);
    out.writeUInt16LE(event.errno, at + 8);
    out.writeUInt8(event.type, at + 10);
    out.writeBigUInt64LE(BigInt(event.bytes), at + 16);
    out.writeUInt16LE(event.flags, at + 24);
  }
}

/** Whether the arguments of preview 1's `poll_oneoff` name only clocks. */
export function isSleep(memory: GuestMemory, [subscriptions = 0, , count = 0]: number[]): boolean {
  const [start, length] = [subscriptions >>> 0, (count >>> 0) * PREVIEW_1.size];
  if (count >>> 0 > MAX_SUBSCRIPTIONS || start + length > memory.size) return false;
  return memory.bytes(start, length).every((byte, at) => at % PREVIEW_1.size !== 8 || byte === Type.CLOCK);
}

export function pollCall(
  { memory, table }: Context,
  layout: SubscriptionLayout,
  options: Pick<WasiOptions, "threaded">,
): Calls {
  function delayOf(subscription: DataView): bigint {
    const clock = subscription.getUint32(layout.clock, true);
    if (clock !== Clock.REALTIME && clock !== Clock.MONOTONIC)
      fail(clock > Clock.THREAD_CPU ? "INVAL" : "NOTSUP");
    const timeout = subscription.getBigUint64(layout.clock + 8, true);
    return subscription.getUint16(layout.clock + 24, true) & ABSOLUTE ? timeout - now(clock) : timeout;
  }

  /** Only stdin and sockets can make a guest wait. */
  function describe(event: Event, fd: number): void {
    const reads = event.type === Type.READ;
    const descriptor = table.get(fd, Right.POLL_FD_READWRITE | (reads ? Right.FD_READ : Right.FD_WRITE));
    if (descriptor.kind === "stdin" || descriptor.kind === "socket") {
      event.source = descriptor;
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
      const report = () => {
        const happened = happenedAmong(events, options.threaded ?? false);
        if (happened.length === 0) return false;
        writeEvents(out, happened);
        putU32(memory, resultCount, happened.length);
        return true;
      };
      return report() ? undefined : waitFor(events, report);
    },
  };
}
