import { Clock, now } from "./clocks";
import { unsigned } from "./context";
import { fail } from "./errno";
import { identityOf, type Stats } from "./names";

const MAX_REMEMBERED = 4096;
const SECOND = 1_000_000_000n;
const Change = { GIVEN: 1, NOW: 2 } as const;

/** Nanoseconds since 1970. */
export interface Times {
  atime: bigint;
  mtime: bigint;
}

/** A time that is absent stays as it is. */
export function wantedTimes(atime: bigint, mtime: bigint, flags: number): Partial<Times> {
  function choose(time: bigint, change: number): bigint | undefined {
    if (change === 0) return undefined;
    if (change === Change.GIVEN) return unsigned(time);
    return change === Change.NOW ? now(Clock.REALTIME) : fail("INVAL");
  }
  return { atime: choose(atime, flags & 3), mtime: choose(mtime, flags >>> 2) };
}

/** As text, because Node takes a negative number to mean now. */
function secondsOf(time: bigint): string {
  const whole = Number(time / SECOND);
  const micros = Number((time % SECOND) / 1000n);
  const seconds = whole + micros / 1e6;
  // libuv rounds down to a microsecond, so the nearest double will not do if it is the one below.
  const short = Math.trunc((seconds - whole) * 1e9) < micros * 1000;
  return String(short ? seconds + 3e-7 : seconds);
}

/**
 * File times. Node sets them only to the microsecond, and only both at once. So that a guest reads back what
 * it set, and finds the other time unchanged, the lost digits are kept for as long as the disk's time stands.
 */
export class FileTimes {
  private readonly known = new Map<string, { stored: Times; exact: Times }>();

  of(stats: Stats): Times {
    const entry = this.known.size > 0 ? this.known.get(identityOf(stats)) : undefined;
    return {
      atime: entry?.stored.atime === stats.atimeNs ? entry.exact.atime : stats.atimeNs,
      mtime: entry?.stored.mtime === stats.mtimeNs ? entry.exact.mtime : stats.mtimeNs,
    };
  }

  set(wanted: Partial<Times>, stat: () => Stats, store: (atime: string, mtime: string) => void): void {
    if (wanted.atime === undefined && wanted.mtime === undefined) return;
    const { atime: oldAtime, mtime: oldMtime } = this.of(stat());
    const { atime = oldAtime, mtime = oldMtime } = wanted;
    store(secondsOf(atime), secondsOf(mtime));

    const stats = stat();
    const stored = { atime: stats.atimeNs, mtime: stats.mtimeNs };
    // A coarser file system, or a time outside its range, is not papered over.
    const refine = (disk: bigint, time: bigint) => (disk / 1000n === time / 1000n ? time : disk);
    const exact = { atime: refine(stored.atime, atime), mtime: refine(stored.mtime, mtime) };
    this.known.delete(identityOf(stats));
    this.known.set(identityOf(stats), { stored, exact });
    for (const oldest of this.known.keys()) {
      if (this.known.size <= MAX_REMEMBERED) break;
      this.known.delete(oldest);
    }
  }
}
