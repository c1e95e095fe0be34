// Which files biome's `includes` take, and which its command leaves out.
import { basename, dirname, join, resolve } from "node:path";
import { foldersUp } from "../../../config/folders";
import { refusedAt } from "../convert";
import type { Keys } from "../document";
import type { ProjectFiles } from "../files";
import { matchesGlob } from "../globset";
import { ignoredBy, ignoreFilesAbove, leavesOut, pathWithin, repositoryOf } from "../ignore";
import { at, type Config, type Configs, whereIs } from "./config";

const NOT_A_GLOB = /(?<!\\)[?[\]]|[^/!]\*\*|\*\*[^/]|\{[^}]*(\{|$)/;

/** What the last glob that matches says of a path: "!" and "!!" leave it out. */
export function verdictOf(
  globs: unknown,
  inside: string,
  source: () => string | undefined,
): boolean | undefined {
  if (!Array.isArray(globs) || globs.some((glob) => typeof glob !== "string"))
    throw refusedAt(source(), '"includes" must be a list of strings');
  const bad = globs.find((glob) => NOT_A_GLOB.test(glob));
  if (bad !== undefined) throw refusedAt(source(), `${JSON.stringify(bad)} is not a glob that biome takes`);
  const last = (globs as string[]).findLast((glob) =>
    matchesGlob(glob.replace(/^!{0,2}(\.\/)?/, ""), inside, false),
  );
  return last === undefined ? undefined : !last.startsWith("!");
}

/** The place of the list, if it leaves the path out. A folder is in unless a glob says otherwise. */
function leftOutBy(config: Config, keys: Keys, path: string, isFolder: boolean): string | undefined {
  const [globs, inside] = [at(config.value, ...keys), pathWithin(config.folder, path)];
  if (globs === undefined || inside === undefined) return undefined;
  return (verdictOf(globs, inside, () => whereIs(config, keys)) ?? isFolder)
    ? undefined
    : whereIs(config, keys);
}

function ignoringFile(files: ProjectFiles, root: Config, path: string): string | undefined {
  const vcs = (key: string) => at(root.value, "vcs", key);
  if (vcs("enabled") !== true || vcs("useIgnoreFile") !== true || vcs("clientKind") !== "git")
    return undefined;
  const folder = resolve(root.folder, `${vcs("root") ?? "."}`);
  const list = ignoreFilesAbove(files, path, [".gitignore", ".ignore"], folder);
  if (repositoryOf(files, join(folder, "file")) === folder)
    list.push({ path: join(folder, ".git/info/exclude"), folder });
  return ignoredBy(files, path, list);
}

/** Why `biome format` or `biome lint`, run beside the root config, would not reach this file. */
export function exclusionOf(
  files: ProjectFiles,
  { root, nearest }: Configs,
  path: string,
  part: string,
): string | undefined {
  // Biome always takes its own config.
  if (dirname(path) === root.folder && /^biome\.jsonc?$/.test(basename(path))) return undefined;
  for (const step of foldersUp(path).filter((folder) => folder.length > root.folder.length)) {
    if (basename(step) === "node_modules") return leavesOut("biome's rule for node_modules");
    const config = step.length > nearest.folder.length ? nearest : root;
    const place = leftOutBy(config, ["files", "includes"], step, step !== path);
    if (place) return leavesOut(place);
  }
  const place =
    leftOutBy(root, [part, "includes"], path, false) ??
    leftOutBy(nearest, [part, "includes"], path, false) ??
    ignoringFile(files, root, path);
  return place && leavesOut(place);
}
