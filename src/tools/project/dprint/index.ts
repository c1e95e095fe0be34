// dprint.json, as dprint 0.65 reads it, for one plugin and one file.
import { basename, dirname, extname, sep } from "node:path";
import type { Facts, ProjectData } from "../../../abi/dprint/contract";
import { foldersUp } from "../../../config/folders";
import { gitignoresOf, ignoredBy, ignoreFilesAbove, leavesOut, repositoryOf } from "../ignore";
import type { Answer, Question } from "../reader";
import { Config } from "./config";
import type { Section, Table } from "./file";
import { deciding, selects } from "./globs";
import { rootAbove } from "./places";
import { plainName, type Reference, referenceOf } from "./plugins";

/** How specific a plugin's claim is, in dprint's own order. Its place in `plugins` decides between equals. */
const CLAIM = { none: 0, additive: 1, shebang: 2, extension: 3, name: 4, association: 5 };

export async function readDprint(question: Question): Promise<Answer> {
  const { path, files, entry, installed } = question;
  const root = rootAbove(files, dirname(path));
  const config = root && (await Config.at(root, question));
  const references = config?.plugins?.map((listed) => referenceOf(files, listed));
  const key = entry.project?.section ?? ((await installed?.describe({})) as Facts | undefined)?.configKey;
  if (key === undefined) return {};
  if (!config) return { claim: defaultClaim(await factsOf(question, {}), path) };

  const section = config.sections.get(key);
  const settings = settingsOf(config, section, path);
  const turn = references ? await turnOf(question, key, references) : 0;
  const answer: Answer = { ...settings, files: config.files, repeat: true };
  if (turn < 0) return { ...answer, claim: 0, notes: [`the "plugins" of ${config.root.path} leave it out`] };

  const facts = await factsOf(question, settings.config);
  const extension = shebangExtension(config, question);
  const rivals = [...config.sections]
    .filter(
      ([name, { shared }]) => name !== key && (!shared || references?.some((it) => it.name.includes(name))),
    )
    .map(([, rival]) => rival);
  const claim = claimOf(facts, path, extension, section, rivals);
  const version = references?.[turn]?.version;
  const isByName = claim === CLAIM.extension || claim === CLAIM.name;
  const miscased =
    isByName && !config.includes && !isSpelled(facts, path)
      ? leavesOut("dprint's rule for capitals")
      : undefined;
  return {
    ...answer,
    claim: claim && claim + 1 / (turn + 2),
    turn,
    joins: claim === CLAIM.association || claim === CLAIM.additive,
    chosenBy: claim && (references || installed) ? config.root.path : undefined,
    ignored: question.embedded ? undefined : (miscased ?? exclusion(config, question)),
    pinned: version ? { version, file: config.plugins?.[turn]?.file as string } : undefined,
    path: claim === CLAIM.shebang ? `${path}.${extension}` : undefined,
  };
}

function settingsOf({ global }: Config, section: Section | undefined, path: string) {
  const overrides = section?.overrides.filter(({ files }) => selects(files, path)) ?? [];
  const own: Table = new Map([section, ...overrides].flatMap((part) => [...(part?.settings ?? [])]));
  const all = [...global, ...own];
  return {
    config: Object.fromEntries(all.map(([key, { value }]) => [key, value])),
    sources: Object.fromEntries(all.map(([key, { where }]) => [key, where])),
    project: {
      global: [...global.keys()].filter((key) => !own.has(key)),
      own: [...own.keys()],
    } satisfies ProjectData,
  };
}

/** Which files the plugin takes by itself. An entry that says so spares it a start. */
async function factsOf(
  { entry, installed }: Question,
  config: Answer["config"] = {},
): Promise<Partial<Facts>> {
  const { extensions, names } = entry.project ?? {};
  if (extensions) return { extensions, names };
  return ((await installed?.describe(config)) ?? {}) as Partial<Facts>;
}

/** The plugin's place in `plugins`, or -1. */
async function turnOf(
  { entry, installed, files }: Question,
  key: string,
  references: Reference[],
): Promise<number> {
  const told = entry.project?.section
    ? undefined
    : ((await installed?.describe({})) as Facts | undefined)?.name;
  const names = [key, told, entry.project?.plugin, entry.package].flatMap((name) =>
    name ? plainName(name) : [],
  );
  const size = installed?.file && files.stat(installed.file)?.size;
  return references.findIndex(
    (it) => !it.isProcess && (names.includes(it.name) || (size && it.size === size)),
  );
}

function defaultClaim({ extensions = [], names = [] }: Partial<Facts>, path: string): number {
  const name = basename(path).toLowerCase();
  if (names.some((each) => each.toLowerCase() === name)) return CLAIM.name;
  return extensions.includes(extname(name).slice(1)) ? CLAIM.extension : CLAIM.none;
}

/** Without `includes`, dprint looks only for the names that its plugins give, letter for letter. */
function isSpelled({ extensions = [], names = [] }: Partial<Facts>, path: string): boolean {
  return names.includes(basename(path)) || extensions.includes(extname(path).slice(1));
}

function claimOf(
  facts: Partial<Facts>,
  path: string,
  extension: string | undefined,
  section: Section | undefined,
  rivals: Section[],
): number {
  const association = deciding(section?.associations ?? [], path);
  if (association?.negated) return CLAIM.none;
  const byShebang = extension && facts.extensions?.includes(extension) ? CLAIM.shebang : CLAIM.none;
  const claim = association ? CLAIM.association : defaultClaim(facts, path) || byShebang;
  if (facts.additive) return claim && CLAIM.additive;
  // The file belongs to the plugin that it is associated with, even if that one is not installed here.
  const isTaken = !association && rivals.some(({ associations = [] }) => selects(associations, path));
  return isTaken ? CLAIM.none : claim;
}

/** The extension that `shebangs` gives a file which has none. The longest line that fits counts. */
function shebangExtension({ shebangs }: Config, { path, text }: Question): string | undefined {
  if (!shebangs || extname(path)) return undefined;
  const fitting = [...shebangs].filter(([line]) => text.startsWith(line) && !text[line.length]?.trim());
  return fitting.sort(([a], [b]) => b.length - a.length)[0]?.[1];
}

/** Why `dprint fmt` passes the file over, if it does. */
function exclusion(config: Config, question: Question): string | undefined {
  const { path, files, cwd } = question;
  const { root, includes } = config;
  if (includes && !selects(includes, path)) {
    const isScript = !deciding(includes, path) && shebangExtension(config, question);
    if (!isScript) return leavesOut(root.path);
  }
  const steps = foldersUp(path).filter((step) => step.length > root.floating.length);
  const kept = new Set(includes?.map(({ literal }) => literal));
  for (const step of steps) {
    const rule = deciding(config.excludes, step, step !== path);
    if (rule?.negated) kept.add(step);
    else if (rule) return leavesOut(...rule.where());
    else if (basename(step) === ".git") return leavesOut("dprint's rule for .git");
    else if (basename(step) === "node_modules" && !cwd.split(sep).includes("node_modules"))
      return leavesOut("dprint's rule for node_modules");
  }
  const ignoreFiles = repositoryOf(files, path)
    ? gitignoresOf(files, path)
    : ignoreFilesAbove(files, path, [".gitignore"]);
  const ignorer = ignoredBy(files, path, ignoreFiles, (step) => kept.has(step) || !steps.includes(step));
  return ignorer && leavesOut(ignorer);
}
