import { described } from "../errors";
import { hasEditor, host } from "../host";

function shown(value: unknown): string {
  if (value instanceof Error) return described(value);
  if (typeof value !== "object" || value instanceof RegExp) return String(value);
  try {
    return JSON.stringify(value instanceof Map || value instanceof Set ? [...value] : value);
  } catch {
    return String(value);
  }
}

/** The first value may have places for the next ones, such as `%s`. */
function lineOf([first, ...rest]: unknown[]): string {
  function filled(place: string): string {
    if (rest.length === 0) return place;
    if (place === "%%") return "%";
    const value = rest.shift();
    return place === "%c" ? "" : shown(value);
  }
  const start = typeof first === "string" ? first.replace(/%[%sdifjoOc]/g, filled) : shown(first);
  return [start, ...rest.map(shown)].join(" ").toWellFormed();
}

/** What the top level has printed, which the build shows. */
export const printedEarly: string[] = [];

const printer =
  (toStderr: boolean) =>
  (...values: unknown[]) => {
    const line = values.length > 0 ? lineOf(values) : "";
    if (hasEditor) host().print(`${line}\n`, toStderr);
    else printedEarly.push(line);
  };

const [log, error] = [printer(false), printer(true)];

const timers = new Map<string, number>();

export const console = {
  time: (label = "default") => void timers.set(label, performance.now()),
  timeEnd(label = "default") {
    const start = timers.get(label);
    if (start !== undefined) log(`${label}: ${(performance.now() - start).toFixed(3)}ms`);
    timers.delete(label);
  },
  group: log,
  groupEnd() {},
  ...{ log, info: log, debug: log, dir: log, table: log, warn: error, error, trace: error },
  assert: (holds: unknown, ...values: unknown[]) => void (holds || error("Assertion failed", ...values)),
};
