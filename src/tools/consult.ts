// One request's dealings with a tool: asking the project about it, and running it with the right config.
import { isAbsolute } from "node:path";
import type { Action, Options, ToolOutcome, ToolRequest } from "../abi/tool";
import { isRecord } from "../codecs/json";
import { Failure, failureOf } from "../faults/failure";
import type { File } from "./file";
import type { Installed } from "./installed";
import { type Caller, runTask } from "./pool";
import { askProject } from "./project";
import { ProjectFiles } from "./project/files";
import { merged } from "./project/merge";
import type { Answer, Question } from "./project/reader";

/** What all the steps of one request share. */
export interface Work extends Caller {
  files: ProjectFiles;
  /** Every tool of the editor's. */
  tools(): Promise<Installed[]>;
  /** The file in which vim.secure notes the folders that the user trusts. */
  trustFile?: string;
}

/** A tool, with what the project says of one file for it. */
export interface Step {
  tool: Installed;
  answer: Answer;
  file: File;
  /** The name that the tool is to see. */
  path: string | undefined;
}

class NoFiles extends ProjectFiles {
  override stat(): undefined {}
}

/** What each tool has said of itself, by its file and config. */
const described = new Map<string, unknown>();
const MOST_DESCRIBED = 200;

function abilitiesOf(work: Work, tool: Installed): Question["installed"] {
  const { path } = tool.settings;
  return {
    file: path,
    async describe(config, project) {
      // The answer then depends on files of the project, which only the tool knows.
      if (project)
        return (await runTask(tool, { action: "describe", text: "", request: { config, project } }, work))
          .outcome.facts;
      const key = JSON.stringify([path, work.files.stat(path)?.mtimeMs, config]);
      if (!described.has(key)) {
        const { outcome } = await runTask(tool, { action: "describe", text: "", request: { config } }, work);
        if (described.size >= MOST_DESCRIBED) described.clear();
        described.set(key, outcome.facts);
      }
      return described.get(key);
    },
    download: async (url) => (await import("./download")).download(url, tool.settings, work.signal),
  };
}

type Topic = Pick<Question, "entry" | "installed" | "files" | "purpose" | "text">;

/** Asks under the file's own name, and under one that shows its filetype if the tool does not know the first. */
export async function askAbout(work: Work, file: File, topic: Topic): Promise<Pick<Step, "answer" | "path">> {
  const { path, standIn, cwd, filetype, embedded } = file;
  if (path === undefined) return { answer: {}, path };
  const files = isAbsolute(path) ? topic.files : new NoFiles();
  const ask = (name: string) =>
    askProject({ ...topic, files, path: name, cwd, filetype, embedded, trustFile: work.trustFile });
  const answer = await ask(path);
  if (answer.claim === undefined) return { answer, path: answer.path ?? standIn ?? path };
  if (answer.claim > 0 && !file.isMisnamed) return { answer, path: answer.path ?? path };
  if (!standIn) return { answer: { ...answer, claim: 0 }, path };
  const second = await ask(standIn);
  return { answer: { ...second, ignored: answer.ignored ?? second.ignored }, path: second.path ?? standIn };
}

export async function consult(
  work: Work,
  tool: Installed,
  file: File,
  text: string,
  purpose: Question["purpose"],
): Promise<Step> {
  const entry = tool.claims ? { project: { reader: "dprint" }, ...tool.entry } : tool.entry;
  const files = tool.projectConfig === false ? new NoFiles() : work.files;
  try {
    const installed = abilitiesOf(work, tool);
    return { tool, file, ...(await askAbout(work, file, { entry, files, installed, purpose, text })) };
  } catch (error) {
    throw new Failure(failureOf(error, tool.name));
  }
}

/** Lua's empty table arrives as a list. */
function optionsOf(value: unknown, subject: string): Options {
  if (isRecord(value)) return value;
  if (value == null || (Array.isArray(value) && value.length === 0)) return {};
  throw new Failure({ code: "config", subject, cause: "a tool's config must be a table of keys and values" });
}

function ownConfig({ name, settings }: Installed): Options {
  if (settings.config !== "") return optionsOf(JSON.parse(settings.config), name);
  const cause = "the config option must be plain data, with no functions, and under 8 MiB";
  throw new Failure({ code: "config", subject: name, cause });
}

/** A project's files take the place of the `config` option whole, so that the result is that of the project's CI. */
function configOf({ tool, answer }: Step, ofCall: unknown): Pick<ToolRequest, "config" | "sources"> {
  const layers = [
    { where: "the config option", keys: answer.config && answer.files?.length ? {} : ownConfig(tool) },
    { where: "the config of this call", keys: optionsOf(ofCall, tool.name) },
  ];
  const sources = layers.flatMap(({ where, keys }) => Object.keys(keys).map((key) => [key, where]));
  return {
    config: layers.reduce((config, { keys }) => merged(config, keys), answer.config ?? {}),
    sources: { ...answer.sources, ...Object.fromEntries(sources) },
  };
}

/** @param more what this one run adds, such as the config of the user's call */
export async function runStep(
  caller: Caller,
  step: Step,
  action: Action,
  text: string,
  { config, ...more }: Partial<Omit<ToolRequest, "config">> & { config?: unknown } = {},
): Promise<ToolOutcome> {
  const { tool, path, file, answer } = step;
  const request = {
    path,
    filetype: file.filetype,
    project: answer.project,
    ...configOf(step, config),
    ...more,
  };
  return (await runTask(tool, { action, text, request }, caller)).outcome;
}
