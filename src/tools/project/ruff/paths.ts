// The settings of ruff that are patterns of paths, and which files `ruff check` and `ruff format` leave out.
import { basename, dirname, extname, posix, sep } from "node:path";
import { foldersUp } from "../../../config/folders";
import type { Keys } from "../document";
import { escapeGlob, matchesGlob } from "../globset";
import { gitignoresOf, ignoredBy, ignoreFilesAbove, leavesOut, pathWithin, repositoryOf } from "../ignore";
import type { Question } from "../reader";
import { type Config, configFor, type Layer, layerWith } from "./config";

const EXCLUDED = `.bzr .direnv .eggs .git .git-rewrite .hg .ipynb_checkpoints .mypy_cache .nox .pants.d .pyenv
  .pytest_cache .pytype .ruff_cache .svn .tox .venv .vscode __pypackages__ _build buck-out dist node_modules
  site-packages venv`.split(/\s+/);

const slashed = (path: string) => path.replaceAll(sep, "/");

/** A pattern matches a path from its config's folder, or else a file's name alone. */
function matches(layer: Layer, keys: Keys, pattern: string, path: string): boolean {
  const whole = pattern.startsWith("/") ? pattern : posix.join(escapeGlob(slashed(layer.root)), pattern);
  try {
    return (
      matchesGlob(whole.replace(/(?<=.)\/$/, ""), slashed(path), true) ||
      matchesGlob(pattern, basename(path), true)
    );
  } catch {
    throw layer.refuse(keys, `${JSON.stringify(pattern)} is not a valid glob`);
  }
}

/** The place of the list that has a path, of these files' lists. */
function listing(layers: (Layer | undefined)[], keys: Keys, path: string): string | undefined {
  return layers
    .find((layer) => layer?.strings(keys)?.some((pattern) => matches(layer, keys, pattern, path)))
    ?.where(keys);
}

/** The keys of a table by patterns that apply to a file. "!" turns a pattern round. */
export function keysFor(layer: Layer, keys: Keys, path: string): Keys[] {
  return Object.keys(layer.table(keys))
    .filter((key) => matches(layer, [...keys, key], key.replace(/^!/, ""), path) !== key.startsWith("!"))
    .map((key) => [...keys, key]);
}

function excluding(config: Config, path: string): string | undefined {
  const own = layerWith(config, ["exclude"]);
  if (!own && EXCLUDED.includes(basename(path))) return `ruff's default "exclude"`;
  return listing([own], ["exclude"], path) ?? listing(config.layers, ["extend-exclude"], path);
}

/** Why ruff, run at the top of the project, would not reach this file. */
export function exclusionOf({ path, cwd, files, purpose }: Question, config: Config): string | undefined {
  const nearest = config.ofProject ? config.layers[0]?.root : undefined;
  const outer = [repositoryOf(files, path), nearest].filter((folder) => folder !== undefined);
  const top = outer.sort((a, b) => a.length - b.length)[0] ?? (pathWithin(cwd, path) ? cwd : dirname(path));
  // On the way down, each folder is judged by the config above it.
  for (const step of foldersUp(path).filter((folder) => folder.length > top.length)) {
    const place = excluding(step === path ? config : configFor(files, dirname(step), cwd), step);
    if (place) return leavesOut(place);
  }

  const own = [purpose, "exclude"];
  const place = listing([layerWith(config, own)], own, path);
  if (place) return leavesOut(place);

  // A script without an extension is Python by its filetype, which ruff cannot know.
  const include = layerWith(config, ["include"]);
  if (include && /^\.pyi?$/.test(extname(path))) {
    const isIncluded =
      listing([include], ["include"], path) ?? listing(config.layers, ["extend-include"], path);
    if (!isIncluded) return leavesOut(include.where(["include"]));
  }

  if (layerWith(config, ["respect-gitignore"])?.get(["respect-gitignore"]) === false) return undefined;
  const ignoring = ignoredBy(files, path, [
    ...ignoreFilesAbove(files, path, [".ignore"]),
    ...gitignoresOf(files, path),
  ]);
  return ignoring && leavesOut(ignoring);
}
