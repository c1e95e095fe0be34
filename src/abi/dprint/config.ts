import { isRecord } from "../../codecs/json";
import { Refusal } from "../../faults/errors";
import type { ToolRequest } from "../tool";
import type { ProjectData } from "./contract";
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

export const sourceOf = ({ sources = {} }: ToolRequest, key: string) =>
  Object.hasOwn(sources, key) ? (sources[key] as string) : "its config";

function globalValue(key: string, value: unknown, where: string): unknown {
  const [expected, read] = GLOBALS.get(key) ?? [];
  if (!read) throw new Refusal(`"${key}" is not a global key of dprint, in ${where}`);
  const meaning = read(value);
  if (meaning === undefined && value !== null)
    throw new Refusal(`"${key}" must be ${expected}, not ${JSON.stringify(value)}, in ${where}`);
  return meaning;
}

/** A request has both kinds of key side by side. One that dprint.json had stays of the kind that it was there. */
export function configOf(request: ToolRequest): Config {
  const { global = [], own = [] } = (request.project ?? {}) as Partial<ProjectData>;
  const config: Config = { global: Object.create(null), plugin: Object.create(null) };
  for (const [key, value] of Object.entries(request.config)) {
    const where = sourceOf(request, key);
    if (global.includes(key) || (GLOBALS.has(key) && !own.includes(key)))
      config.global[key] = globalValue(key, value, where);
    else {
      checkNumbers(key, value, where);
      config.plugin[key] = value;
    }
  }
  return config;
}
