// Prettier 2 and 3, through the functions that its own command uses.
import type { Options, ToolOutcome, ToolRequest } from "../../abi/tool";
import { messageOf, Refusal } from "../../faults/errors";
import type { ScriptProject } from "../project";
import type { Namespace } from "../sandbox/load";
import { refusal } from "./settings";

interface Prettier {
  format(text: string, options: Options): Promise<string> | string;
  resolveConfig(path: string, options: Options): Promise<Options | null>;
  getSupportInfo(options: Options): unknown;
}

const FUNCTIONS = ["format", "formatWithCursor", "resolveConfig", "getSupportInfo"];

const pluginsOf = ({ plugins }: Options) => [plugins ?? []].flat() as unknown[];

async function optionsOf(prettier: Prettier, { path = "", config, project }: ToolRequest): Promise<Options> {
  const { script } = (project ?? {}) as ScriptProject;
  if (!script) return config;
  try {
    return { ...script.base, ...(await prettier.resolveConfig(path, { config: script.file })), ...config };
  } catch (error) {
    throw new Refusal(`${script.file} cannot be run: ${messageOf(error)}`);
  }
}

/** Without one of them the result would differ from the project's own. */
async function checkPlugins(
  prettier: Prettier,
  options: Options,
  { project, sources }: ToolRequest,
): Promise<void> {
  const { code, script } = (project ?? {}) as ScriptProject;
  for (const plugin of pluginsOf(options)) {
    // With `sandbox = false` this is all that keeps a name in a config from running outside the sandbox.
    if (!code)
      throw refusal(["plugins"], sources, "plugins can only be named by a project's own Prettier config");
    try {
      await prettier.getSupportInfo({ plugins: [plugin] });
    } catch (error) {
      const cause = `the plugin ${plugin} is missing or cannot run here, so the file is left alone (${messageOf(error)})`;
      throw refusal(["plugins"], { plugins: script?.file ?? "", ...sources }, cause);
    }
  }
}

async function format(prettier: Prettier, text: string, request: ToolRequest): Promise<ToolOutcome> {
  const options = await optionsOf(prettier, request);
  await checkPlugins(prettier, options, request);
  try {
    return { text: await prettier.format(text, { ...options, filepath: request.path }) };
  } catch (error) {
    const { name, loc } = Object(error);
    if (loc || name === "SyntaxError") throw error;
    if (Object(error).constructor.name === "UndefinedParserError")
      return { skipped: "Prettier knows no language by this file's name" };
    // An error of an option begins with "Invalid", and then names it.
    const key = Object.keys(options).find((option) => messageOf(error).split(" ", 2)[1] === option);
    throw refusal([key ?? ""], request.sources, messageOf(error));
  }
}

export function prettierOf(namespace: Namespace) {
  if (!FUNCTIONS.every((name) => typeof namespace[name] === "function")) return undefined;
  const prettier = namespace as unknown as Prettier;
  return {
    format: (text: string, request: ToolRequest) => format(prettier, text, request),
    /** The options that a config which is code comes to, unless they are more than data. */
    async describe(_: string, request: ToolRequest): Promise<ToolOutcome> {
      const options = Object.entries(await optionsOf(prettier, request));
      const isData = options.every(
        ([key, value]) =>
          Object(value) !== value || (key === "plugins" && pluginsOf({ [key]: value }).length === 0),
      );
      const finite = options.map(([key, value]) => [
        key,
        value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value,
      ]);
      return { facts: isData ? Object.fromEntries(finite) : undefined };
    },
  };
}
