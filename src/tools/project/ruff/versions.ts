// The versions that a project names: of Python, and of ruff itself.
import { type Document, parseToml } from "../document";
import type { ProjectFiles } from "../files";
import type { Answer } from "../reader";
import { type Config, layerWith } from "./config";

const SPECIFIER = /^\s*(===|[=!~<>]=|[<>])?\s*v?(\d+(?:\.\d+)*)(\.\*)?/;
const OLDEST_PYTHON = 7;
const NEWEST_PYTHON = 15;
const LARGEST_LOCKFILE = 4_000_000;

function specifiersOf(text: string) {
  return text.split(",").map((part) => {
    const [, operator = "==", version = "", star] = SPECIFIER.exec(part) ?? [];
    return { operator, numbers: version.split(".").map(Number), isPrefix: star !== undefined };
  });
}

/** The oldest Python that a pyproject.toml allows, as ruff names it. */
export function requiredPython(document: Document): { version: string; where: string } | undefined {
  const keys = ["project", "requires-python"];
  const minors = specifiersOf(`${document.get(keys) ?? ""}`)
    .filter(({ operator, numbers }) => /^[=~>]/.test(operator) && numbers.length > 1)
    .map(({ numbers: [major, minor] }) => (major === 3 ? (minor as number) : 0));
  const minor = Math.min(...minors);
  return minor >= OLDEST_PYTHON && minor <= NEWEST_PYTHON
    ? { version: `py3${minor}`, where: document.where(keys) }
    : undefined;
}

export function requiredPythonAbove(files: ProjectFiles, folder: string): ReturnType<typeof requiredPython> {
  for (const path of files.above(folder, ["pyproject.toml"])) {
    const found = requiredPython(files.read(path, parseToml) as Document);
    if (found) return found;
  }
  return undefined;
}

function satisfies(version: string, required: string): boolean {
  const have = version.split(".").map((part) => Number.parseInt(part, 10));
  return specifiersOf(required).every(({ operator, numbers, isPrefix }) => {
    const orderBy = (length: number) =>
      Array.from({ length }, (_, at) => (have[at] ?? 0) - (numbers[at] ?? 0)).find((each) => each !== 0) ?? 0;
    const order = orderBy(isPrefix ? numbers.length : 3);
    if (operator === "~=") return order >= 0 && orderBy(numbers.length - 1) === 0;
    if (operator === "!=") return order !== 0;
    return operator.includes(order === 0 ? "=" : order < 0 ? "<" : ">");
  });
}

/** Ruff refuses to run if it is not the `required-version`, and so do we. */
export function checkRequiredVersion(config: Config, installed: string): void {
  const layer = layerWith(config, ["required-version"]);
  const required = `${layer?.get(["required-version"])}`;
  if (layer && !satisfies(installed, required)) {
    const cause = `it requires ruff ${required}, and ${installed} is installed`;
    throw layer.refuse(["required-version"], cause, "give the tool's spec that `version`");
  }
}

const PINS = [
  /^name = "ruff"\r?\nversion = "([^"]+)"/m,
  /ruff-pre-commit\S*\s+rev:\s*(?:["']?v?(\d+\.\d[\w.]*)|\S+\s*# frozen: v?(\S+))/,
  /(?:^|["'])ruff\s*==\s*(\d[\w.]*)/m,
];
const PINNING = [
  "uv.lock",
  "poetry.lock",
  "pdm.lock",
  ".pre-commit-config.yaml",
  "pyproject.toml",
  "requirements-dev.txt",
];

const pinIn = (text: string) => PINS.map((pin) => pin.exec(text)?.slice(1).find(Boolean)).find(Boolean);

export function pinnedRuff(files: ProjectFiles, folder: string, config: Config): Answer["pinned"] {
  const layer = layerWith(config, ["required-version"]);
  const exact = /^(?:==)?\s*(\d[\d.]*\d)$/.exec(`${layer?.get(["required-version"])}`)?.[1];
  if (layer && exact) return { version: exact, file: layer.document.path };
  for (const file of files.above(folder, PINNING)) {
    const version = (files.stat(file)?.size ?? 0) < LARGEST_LOCKFILE && files.read(file, pinIn);
    if (version) return { version, file };
  }
  return undefined;
}
