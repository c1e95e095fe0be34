import type { Segment } from "../../binary/types";

/** Gives a test for pointers into a module's data segments: its constants, which must not be freed. */
export function constantsOf(segments: Segment[], base: number): (pointer: number) => boolean {
  const spans: { start: number; end: number }[] = [];
  const placed = segments.map(({ offset, size, relative }) => ({
    start: offset + (relative ? base : 0),
    size,
  }));
  for (const { start, size } of placed.sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, start + size);
    else spans.push({ start, end: start + size });
  }

  // Go's linker writes tens of thousands of segments, hence the bisection.
  return (pointer) => {
    let low = 0;
    let high = spans.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const span = spans[middle] as (typeof spans)[number];
      if (pointer < span.start) high = middle;
      else if (pointer >= span.end) low = middle + 1;
      else return true;
    }
    return false;
  };
}
