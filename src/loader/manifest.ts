// A module's `wasm_nvim` section, in words for its report. The editor reads the section itself to act on it.
import type { Binary } from "../binary/types";
import { isRecord, parseJson } from "../codecs/json";
import { messageOf } from "../faults/errors";

type Manifest = Record<string, unknown>;

const LONGEST_LINE = 300;

/** One object, or several that a linker has left one to a line. */
function objectsIn(bytes: Buffer): unknown[] {
  try {
    return [JSON.parse(bytes.toString())];
  } catch {
    const lines = bytes.toString().split("\n");
    return lines
      .filter((line) => line.trim())
      .map((line) => parseJson(Buffer.from(line), "its wasm_nvim section"));
  }
}

function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...earlier, ...later];
  if (!isRecord(earlier) || !isRecord(later)) return later;
  return {
    ...earlier,
    ...Object.fromEntries(Object.keys(later).map((key) => [key, merged(earlier[key], later[key])])),
  };
}

const entries = (value: unknown) => (isRecord(value) ? Object.entries(value) : []);
const records = (value: unknown) => (Array.isArray(value) ? value.filter(isRecord) : []);

const SHOWN: Record<string, (value: unknown) => string[]> = {
  name: (value) => [`${value}`],
  version: (value) => [`${value}`],
  description: (value) => [`${value}`],
  requires: (value) => [`wasm_nvim ${value}`],
  permissions: (value) => entries(value).map(([kind, wanted]) => `${kind} = ${JSON.stringify(wanted)}`),
  commands: (value) => entries(value).map(([name]) => `:${name}`),
  autocmds: (value) => records(value).map(({ event, pattern }) => `${event}${pattern ? ` ${pattern}` : ""}`),
  keymaps: (value) => records(value).map(({ mode = "n", lhs }) => `${mode} ${lhs}`),
};

export function manifestLines({ custom }: Binary): string[] {
  const bytes = custom.get("wasm_nvim");
  if (!bytes) return [];
  try {
    const objects = objectsIn(bytes);
    if (!objects.every(isRecord)) return ["its wasm_nvim section is not a JSON object"];
    const manifest = objects.reduce<unknown>(merged, {}) as Manifest;
    return Object.entries(SHOWN).flatMap(([key, show]) => {
      const text = manifest[key] ? show(manifest[key]).join(", ") : "";
      // A permission must not hide behind the end of a long list.
      const cut = key !== "permissions" && text.length > LONGEST_LINE;
      return text ? [`${key}: ${cut ? `${text.slice(0, LONGEST_LINE)}...` : text}`] : [];
    });
  } catch (error) {
    return [messageOf(error)];
  }
}
