// The reader for a tool whose entry says all as data.
import { basename, dirname, extname } from "node:path";
import picomatch from "picomatch";
import type { ProjectRules } from "../entry";
import { type Document, type Keys, PARSERS } from "./document";
import { editorconfigOf } from "./editorconfig";
import { badConfig, foldersUp } from "./files";
import { ignoredBy, ignoreFilesAbove, leavesOut, pathWithin } from "./ignore";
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
  const document = configOf(question);
  const settings = new Settings();
  if (document) settings.takeTable(document, rules.section?.split(".") ?? [], rules.options);
  else if (rules.editorconfig) settings.takeProperties(editorconfigOf(files, path), rules.editorconfig);

  const ignoreFiles = ignoreFilesAbove(files, path, rules.ignore ?? []);
  const excluder = embedded
    ? undefined
    : (ignoredBy(files, path, ignoreFiles) ?? (document && excludedBy(document, rules, path)));
  return {
    ...settings.answer,
    chosenBy: document?.path ?? ignoreFiles.find((file) => !SHARED.has(basename(file.path)))?.path,
    ignored: excluder && leavesOut(excluder),
  };
}

/** Many tools read these, so they do not show which one a project uses. */
const SHARED = new Set([".gitignore", ".ignore"]);

/** The nearest config file of the entry's `files`. */
export function configOf({ path, files, entry }: Question): Document | undefined {
  const [found] = files.above(dirname(path), entry.project?.files ?? []);
  if (!found) return undefined;
  const syntax = SYNTAXES[extname(found)] ?? entry.project?.syntax;
  if (!syntax)
    throw badConfig(found, undefined, "its language is not known", 'set "syntax" in the spec\'s "project"');
  return files.read(found, PARSERS[syntax]);
}

/** Whether a list of globs in a config file matches a file, or a folder around it. Nothing if there is no list. */
export function listMatches(document: Document, keys: Keys, path: string): boolean | undefined {
  const globs = document.strings(keys);
  if (!globs) return undefined;
  const matches = picomatch(
    globs.filter(Boolean).map((glob) => glob.replace(/^\.\/|\/$/g, "")),
    { dot: true },
  );
  return foldersUp(path).some((step) => matches(pathWithin(dirname(document.path), step) ?? ""));
}

function excludedBy(
  document: Document,
  { includes, excludes }: ProjectRules,
  path: string,
): string | undefined {
  if (includes && listMatches(document, includes.split("."), path) === false)
    return document.where(includes.split("."));
  if (excludes && listMatches(document, excludes.split("."), path))
    return document.where(excludes.split("."));
  return undefined;
}
