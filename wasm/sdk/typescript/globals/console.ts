import { hasEditor, host } from "../host";

function shown(value: unknown): string {
  if (typeof value !== "object" || value instanceof Error || value instanceof RegExp) return String(value);
  try {
    return JSON.stringify(value instanceof Map || value instanceof Set ? [...value] : value);
  } catch {
    return String(value);
  }
}

/** What the top level has printed, which the build shows. */
export const printedEarly: string[] = [];

const printer =
  (toStderr: boolean) =>
  (...values: unknown[]) => {
    const line = values.map(shown).join(" ").toWellFormed();
    if (hasEditor) host().print(`${line}\n`, toStderr);
    else printedEarly.push(line);
  };

const [log, error] = [printer(false), printer(true)];

export const console = {
  ...{ log, info: log, debug: log, dir: log, table: log, warn: error, error, trace: error },
  assert: (holds: unknown, ...values: unknown[]) => void (holds || error("Assertion failed", ...values)),
};
