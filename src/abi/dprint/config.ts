import { isRecord } from "../../codecs/json";
import { Refusal } from "../../faults/errors";
import type { Config } from "./schemas";

const whole = (most: number) => (value: unknown) =>
  /^\d+$/.test(`${value}`) && Number(value) <= most ? Number(value) : undefined;
const oneOf = (meanings: Record<string, unknown>) => (value: unknown) =>
  Object.entries(meanings).find(([word]) => word === `${value}`)?.[1];

/** The keys that all plugins share. dprint takes their values as strings too. */
const GLOBALS = new Map<string, [expected: string, read: (value: unknown) => unknown]>([
  ["lineWidth", ["a whole number", whole(2 ** 31 - 1)]],
  ["indentWidth", ["a whole number up to 255", whole(255)]],
  ["useTabs", ["true or false", oneOf({ true: true, false: false })]],
  [
    "newLineKind",
    [
      '"auto", "lf", "crlf" or "system"',
      oneOf({ auto: "auto", lf: "lf", crlf: "crlf", system: process.platform === "win32" ? "crlf" : "lf" }),
    ],
  ],
]);

/** A plugin traps, with no message, on a number that is no i32. */
function checkNumbers(key: string, value: unknown, where: string): void {
  if (typeof value === "number" && value !== (value | 0))
    throw new Refusal(`"${key}" must be a whole number, not ${value}, in ${where}`);
  if (isRecord(value) || Array.isArray(value))
    for (const item of Object.values(value)) checkNumbers(key, item, where);
}

/** Builds a plugin's config from layers, of which a later one wins, and remembers where each key came from. */
export class Layers {
  readonly config: Config = { global: Object.create(null), plugin: Object.create(null) };
  readonly sources = new Map<string, string>();

  /** Keys that no plugin owns. */
  shared(keys: Record<string, unknown>, where: string): void {
    for (const [key, value] of Object.entries(keys)) {
      const [expected, read] = GLOBALS.get(key) ?? [];
      if (!read) throw new Refusal(`"${key}" is not a global key of dprint, in ${where}`);
      this.config.global[key] = value === null ? undefined : read(value);
      if (value !== null && this.config.global[key] === undefined)
        throw new Refusal(`"${key}" must be ${expected}, not ${JSON.stringify(value)}, in ${where}`);
      delete this.config.plugin[key];
    }
  }

  own(keys: Record<string, unknown>, where: string): void {
    for (const [key, value] of Object.entries(keys)) {
      checkNumbers(key, value, where);
      this.config.plugin[key] = value;
      this.sources.set(key, where);
    }
  }

  /** A table from Lua, which holds both kinds side by side. */
  mixed(keys: Record<string, unknown>, where: string): void {
    for (const [key, value] of Object.entries(keys)) {
      if (GLOBALS.has(key)) this.shared({ [key]: value }, where);
      else this.own({ [key]: value }, where);
    }
  }
}
