import { type Calls, type Context, putU64 } from "./context";
import { fail } from "./errno";

export const Clock = { REALTIME: 0, MONOTONIC: 1, PROCESS_CPU: 2, THREAD_CPU: 3 } as const;

const MILLISECOND = 1_000_000n;

/** What to add to the monotonic clock to get the time of day. */
let epoch = 0n;

/** Date counts whole milliseconds, so the monotonic clock fills in, kept within the millisecond Date gives. */
function timeOfDay(): bigint {
  const earliest = BigInt(Date.now()) * MILLISECOND;
  const ticks = process.hrtime.bigint();
  const latest = BigInt(Date.now() + 1) * MILLISECOND - 1n;
  if (ticks + epoch < earliest) epoch = earliest - ticks;
  else if (ticks + epoch > latest) epoch = latest - ticks;
  return ticks + epoch;
}

/** In nanoseconds. */
export function now(clock: number): bigint {
  if (clock === Clock.REALTIME) return timeOfDay();
  if (clock === Clock.MONOTONIC) return process.hrtime.bigint();
  if (clock !== Clock.PROCESS_CPU && clock !== Clock.THREAD_CPU) fail("INVAL");
  // Node 20 does not measure a single thread.
  const { user, system } = process.cpuUsage();
  return BigInt(user + system) * 1000n;
}

export function clockCalls({ memory }: Context): Calls {
  return {
    clock_res_get(clock: number, result: number) {
      if (clock >>> 0 > Clock.THREAD_CPU) fail("INVAL");
      putU64(memory, result, 1000n);
    },

    clock_time_get(clock: number, _precision: bigint, result: number) {
      putU64(memory, result, now(clock));
    },
  };
}
