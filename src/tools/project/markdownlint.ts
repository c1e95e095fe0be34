// What a project says to markdownlint, in the files of its two commands: markdownlint-cli2 and markdownlint-cli.
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import picomatch from "picomatch";
import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import { messageOf } from "../../faults/errors";
import { Failure } from "../../faults/failure";
import type { MarkdownlintProject } from "../../js/adapters/markdownlint";
import type { ScriptProject } from "../../js/project";
import { foldersInProject, projectCode } from "./code";
import { Document, parseJsonc, parseToml, parseYaml } from "./document";
import { badConfig } from "./files";
import { gitignoresOf, ignoredBy, ignoreFilesAbove, leavesOut, pathWithin } from "./ignore";
import type { Answer, Question } from "./reader";

const named = (stem: string, extensions: string) =>
  extensions.split(" ").map((extension) => `${stem}.${extension}`);
/** Within a folder the first of each list counts. */
const OPTION_FILES = named(".markdownlint-cli2", "jsonc yaml cjs mjs");
const CONFIG_FILES = [...named(".markdownlint", "jsonc json yaml yml cjs mjs"), ".markdownlintrc"];
const MOST_EXTENDS = 20;

function parseData(text: string, path: string): Document {
  if (path.endsWith(".toml")) return parseToml(text, path);
  return /^\s*[{/]/.test(text) || /\.jsonc?$/.test(path) ? parseJsonc(text, path) : parseYaml(text, path);
}

async function documentAt(question: Question, path: string): Promise<Document> {
  if (!/\.[cm]?js$/.test(path)) return question.files.read(path, parseData) as Document;
  const script = { file: pathToFileURL(path).href, base: {} };
  const project: ScriptProject = { code: projectCode(question, path), script };
  const value = await question.installed?.describe({}, project).catch((error: unknown) => {
    throw error instanceof Failure && error.data.code === "cancelled"
      ? error
      : badConfig(path, undefined, messageOf(error));
  });
  return new Document(path, value, () => undefined);
}

/** A file beside the config, or one of a package: the project's own, or markdownlint itself. */
function extendedFile({ files, installed }: Question, name: string, from: string): string | undefined {
  const own =
    installed && name.startsWith("markdownlint/")
      ? [join(dirname(installed.file), name.slice("markdownlint/".length))]
      : [];
  const names = [name, `${name}.json`, `${name}.js`];
  const inPackages = [
    ...files.above(
      dirname(from),
      names.map((each) => join("node_modules", each)),
    ),
  ];
  const [manifest] = files.above(dirname(from), [join("node_modules", name, "package.json")]);
  const main =
    manifest && join(dirname(manifest), `${files.read(manifest, parseJsonc)?.value.main ?? "index.js"}`);
  return [
    resolve(dirname(from), name),
    ...inPackages,
    main,
    ...own.flatMap((path) => [path, `${path}.json`]),
  ].find((path) => path && files.isFile(path));
}

/** The rules of a table, on top of those that it extends. It adds each file that it reads to `read`. */
async function rulesOf(
  question: Question,
  document: Document,
  keys: string[],
  read: string[],
): Promise<Options> {
  const table = document.get(keys);
  if (!isRecord(table)) throw document.refuse(keys, '"config" must hold keys and values');
  const { extends: base, $schema: _, ...rules } = table;
  read.push(document.path);
  if (!base) return rules;
  const file = extendedFile(question, `${base}`, document.path);
  if (!file || read.length > MOST_EXTENDS)
    throw document.refuse(
      [...keys, "extends"],
      file ? "the configs extend each other in a circle" : `it extends "${base}", which cannot be found`,
    );
  return { ...(await rulesOf(question, await documentAt(question, file), [], read)), ...rules };
}

/** The options of markdownlint-cli2 in one folder, and the keys under which they stand. */
async function optionsIn(question: Question, folder: string): Promise<[Document, string[]] | undefined> {
  const file = OPTION_FILES.map((name) => join(folder, name)).find((path) => question.files.isFile(path));
  if (file) return [await documentAt(question, file), []];
  const manifest = question.files.read(join(folder, "package.json"), parseJsonc);
  return manifest?.get(["markdownlint-cli2"]) ? [manifest, ["markdownlint-cli2"]] : undefined;
}

function ignoredByOptions({ files, path }: Question, document: Document, top: string[]): string | undefined {
  const negated =
    document.strings([...top, "globs"])?.flatMap((glob) => (/^[!#]/.test(glob) ? glob.slice(1) : [])) ?? [];
  const globs = [...(document.strings([...top, "ignores"]) ?? []), ...negated].map((glob) =>
    glob.replace(/\/$/, ""),
  );
  const name = pathWithin(dirname(document.path), path) ?? basename(path);
  if (globs.some((glob) => glob && picomatch.isMatch(name, [glob, `${glob}/**`], { dot: true })))
    return document.path;
  return document.get([...top, "gitignore"]) ? ignoredBy(files, path, gitignoresOf(files, path)) : undefined;
}

export async function readMarkdownlint(question: Question): Promise<Answer> {
  const { files, path } = question;
  if (!question.installed) return {};
  const folders = foldersInProject(question);
  let ignoreFile = ignoredBy(
    files,
    path,
    ignoreFilesAbove(files, path, [".markdownlintignore"], folders.at(-1)),
  );
  const [read, notes, project] = [[], [], {}] as [string[], string[], MarkdownlintProject];
  // The options' rules add up, the nearest on top. A config file takes their place, unless nearer options have rules.
  let ofOptions = undefined as Options | undefined;
  let ofFile: Options | undefined;
  for (const folder of folders) {
    const file = CONFIG_FILES.map((name) => join(folder, name)).find((each) => files.isFile(each));
    if (file && !ofFile && !ofOptions)
      ofFile = await rulesOf(question, await documentAt(question, file), [], read);
    const [document, top = []] = (await optionsIn(question, folder)) ?? [];
    if (!document) continue;
    const option = (key: string) => document.get([...top, key]);
    if (option("config"))
      ofOptions = { ...(await rulesOf(question, document, [...top, "config"], read)), ...ofOptions };
    project.frontMatter ??= option("frontMatter") as string | undefined;
    project.noInlineConfig ??= option("noInlineConfig") as boolean | undefined;
    ignoreFile ??= ignoredByOptions(question, document, top);
    if ([option("customRules") ?? []].flat().length > 0)
      notes.push(`the customRules of ${document.path} are left out`);
  }
  return {
    config: ofFile ?? ofOptions,
    files: read,
    chosenBy: read[0],
    ignored: ignoreFile && leavesOut(ignoreFile),
    notes,
    project,
  };
}
