// What a package prints goes to :Wasm log.
import { host } from "./natives";

export function inspect(value: unknown): string {
  try {
    if (typeof value === "string") return `'${value}'`;
    if (value instanceof Error) return `${value}\n${value.stack ?? ""}`.trim();
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function format(...values: unknown[]): string {
  const shown = (value: unknown) => (typeof value === "string" ? value : inspect(value));
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) return values.map(shown).join(" ");
  const filled = first.replace(/%[sdifjoO%]/g, (mark) =>
    mark === "%%" ? "%" : rest.length > 0 ? shown(rest.shift()) : mark,
  );
  return [filled, ...rest.map(shown)].join(" ");
}

/** Stands in for an object whose other methods only measure or report. */
export const ignoring = (known: Record<string | symbol, unknown>) =>
  new Proxy(known, { get: (target, key) => target[key] ?? (() => undefined) });

const print = (...values: unknown[]) => host.log(format(...values), false);
const error = (...values: unknown[]) => host.log(format(...values), true);

export const console = ignoring({ log: print, info: print, debug: print, warn: print, error });
export const performance = ignoring({ now: () => host.now(), timeOrigin: Date.now() - host.now() });
