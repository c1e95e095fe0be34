// Files with the syntax of .gitignore.
import { dirname, join, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { foldersUp } from "../../config/folders";
import { withoutBom } from "./document";
import { below, type ProjectFiles } from "./files";

const noRules = () => ignore({ ignorecase: false, allowRelativePaths: true });

const MOST_EXPANSIONS = 1000;
const BRACES = /^((?:\\.|\[[^\]]*\]|[^\\[])*?)\{([^{}]*)\}(.*)$/s;

function expanded(line: string): string[] {
  const lines = [line];
  for (let index = 0; index < lines.length && lines.length < MOST_EXPANSIONS; ) {
    const [, before, choices, after] = (!line.startsWith("#") && BRACES.exec(lines[index] as string)) || [];
    if (choices === undefined) index++;
    else lines.splice(index, 1, ...choices.split(",").map((choice) => before + choice + after));
  }
  return lines;
}

const parseIgnore = (text: string): Ignore => noRules().add(withoutBom(text));
const parseWithBraces = (text: string): Ignore =>
  noRules().add(withoutBom(text).split(/\r?\n/).flatMap(expanded));

/** A path as patterns see it: from their folder, with forward slashes. Nothing if it lies elsewhere. */
export function pathWithin(folder: string, path: string): string | undefined {
  const prefix = below(folder, "");
  return path.startsWith(prefix) ? path.slice(prefix.length).replaceAll(sep, "/") : undefined;
}

/** An ignore file, and the folder that its patterns start from. */
export interface IgnoreFile {
  path: string;
  folder: string;
  /** It may have patterns such as `*.{a,b}`, as tools written in Rust allow, and git does not. */
  braces?: boolean;
}

/** Each file with one of these names above a path, up to the folder `top`: the nearest first. */
export function ignoreFilesAbove(
  files: ProjectFiles,
  path: string,
  names: string[],
  top?: string,
): IgnoreFile[] {
  const folders = foldersUp(dirname(path)).filter((folder) => !top || folder.length >= top.length);
  return folders
    .flatMap((folder) => names.map((name) => ({ path: below(folder, name), folder, braces: true })))
    .filter((file) => files.isFile(file.path));
}

/** The folder of the git repository that holds a path. */
export function repositoryOf(files: ProjectFiles, path: string): string | undefined {
  return foldersUp(dirname(path)).find((folder) => files.stat(below(folder, ".git")));
}

/** The .gitignore files of a path's repository, and its .git/info/exclude. Outside a repository there are none. */
export function gitignoresOf(files: ProjectFiles, path: string): IgnoreFile[] {
  const top = repositoryOf(files, path);
  if (!top) return [];
  const exclude = { path: join(top, ".git/info/exclude"), folder: top, braces: true };
  return [
    ...ignoreFilesAbove(files, path, [".gitignore"], top),
    ...(files.isFile(exclude.path) ? [exclude] : []),
  ];
}

/**
 * Which of these files leaves a path out. As in git, an earlier file of the list overrules a later one, and
 * nothing comes back from a folder that is left out. `keeps` overrules them all for the path or a folder above it.
 */
export function ignoredBy(
  files: ProjectFiles,
  path: string,
  list: IgnoreFile[],
  keeps?: (step: string) => boolean,
): string | undefined {
  const sets = list.map((file) => ({
    ...file,
    rules: files.read(file.path, file.braces ? parseWithBraces : parseIgnore),
  }));
  for (const step of foldersUp(path).reverse()) {
    let kept = keeps?.(step) === true;
    for (const set of sets) {
      const inside = pathWithin(set.folder, step);
      if (!inside || !set.rules) continue;
      const { ignored, unignored } = set.rules.test(step === path ? inside : `${inside}/`);
      if (ignored && !kept) return set.path;
      // The library would go on to leave out all that lies in a folder which has been taken back.
      if (ignored)
        set.rules = noRules()
          .add(set.rules)
          .add(`!/${inside.replace(/[\\*?[]/g, "\\$&")}/`);
      kept ||= unignored;
    }
  }
  return undefined;
}

/** The words for `Answer.ignored`. */
export const leavesOut = (path: string, line?: number) =>
  `${path} leaves this file out${line ? ` (line ${line})` : ""}`;
