// What a project says of a file, for biome's own packages.
import { dirname, join, resolve } from "node:path";
import { isRecord } from "../../../codecs/json";
import type { BiomeProject } from "../../../js/adapters/biome/contract";
import { refusedAt } from "../convert";
import type { ProjectFiles } from "../files";
import type { Answer, Question } from "../reader";
import { type Configs, configsFor } from "./config";
import { editorconfigLayers } from "./editorconfig";
import { exclusionOf } from "./paths";
import { rulesLeftOut } from "./rules";
import { languageOf, Settings } from "./settings";

/** Biome took these on late, so they are its own only in a project that uses a version which has them. */
const LATE = ["html", "markdown", "yaml"];
const BEFORE_THEM = /^(1\.|2\.[0-5]\.)/;

const whole = (text: string) => text;

function pinnedBiome(files: ProjectFiles, { root }: Configs): Answer["pinned"] {
  const file = join(root.folder, "package.json");
  const listed = /"@biomejs\/biome"\s*:\s*"=?(\d+\.\d+\.\d+)"/.exec(files.read(file, whole) ?? "")?.[1];
  if (listed) return { version: listed, file };
  const layer = root.layers.at(-1);
  const version = /\/schemas\/(\d+\.\d+\.\d+)\//.exec(`${layer?.value.$schema}`)?.[1];
  return layer && version ? { version, file: layer.path } : undefined;
}

/** The files that turn rules on, such as React's by a dependency, or that bear on parsing. */
function manifestsFor({ files, path, purpose }: Question, top: string | undefined): Record<string, string> {
  const [nearest] = files.above(dirname(path), ["package.json"]);
  if (!nearest || (top && dirname(nearest).length < top.length)) return {};
  if (purpose === "format")
    return /"type"\s*:\s*"commonjs"/.test(files.read(nearest, whole) ?? "")
      ? { [nearest]: '{"type":"commonjs"}' }
      : {};
  const beside = (folder: string, names: string[]) => names.map((name) => join(folder, name));
  const paths = [
    ...beside(dirname(nearest), ["package.json", "tsconfig.json", "turbo.json", "turbo.jsonc"]),
    ...(top ? beside(top, ["package.json", "turbo.json", "turbo.jsonc", "pnpm-workspace.yaml"]) : []),
  ];
  return Object.fromEntries(
    paths.filter((each) => files.isFile(each)).map((each) => [each, files.read(each, whole) as string]),
  );
}

/** Gives the GritQL plugins their whole paths, and their texts to the tool. A formatter has no use for them. */
function pluginsOf(
  question: Question,
  settings: Settings,
  { root, nearest }: Configs,
): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const table of [settings.config, ...settings.overrides].filter(({ plugins }) =>
    Array.isArray(plugins),
  )) {
    table.plugins = (question.purpose === "lint" ? (table.plugins as unknown[]) : []).map((plugin) => {
      const name = `${isRecord(plugin) ? plugin.path : plugin}`;
      const path = [nearest, root]
        .map(({ folder }) => resolve(folder, name))
        .find((each) => question.files.isFile(each));
      if (!path)
        throw refusedAt(
          settings.sources.plugins ?? settings.sources[""],
          `the plugin ${name} does not exist`,
        );
      texts[path] = question.files.read(path, whole) as string;
      const slashed = path.replaceAll("\\", "/").replace(/^(?!\/)/, "/");
      return isRecord(plugin) ? { ...plugin, path: slashed } : slashed;
    });
  }
  return texts;
}

/** The answer, with the settings in a form from which another package's can be made. */
export function biomeFor(question: Question): { answer: Answer; settings?: Settings; language: string } {
  const { files, path, cwd, purpose, filetype } = question;
  const language = languageOf(path, filetype);
  const configs = configsFor(files, path, cwd, (root) => editorconfigLayers(files, root, path));
  if (!configs) {
    const project: BiomeProject = { root: cwd, files: manifestsFor(question, undefined) };
    return { language, answer: { project, claim: LATE.includes(language) ? 0 : undefined } };
  }

  const part = purpose === "lint" ? "linter" : "formatter";
  const settings = new Settings(configs.nearest, path);
  const pinned = pinnedBiome(files, configs);
  const [, isOn, name = ""] = settings.of(part, language).findLast(([key]) => key === "enabled") ?? [];
  const answer: Answer = {
    pinned,
    files: [...new Set(configs.nearest.layers.map((layer) => layer.path).reverse())],
  };
  const isAsked = name.includes(`${language}.`) && isOn === true;
  const isUnasked =
    !configs.file || BEFORE_THEM.test(pinned?.version ?? "") || (language === "html" && purpose === "format");
  if (LATE.includes(language) && isUnasked && !isAsked) return { language, answer: { ...answer, claim: 0 } };
  if (isOn === false)
    return {
      language,
      answer: { ...answer, ignored: `${settings.sources[name]} turns biome's ${part} off` },
    };

  answer.ignored = question.embedded ? undefined : exclusionOf(files, configs, path, part);
  answer.chosenBy = configs.file;
  if (!question.installed || answer.ignored) return { language, answer };
  const texts = { ...manifestsFor(question, configs.root.folder), ...pluginsOf(question, settings, configs) };
  const missing = purpose === "lint" ? rulesLeftOut(settings, language) : [];
  if (missing.length > 0)
    answer.notes = [`left out, as they read the project's other files: ${missing.join(", ")}`];
  const project: BiomeProject = { root: configs.root.folder, files: texts };
  return {
    language,
    settings,
    answer: { ...answer, config: settings.config, sources: settings.sources, project },
  };
}

export const readBiome = (question: Question): Answer => biomeFor(question).answer;
