// What a project says of a Python file, for ruff's own packages.
import { dirname, extname } from "node:path";
import type { Options } from "../../../abi/tool";
import type { RuffProject } from "../../../js/adapters/ruff/contract";
import { isSelected, LEFT_OUT } from "../../../js/adapters/ruff/rules";
import { foreignFormatters, hookFile } from "../foreign";
import type { Answer, Question } from "../reader";
import { type Config, configFor, layerWith } from "./config";
import { Module } from "./module";
import { exclusionOf } from "./paths";
import { settingsFor } from "./settings";
import { checkRequiredVersion, pinnedRuff, requiredPythonAbove } from "./versions";

const IN_STUBS =
  "ruff's wasm takes a stub for a module, so the rules that treat stubs differently are left out";

/**
 * The file that shows that the project formats with ruff. Many projects lint with ruff and format with black, so
 * beside such a tool it takes ruff's own hook, or a `format` table that lies deeper than the other tool's config.
 */
function formatsBy({ files, path }: Question, config: Config): string | undefined {
  const own = config.ofProject ? config.layers[0]?.document.path : undefined;
  const hook = hookFile(files, path, ["ruff-format"]);
  const others = foreignFormatters(files, path, (filetypes) => filetypes.includes("python"));
  const deepest = Math.max(...others.map(({ chosenBy }) => dirname(chosenBy).length));
  if (hook && dirname(hook).length >= deepest && !hookFile(files, path, ["black"])) return own ?? hook;
  const isMeant = own && layerWith(config, ["format"]) && dirname(own).length > deepest;
  return isMeant || others.length === 0 ? own : undefined;
}

export function readRuff(question: Question): Answer {
  const { path, cwd, files, purpose, installed, entry } = question;
  const found = configFor(files, dirname(path), cwd);
  const [first] = found.layers;
  const answer: Answer = {
    ignored: exclusionOf(question, found),
    pinned: pinnedRuff(files, dirname(path), found),
  };
  if (purpose === "format") answer.chosenBy = formatsBy(question, found);
  else if (found.ofProject) answer.chosenBy = first?.document.path;
  if (!installed || answer.ignored) return answer;
  if (entry.version) checkRequiredVersion(found, entry.version);

  const { config, sources } = settingsFor(found, path);
  const project: RuffProject = {};
  if (!found.ofProject || config["target-version"] === undefined) {
    const required = requiredPythonAbove(files, first && found.ofProject ? first.root : dirname(path));
    if (required) [config["target-version"], sources["target-version"]] = [required.version, required.where];
    project.targetVersion = required?.version;
  }
  const language = layerWith(found, ["extension"])?.table(["extension"])[extname(path).slice(1)];
  if (language) project.stub = language === "pyi";

  if (purpose === "lint") {
    const lint = (config.lint ?? {}) as Options;
    Object.assign(project, new Module(question, found, lint).facts);
    const missing = LEFT_OUT.filter(
      (code) => isSelected(lint, code) && (code !== "RUF067" || path.endsWith("__init__.py")),
    );
    answer.notes = [
      ...(missing.length > 0
        ? [`left out, as ruff's wasm cannot see where a module lies: ${missing.join(", ")}`]
        : []),
      ...((project.stub ?? extname(path) === ".pyi") ? [IN_STUBS] : []),
    ];
  }
  const own = first && { config, files: found.layers.map(({ document }) => document.path) };
  return { ...answer, ...own, sources, project };
}
