// What :Wasm tools says of a buffer.
import { sep } from "node:path";
import { satisfies, validRange } from "semver";
import { type FailureData, failureOf } from "../faults/failure";
import { consult, type Step, type Work } from "./consult";
import type { File } from "./file";
import { type Formatting, planFor } from "./format";
import { pinOf } from "./project/pins";

/** One tool's part in a buffer, or the reason why it has none. */
export interface Explained {
  name: string;
  /** Its package and version. */
  package?: string;
  notes: string[];
  /** Those that the user should act on. */
  warnings: string[];
}

export interface Explanation {
  formatters: Explained[];
  linters: Explained[];
  /** Why the file's own formatter does not run. */
  skipped?: FailureData;
  problems: FailureData[];
}

function sourceOfConfig({ tool, answer }: Step): string {
  if (answer.config && answer.files?.length) return `config: ${answer.files.join(", ")}`;
  const own = ["null", "[]", "{}"].includes(tool.settings.config)
    ? "the tool's defaults"
    : "its config option";
  return `config: ${own}, as ${tool.projectConfig === false ? "project_config is false" : "the project has none for it"}`;
}

/** Paths below the editor's current folder are shown from there, as Neovim shows them. */
const shortened = (cwd: string, text: string) =>
  cwd.endsWith(sep) ? text : ` ${text}`.replaceAll(` ${cwd}${sep}`, " ").slice(1);

function explained(work: Work, step: Step): Explained {
  const { name, entry } = step.tool;
  const { chosenBy, ignored, claim, notes = [] } = step.answer;
  const { path } = step.file;
  // A plugin's version is not that of the command which runs it.
  const command = step.tool.claims ? undefined : entry.tool;
  const pinned = step.answer.pinned ?? (path && command ? pinOf(work.files, path, command) : undefined);
  const { version, native = version } = entry;
  const differs = pinned && native && !(validRange(pinned.version) && satisfies(native, pinned.version));
  return {
    name,
    package: entry.package && `${entry.package} ${version}`,
    notes: [
      ...(ignored ? [`not run: ${ignored}`] : claim === 0 ? ["not run: it takes no file of this name"] : []),
      ...(chosenBy ? [`the project chooses it in ${chosenBy}`] : []),
      sourceOfConfig(step),
      ...notes,
    ].map((note) => shortened(step.file.cwd, note)),
    warnings: differs
      ? [
          `${shortened(step.file.cwd, pinned.file)} pins version ${pinned.version}, and this is ${native}, so results may differ; a spec's version chooses another`,
        ]
      : [],
  };
}

export async function explain(
  work: Work,
  file: File,
  text: string,
  wanted: Formatting,
): Promise<Explanation> {
  const found: Explanation = { formatters: [], linters: [], problems: [] };
  const note = (error: unknown) => void found.problems.push(failureOf(error));
  const plan = await planFor(work, file, text, wanted).catch(note);
  found.formatters = plan?.steps.map((step) => explained(work, step)) ?? [];
  found.skipped = plan?.skipped;
  for (const tool of await work.tools()) {
    const step = file.match(tool.lints) && (await consult(work, tool, file, text, "lint").catch(note));
    if (!step) continue;
    const isWarned = found.formatters.some(({ name }) => name === tool.name);
    found.linters.push({ ...explained(work, step), ...(isWarned && { warnings: [] }) });
  }
  return found;
}
