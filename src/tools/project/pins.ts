// The version of a native tool that a project asks for, in the files of version managers and of pre-commit.
import { basename, dirname } from "node:path";
import { isRecord } from "../../codecs/json";
import { parseToml, parseYaml } from "./document";
import type { Parser, ProjectFiles } from "./files";
import type { Answer } from "./reader";

/** Each is the words that name a tool, such as "cargo:stylua", and the words that hold its version. */
type Pins = [name: string, version: string][];

const fromLines: Parser<Pins> = (text) =>
  text.split("\n").map((line) => line.trim().split(/\s+/, 2) as Pins[0]);

const fromTools: Parser<Pins> = (text, path) =>
  Object.entries(parseToml(text, path).value.tools ?? {}).map(([name, tool]) => [
    name,
    `${isRecord(tool) ? tool.version : tool}`,
  ]);

const fromHooks: Parser<Pins> = (text, path) =>
  [parseYaml(text, path).value.repos]
    .flat()
    .flatMap((item): Pins => (isRecord(item) ? [[`${item.repo}`, `${item.rev}`]] : []));

const FILES: Record<string, Parser<Pins>> = {
  ".tool-versions": fromLines,
  "mise.toml": fromTools,
  ".mise.toml": fromTools,
  "rokit.toml": fromTools,
  "aftman.toml": fromTools,
  "foreman.toml": fromTools,
  ".pre-commit-config.yaml": fromHooks,
};

export function pinOf(files: ProjectFiles, path: string, tool: string): Answer["pinned"] {
  for (const file of files.above(dirname(path), Object.keys(FILES))) {
    for (const [name, words] of pinsIn(files, file)) {
      const version = /\d+\.\d+(\.\d+)?/.exec(words)?.[0];
      if (version && `-${name.toLowerCase().replace(/^.*[/:]|\.git$/g, "")}-`.includes(`-${tool}-`))
        return { version, file };
    }
  }
  return undefined;
}

/** These files are not the tool's own, so a fault in one is not ours to report. */
function pinsIn(files: ProjectFiles, file: string): Pins {
  try {
    return files.read(file, FILES[basename(file)] as Parser<Pins>) ?? [];
  } catch {
    return [];
  }
}
