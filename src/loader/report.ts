// The text of `:Wasm info` and `wasm-nvim inspect`.
import { formatSignature } from "../binary/types";
import { formatBytes } from "../config/limits";
import type { Settings } from "../config/settings";
import { type Asking, describeLacking } from "./grants";
import { describeManifest } from "./manifest";
import type { Program } from "./program";

/** What only the editor knows. */
export interface Standing {
  state: string;
  memoryInUse?: number;
  /** Those that Lua sees, which are shown in the place of its exports. */
  functions?: string[];
  /** Why the editor itself would not load it. */
  objection?: string;
  /** Leaves out all that changes from one build to the next and grants nothing, for the review of an update. */
  permissionsOnly?: boolean;
  /** With this, the report says only what a package asks for and is not granted. */
  asking?: Asking;
}

type Section = [title: string, lines: string[]];

/** The imports that call any editor function by its name: that of a core module, and those of a component. */
const BY_NAME = ["call", "queue"];

const EDITOR_LEVELS = {
  none: "it cannot see or change the editor",
  read: "it can look at buffers, windows and the cursor",
  edit: "it can read and change text, highlights and the cursor, and show messages",
  full: "it can do all that a Lua plugin can, whatever its other permissions are",
};

/** A module's own text must not pass for lines of the report, or drive the terminal. */
const tame = (text: string) => text.replace(/\p{Cc}/gu, " ");

function requests(program: Program, brief = false): string[] {
  const names = new Map<string, Set<string>>();
  const named = new Set<string>();
  for (const [entry, binding] of program.units.flatMap((unit) => [...unit.bindings])) {
    let purpose = "be given its memory, table, tag or stack";
    if (binding.from === "nowhere") continue;
    if (binding.from === "module") purpose = `link to ${binding.unit.file.path}`;
    if (binding.from === "host") {
      const { level } = binding.offer;
      purpose = binding.offer.purpose + (level ? `, which needs editor = "${level}"` : "");
      if (level) named.add(purpose);
    }
    names.set(purpose, (names.get(purpose) ?? new Set<string>()).add(entry.name));
  }
  return [...names].map(([purpose, imports]) =>
    brief && !named.has(purpose) ? purpose : `${purpose} (${[...imports].join(", ")})`,
  );
}

/** An import that calls editor functions by name needs no level to load, yet can use any that it is granted. */
function needs(program: Program): string[] {
  const { level } = program;
  const callsByName = program.units.some(({ bindings }) =>
    [...bindings].some(([{ name }, binding]) => binding.from === "host" && BY_NAME.includes(name)),
  );
  if (level === "full" || !callsByName) return [`editor: "${level}": ${EDITOR_LEVELS[level]}`];
  return [
    `editor: "${level}" to load. It calls editor functions by name, so it can do whatever it is granted`,
  ];
}

function grants(program: Program, settings: Settings): string[] {
  const { editor, mounts, envFrom, env, http } = settings;
  const inherits = envFrom === "editor" || (envFrom === "original" && program.root.abi.id === "original");
  const variables =
    envFrom === "table" ? env.map((entry) => Buffer.from(entry).toString().split("=")[0]) : [];
  const folders = mounts.map(
    ({ guest, host, write }) => `${host} as ${guest} (${write ? "writable" : "read-only"})`,
  );
  return [
    `editor: "${editor}": ${EDITOR_LEVELS[editor]}`,
    `files: ${folders.join(", ") || "none"}`,
    `environment: ${inherits ? "all of the editor's variables" : variables.join(", ") || "none"}`,
    `http: ${http.join(", ") || "no hosts"}`,
    `connects to: ${settings.net?.connect.join(", ") || "no addresses"}`,
    `listens on: ${settings.net?.listen.join(", ") || "no addresses"}`,
    `programs: ${settings.exec?.join(", ") || "none"}`,
  ];
}

function condition({ timeout, memoryLimit, store }: Settings, { state, memoryInUse }: Standing): string[][] {
  const time = timeout === false ? "no timeout" : `timeout ${timeout} ms`;
  return [
    ["state", state],
    ["memory", memoryInUse === undefined ? "none in use" : `${formatBytes(memoryInUse)} in use`],
    ["limits", `${time}, memory ${formatBytes(memoryLimit)}, store ${formatBytes(store.limit)}`],
  ];
}

/** Outside an editor there is no standing, and nothing has been granted. */
export function report(program: Program, settings: Settings, standing?: Standing): string {
  if (standing?.asking) return describeLacking(settings.name, program.level, standing.asking);
  const { file, abi } = program.root;
  const exports = [...file.binary.exports.values()].map(({ name, kind, signature }) =>
    signature ? name + formatSignature(signature) : `${name} (${kind})`,
  );
  const facts = [
    ["path", file.path],
    ["size", formatBytes(file.binary.bytes.length)],
    ["sha256", file.sha256 + (settings.sha256 === file.sha256 ? " (pinned)" : "")],
    ["ABI", abi.describe(file.binary)],
    ...(standing ? condition(settings, standing) : []),
  ];
  const objections = program
    .objections()
    .flatMap(({ cause, imports = [] }) => [cause, ...imports.map((line) => `  ${line}`)]);
  const manifest = describeManifest(file.binary);
  const objection = standing ? standing.objection : manifest.objection;
  const asks = requests(program, standing?.permissionsOnly);
  const permissions: Section[] = [
    ["It says of itself", manifest.lines],
    ["Its imports ask to", program.root.bindings.size > 0 ? asks : ["do nothing: it has none"]],
    ["It needs", needs(program)],
    ["It has", standing ? grants(program, settings) : []],
    ["It will not load, because", objection ? [objection, ...objections] : objections],
  ];
  const sections: Section[] = standing?.permissionsOnly
    ? permissions
    : [
        [settings.name, facts.map(([label, value]) => `${`${label}:`.padEnd(8)}${value}`)],
        ...permissions,
        ["WIT", file.component?.wit() ?? []],
        standing?.functions ? ["Functions", standing.functions] : ["Exports", file.component ? [] : exports],
      ];
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => [title, ...lines.map((line) => `  ${line}`)].map(tame).join("\n"))
    .join("\n\n");
}
