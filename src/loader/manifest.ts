// A module's manifest, by the rules in docs/abi.md. lua/wasm_nvim/modules/manifest.lua follows the same ones to act
// on it with no process, and test/modules/manifest-rules.test.mjs holds the two to the same answers.
import { manifest as rules } from "../../lua/wasm_nvim/config/constants.json";
import { version } from "../../package.json";
import type { Binary } from "../binary/types";
import { isRecord } from "../codecs/json";
import { LEVELS, type Level } from "../config/levels";
import { messageOf } from "../faults/errors";

export type Manifest = Record<string, unknown>;

const LONGEST_LINE = 300;

function objectIn(text: string): Manifest {
  let value: unknown;
  try {
    // A key that is null counts as absent.
    value = JSON.parse(text, function (key, item) {
      return item === null && key !== "" && !Array.isArray(this) ? undefined : item;
    });
  } catch (error) {
    throw new Error(`is not valid JSON (${messageOf(error)})`);
  }
  if (!isRecord(value)) throw new Error("is not a JSON object");
  return value;
}

/** One object, or several that a linker has left one to a line. */
function objectsIn(text: string): Manifest[] {
  try {
    return [objectIn(text)];
  } catch (error) {
    try {
      return text
        .split("\n")
        .filter((line) => line.trim())
        .map(objectIn);
    } catch {
      throw error;
    }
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

const isName = (value: unknown) => typeof value === "string" && value !== "";
const isTool = (value: unknown): value is { call: string; filetypes: string[] } =>
  isRecord(value) && isName(value.call) && Array.isArray(value.filetypes) && value.filetypes.every(isName);
const toolLines = (tool: unknown) => (isTool(tool) ? [`${tool.call}, for ${tool.filetypes.join(", ")}`] : []);

const SHOWN: Record<string, (value: unknown) => string[]> = {
  name: (value) => [`${value}`],
  version: (value) => [`${value}`],
  description: (value) => [`${value}`],
  requires: (value) => [`wasm_nvim ${value}`],
  permissions: (value) => entries(value).map(([kind, wanted]) => `${kind} = ${JSON.stringify(wanted)}`),
  commands: (value) => entries(value).map(([name]) => `:${name}`),
  autocmds: (value) => records(value).map(({ event, pattern }) => `${event}${pattern ? ` ${pattern}` : ""}`),
  keymaps: (value) => records(value).map(({ mode = "n", lhs }) => `${mode} ${lhs}`),
  linter: toolLines,
  formatter: toolLines,
};

/** Other unknown keys may be those of a later release. But a manifest without "permissions" asks for "full". */
const isMisspeltPermissions = (key: string) =>
  key !== "permissions" && new RegExp(rules.like_permissions, "i").test(key);

function rank(release: unknown): number {
  const [, major, minor, patch] = /^(\d+)\.(\d+)\.?(\d*)/.exec(isRecord(release) ? "" : `${release}`) ?? [];
  return (Number(major) * 1e4 + Number(minor)) * 1e4 + Number(patch);
}

export const isNewerRelease = (release: unknown) => rank(release) > rank(version);

function checkRequires(wanted: unknown): void {
  if (wanted === undefined) return;
  if (Number.isNaN(rank(wanted)))
    throw new Error(`has a "requires" that is not a version, such as "${version}"`);
  if (isNewerRelease(wanted)) throw new Error(`requires wasm_nvim ${wanted}, and this is ${version}`);
}

/** The editor checks each kind in full, as it does the user's own options. */
function checkPermissions(permissions: unknown = {}): void {
  if (typeof permissions !== "object") throw new Error('has "permissions" that are not an object');
  const { editor = "none" } = permissions as { editor?: Level };
  if (!LEVELS.includes(editor))
    throw new Error(`has an editor permission that is none of ${LEVELS.join(", ")}`);
}

/** It throws words that follow "its manifest", unless the manifest is valid. A module without one has an empty one. */
export function readManifest({ custom }: Pick<Binary, "custom">): Manifest {
  const bytes = custom.get(rules.section) ?? Buffer.alloc(0);
  if (bytes.length > rules.largest) throw new Error(`is larger than the limit of ${rules.largest} bytes`);
  const manifest = objectsIn(bytes.toString().replaceAll("\0", "\n")).reduce<unknown>(merged, {}) as Manifest;
  for (const [key, value] of Object.entries(manifest)) {
    if (rules.tools.includes(key) && !isTool(value))
      throw new Error(`has a "${key}" that is not of the form { "call": "name", "filetypes": ["text"] }`);
    if (isMisspeltPermissions(key)) throw new Error(`has the key "${key}", which should be "permissions"`);
  }
  checkRequires(manifest.requires);
  checkPermissions(manifest.permissions);
  return manifest;
}

/** For a module's report. */
export function describeManifest(binary: Binary): { lines: string[]; objection?: string } {
  let manifest: Manifest;
  try {
    manifest = readManifest(binary);
  } catch (error) {
    return {
      lines: [],
      objection: `its manifest ${messageOf(error)}; correct it and build the module again`,
    };
  }
  const lines = Object.entries(SHOWN).flatMap(([key, show]) => {
    const text = manifest[key] ? show(manifest[key]).join(", ") : "";
    // A permission must not hide behind the end of a long list.
    const cut = key !== "permissions" && text.length > LONGEST_LINE;
    return text ? [`${key}: ${cut ? `${text.slice(0, LONGEST_LINE)}...` : text}`] : [];
  });
  return { lines };
}
