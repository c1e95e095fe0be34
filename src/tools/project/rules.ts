// The reader for a tool whose entry says all as data.
import { basename, dirname, extname } from "node:path";
import { foldersUp } from "../../config/folders";
import type { ProjectRules } from "../entry";
import { type Document, type Keys, PARSERS } from "./document";
import { editorconfigOf } from "./editorconfig";
import { badConfig } from "./files";
import { matchesGlob } from "./globset";
import { ignoredBy, ignoreFilesAbove, leavesOut, pathWithin, repositoryOf } from "./ignore";
import type { Answer, Question } from "./reader";
import { Settings } from "./settings";

const SYNTAXES: Record<string, ProjectRules["syntax"]> = {
  ".toml": "toml",
  ".json": "json",
  ".jsonc": "json",
  ".yaml": "yaml",
  ".yml": "yaml",
};

export function followRules(question: Question): Answer {
  const { path, files, entry, embedded } = question;
  const rules = entry.project ?? {};
  const nearest = configOf(question);
  const top = nearest && rules.editorconfig && repositoryOf(files, path);
  const isInside = (file: string) => !top || pathWithin(top, file) !== undefined;
  let settings = new Settings();
  if (rules.editorconfig && !(nearest && isInside(nearest.path)))
    settings.takeProperties(editorconfigOf(files, path), rules.editorconfig);
  // A config above the repository is the user's own, which the project's command never sees.
  const document = settings.answer.files?.some(isInside) ? undefined : nearest;
  if (document) {
    settings = new Settings();
    settings.takeTable(document, rules.section?.split(".") ?? [], rules.options);
  }

  const ignoreFiles = ignoreFilesAbove(files, path, rules.ignore ?? []);
  const ignorer = embedded ? undefined : ignoredBy(files, path, ignoreFiles);
  const excluded = document && !embedded ? excludedBy(document, rules, path) : undefined;
  return {
    ...settings.answer,
    chosenBy: document?.path ?? ignoreFiles.find((file) => !SHARED.has(basename(file.path)))?.path,
    ignored: ignorer ? leavesOut(ignorer) : excluded,
  };
}

/** Many tools read these, so they do not show which one a project uses. */
const SHARED = new Set([".gitignore", ".ignore"]);

/** The nearest config file of the entry's `files`. */
export function configOf(question: Question): Document | undefined {
  const [found] = question.files.above(dirname(question.path), question.entry.project?.files ?? []);
  return found ? readConfig(question, found) : undefined;
}

export function readConfig({ files, entry }: Question, path: string): Document {
  const syntax = SYNTAXES[extname(path)] ?? entry.project?.syntax;
  if (syntax) return files.read(path, PARSERS[syntax]) as Document;
  throw badConfig(path, undefined, "its language is not known", 'set "syntax" in the spec\'s "project"');
}

/**
 * Whether a config's list of globs matches one of these paths, or nothing if it has no such list. With `crossing`,
 * a "*" spans folders. With `tidy`, "./a/" means "a".
 */
export function listMatches(
  document: Document,
  keys: Keys,
  paths: string[],
  { base = dirname(document.path), crossing = true, tidy = true } = {},
): boolean | undefined {
  const list = document.get(keys);
  if (list === undefined) return undefined;
  if (!Array.isArray(list)) throw document.refuse(keys, `"${keys.at(-1)}" must be a list of strings`);
  const insides = paths.flatMap((path) => pathWithin(base, path) ?? []);
  return document.strings(keys)?.some((glob, index) => {
    try {
      const pattern = tidy ? glob.replace(/^\.\/|\/$/g, "") : glob;
      return insides.some((inside) => matchesGlob(pattern, inside, crossing));
    } catch {
      throw document.refuse([...keys, index], `"${glob}" is not a valid pattern`);
    }
  });
}

function excludedBy(document: Document, rules: ProjectRules, path: string): string | undefined {
  const [includes, excludes] = [rules.includes?.split("."), rules.excludes?.split(".")];
  if (includes && listMatches(document, includes, foldersUp(path)) === false)
    return leavesOut(document.path, document.lineOf(includes));
  if (excludes && listMatches(document, excludes, foldersUp(path)))
    return leavesOut(document.path, document.lineOf(excludes));
  return undefined;
}
