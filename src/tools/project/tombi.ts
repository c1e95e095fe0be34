// What a project says of a TOML file, for tombi.
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import { flattened } from "./convert";
import { type Document, type Keys, parseToml } from "./document";
import type { ProjectFiles } from "./files";
import { matchesGlob } from "./globset";
import { gitignoresOf, ignoredBy, ignoreFilesAbove, leavesOut, pathWithin } from "./ignore";
import type { Answer, Question } from "./reader";

const NAMES = [".tombi.toml", "tombi.toml", ".config/tombi.toml", "pyproject.toml"];
/** What this reader resolves, and what has no bearing without schemas. */
const NOT_PASSED = ["files", "overrides", "schema", "schemas", "lsp", "extensions"];
const NO_SCHEMAS = {
  format: "keys and values are not sorted by a schema, as tombi would have to download that",
  lint: "the checks against a schema are left out, as tombi would have to download that",
};

function configAbove(files: ProjectFiles, path: string): { document: Document; top: Keys } | undefined {
  for (const found of files.above(dirname(path), NAMES)) {
    const document = files.read(found, parseToml) as Document;
    const top = found.endsWith("pyproject.toml") ? ["tool", "tombi"] : [];
    if (document.get(top) !== undefined) return { document, top };
  }
  return undefined;
}

function usersConfig(files: ProjectFiles): { document: Document; top: Keys } | undefined {
  const folder = process.env.XDG_CONFIG_HOME || join(homedir(), ".config");
  const document = files.read(join(folder, "tombi/config.toml"), parseToml);
  return document && { document, top: [] };
}

export function readTombi({ files, path, cwd, purpose, embedded }: Question): Answer {
  const ofProject = configAbove(files, path);
  const found = ofProject ?? usersConfig(files);
  const answer: Answer = { notes: [NO_SCHEMAS[purpose]] };
  if (!embedded && found?.document.get([...found.top, "files", "respect-ignore-files"]) !== false) {
    const ignoring = ignoredBy(files, path, [
      ...ignoreFilesAbove(files, path, [".ignore"]),
      ...gitignoresOf(files, path),
    ]);
    answer.ignored = ignoring && leavesOut(ignoring);
  }
  if (!found) return answer;

  const { document, top } = found;
  const folder = ofProject ? dirname(document.path.replace(/[\\/]\.config(?=[\\/]tombi\.toml$)/, "")) : cwd;
  const inside = pathWithin(folder, path) ?? path;
  const lists = (keys: Keys) => {
    try {
      return document.strings([...top, ...keys])?.some((glob) => matchesGlob(glob, inside, false));
    } catch (error) {
      throw error instanceof SyntaxError
        ? document.refuse([...top, ...keys], "one of its globs is not valid")
        : error;
    }
  };
  if (lists(["files", "exclude"])) answer.ignored = leavesOut(document.where([...top, "files", "exclude"]));
  if (lists(["files", "include"]) === false)
    answer.ignored = leavesOut(document.where([...top, "files", "include"]));

  const table = document.get(top);
  if (!isRecord(table)) throw document.refuse(top, '"tombi" must be a table');
  const config: Options = Object.fromEntries(
    Object.entries(table).filter(([key]) => !NOT_PASSED.includes(key)),
  );
  const sources: Record<string, string> = { "": document.path };
  for (const [name] of flattened(config)) sources[name] = document.where([...top, ...name.split(".")]);

  // Only the first override that has the file counts.
  const has = (index: number, list: string) => lists(["overrides", index, "files", list]);
  const index = [table.overrides ?? []]
    .flat()
    .findIndex((_, at) => has(at, "include") && !has(at, "exclude"));
  const override = [...top, "overrides", index, purpose];
  if (document.get([...override, "enabled"]) === false)
    answer.ignored = leavesOut(document.where([...override, "enabled"]));
  const rules = document.get([...override, "rules"]);
  if (isRecord(rules)) {
    config[purpose] = { rules: { ...(document.get([...top, purpose, "rules"]) as Options), ...rules } };
    for (const key of Object.keys(rules))
      sources[`${purpose}.rules.${key}`] = document.where([...override, "rules", key]);
  }
  return { ...answer, config, sources, files: [document.path], chosenBy: ofProject && document.path };
}
