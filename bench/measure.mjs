import { deepStrictEqual } from "node:assert";

export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), low: at(0.25), high: at(0.75) };
}

/**
 * Runs the sides in turn, in an order that rotates, after `warmUps` rounds that do not count. Each gives
 * [milliseconds, result], and all the results must be equal.
 */
export async function interleave(sides, rounds, warmUps = 2) {
  const entries = Object.entries(sides).filter(([, side]) => side);
  const samples = Object.fromEntries(entries.map(([name]) => [name, []]));
  let expected;
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, side] = entries[(round + turn) % entries.length];
      const [milliseconds, result] = await side();
      expected ??= result;
      deepStrictEqual(result, expected, `the side "${name}" gave another result`);
      if (round >= warmUps) samples[name].push(milliseconds);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, summarise(times)]));
}

const figure = (value) => `${Number(value.toPrecision(3))}`;

/** A median with its quartiles; for `calls` calls, the time of one. */
export function time(summary, calls) {
  if (!summary) return "";
  const [median, low, high] = [summary.median, summary.low, summary.high].map((ms) =>
    figure(calls ? (ms * 1000) / calls : ms),
  );
  return `${median} ${calls ? "µs" : "ms"} (${low}–${high})`;
}

export const ratio = (ours, theirs) => `${(ours.median / theirs.median).toFixed(2)}×`;

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}
