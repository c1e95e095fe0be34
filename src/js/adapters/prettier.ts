// Prettier 2 and 3, through the functions that its own command uses.
import type { Options, ToolOutcome, ToolRequest } from "../../abi/tool";
import { Refusal } from "../../faults/errors";
import { optionWithCode, type ScriptProject } from "../project";
import type { Namespace } from "../sandbox/load";
import { describeThrown } from "../sandbox/thrown";
import { refusal } from "./settings";

interface Prettier {
  format(text: string, options: Options): Promise<string> | string;
  resolveConfig(path: string, options: Options): Promise<Options | null>;
  getSupportInfo(options: Options): Promise<{ options: { name: string }[] }>;
}

const FUNCTIONS = ["format", "formatWithCursor", "resolveConfig", "getSupportInfo"];

const pluginsOf = ({ plugins }: Options) => [plugins ?? []].flat() as unknown[];

async function optionsOf(prettier: Prettier, { path = "", config, project }: ToolRequest): Promise<Options> {
  const { script } = (project ?? {}) as ScriptProject;
  if (!script) return config;
  try {
    return { ...script.base, ...(await prettier.resolveConfig(path, { config: script.file })), ...config };
  } catch (error) {
    throw new Refusal(`${script.file} cannot be run: ${describeThrown(error)}`);
  }
}

/** Without one of them the result would differ from the project's own. */
async function checkPlugins(
  prettier: Prettier,
  options: Options,
  { project, sources }: ToolRequest,
): Promise<void> {
  const { code, script } = (project ?? {}) as ScriptProject;
  // With `sandbox = false` this keeps a name in a config from running outside the sandbox.
  const key = code ? undefined : optionWithCode(options);
  if (key)
    throw refusal([key], sources, `"${key}" names code to run, which only a project's own config may do`);
  for (const plugin of pluginsOf(options)) {
    try {
      await prettier.getSupportInfo({ plugins: [plugin] });
    } catch (error) {
      const cause = `the plugin ${typeof plugin === "string" ? plugin : "that it imports"} is missing or cannot run here, so the file is left alone (${describeThrown(error)})`;
      throw refusal(["plugins"], { plugins: script?.file ?? "", ...sources }, cause);
    }
  }
}

/** Prettier would pass over a key that the user has misspelt. */
async function checkKeys(prettier: Prettier, options: Options, { config, project, sources }: ToolRequest) {
  const { keys = [] } = (project ?? {}) as ScriptProject;
  const ofUser = Object.keys(config).filter((key) => !keys.includes(key));
  if (ofUser.length === 0) return;
  const known = await prettier.getSupportInfo({ plugins: pluginsOf(options), showDeprecated: true });
  const wrong = ofUser.find((key) => !known.options.some(({ name }) => name === key));
  if (wrong) throw refusal([wrong], sources, `"${wrong}" is not an option of Prettier`);
}

/** A plugin may only print that a part of its work has failed, and give a result without that part. */
async function withoutComplaint(run: () => Promise<string> | string): Promise<string> {
  const { error } = console;
  let complaint: string | undefined;
  console.error = (...values: unknown[]) => {
    complaint ??= values.map(describeThrown).join(": ");
    error(...values);
  };
  try {
    const text = await run();
    if (complaint === undefined) return text;
    throw new Refusal(`a plugin could not do all of its work, so the file is left alone (${complaint})`);
  } finally {
    console.error = error;
  }
}

async function format(prettier: Prettier, text: string, request: ToolRequest): Promise<ToolOutcome> {
  const options = await optionsOf(prettier, request);
  await checkPlugins(prettier, options, request);
  await checkKeys(prettier, options, request);
  try {
    const run = () => prettier.format(text, { ...options, filepath: request.path });
    return { text: await (optionWithCode(options) ? withoutComplaint(run) : run()) };
  } catch (error) {
    const { name, loc } = Object(error);
    if (loc || name === "SyntaxError" || error instanceof Refusal) throw error;
    if (name === "InternalError" || name === "RangeError")
      throw new Refusal(`the text is nested too deeply for it (${describeThrown(error)})`);
    if (Object(error).constructor.name === "UndefinedParserError")
      return { skipped: "Prettier knows no language by this file's name" };
    // An error of an option begins with "Invalid", and then names it.
    const key = Object.keys(options).find((option) => describeThrown(error).split(" ", 2)[1] === option);
    throw refusal([key ?? ""], request.sources, describeThrown(error));
  }
}

export function prettierOf(namespace: Namespace) {
  if (!FUNCTIONS.every((name) => typeof namespace[name] === "function")) return undefined;
  const prettier = namespace as unknown as Prettier;
  return {
    format: (text: string, request: ToolRequest) => format(prettier, text, request),
    /** The options that a config which is code comes to, unless they are more than data. */
    async describe(_: string, request: ToolRequest): Promise<ToolOutcome> {
      const all = await optionsOf(prettier, request);
      const options = Object.entries(all).filter(([key]) => key !== "plugins");
      const isData = !optionWithCode(all) && options.every(([, value]) => Object(value) !== value);
      const finite = options.map(([key, value]) => [
        key,
        value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value,
      ]);
      return { facts: isData ? Object.fromEntries(finite) : undefined };
    },
  };
}
