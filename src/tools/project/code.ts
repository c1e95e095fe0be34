// The folder in which a project's own JavaScript runs, which is all that it can read.
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { foldersUp } from "../../config/folders";
import type { ProjectCode } from "../../js/project";
import { pathWithin } from "./ignore";
import type { Question } from "./reader";

const MARKS = [[".git", ".hg"], ["node_modules"], ["package.json"]];

/**
 * The repository of the file, or else the nearest package. The home folder is never one, even with a repository of
 * dotfiles, or any download below it could read all of it.
 */
export function rootOf({ path, files }: Question): string | undefined {
  const tooWide = foldersUp(homedir());
  const folders = foldersUp(dirname(path)).filter((folder) => !tooWide.includes(folder));
  for (const names of MARKS) {
    const found = folders.find((folder) => names.some((name) => files.stat(join(folder, name))));
    if (found) return found;
  }
  return undefined;
}

/** The folders from the file's own up to its project's. Outside a project they go up to the top. */
export function foldersInProject(question: Question): string[] {
  const root = rootOf(question) ?? "";
  return foldersUp(dirname(question.path)).filter((folder) => folder.length >= root.length);
}

/** vim.secure writes the word "directory" where a file would have its hash. */
const parseTrust = (text: string) => [...text.matchAll(/^directory (.*?)\r?$/gm)].map((match) => match[1]);

/** How to run the code that `config` is or names, with the project's own copy of the tool if there is an `entry`. */
export function projectCode(question: Question, config: string | undefined, entry?: string): ProjectCode {
  const { files, path, trustFile } = question;
  const root = rootOf(question) ?? dirname(config ?? path);
  const nearestPackage = foldersInProject(question).find((at) => files.isFile(join(at, "package.json")));
  const trusted = trustFile === undefined ? undefined : files.read(trustFile, parseTrust);
  return {
    root,
    cwd: nearestPackage && pathWithin(root, nearestPackage) ? nearestPackage : root,
    entry,
    config,
    stamp: [config, entry].map((file) => file && files.stat(file)?.ctimeMs).join(),
    trusted: trusted !== undefined && files.isFolder(root) && trusted.includes(realpathSync(root)),
  };
}
