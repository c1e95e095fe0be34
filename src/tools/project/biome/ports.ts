// Biome's config in the forms of the other packages that hold its formatter. Each takes only some of the settings.
import { basename } from "node:path";
import type { Options } from "../../../abi/tool";
import type { OptionRule } from "../../entry";
import { convert } from "../convert";
import { readDprint } from "../dprint";
import type { Answer, Question } from "../reader";
import { biomeFor } from "./index";

type Rules = Record<string, OptionRule>;

/** A setting that a package lacks can be honoured only at biome's default. */
const only = (value: unknown): OptionRule => ({ values: { [`${value}`]: null } });

const LAYOUT: Rules = {
  enabled: false,
  useEditorconfig: false,
  formatWithErrors: false,
  indentStyle: { values: ["tab", "space"] },
  indentWidth: { type: "number" },
  lineWidth: { type: "number" },
  lineEnding: { values: { lf: "lf", crlf: "crlf", auto: process.platform === "win32" ? "crlf" : "lf" } },
  trailingNewline: only(true),
  delimiterSpacing: only(false),
};
const QUOTES: OptionRule = { values: ["double", "single"] };
const NOT_FOR_SCRIPTS: Rules = { ...LAYOUT, attributePosition: false, bracketSameLine: false };
const JSON_RULES: Rules = {
  ...NOT_FOR_SCRIPTS,
  bracketSpacing: only(true),
  expand: only("auto"),
  trailingCommas: only("none"),
};

const SCRIPT: Rules = {
  ...LAYOUT,
  quoteStyle: QUOTES,
  jsxQuoteStyle: QUOTES,
  quoteProperties: { values: { asNeeded: "as-needed", preserve: "preserve" } },
  trailingCommas: { to: "trailingComma", values: ["all", "es5", "none"] },
  semicolons: { values: { always: "always", asNeeded: "as-needed" } },
  arrowParentheses: { values: { always: "always", asNeeded: "as-needed" } },
  bracketSpacing: { type: "boolean" },
  bracketSameLine: { type: "boolean" },
  attributePosition: { values: ["auto", "multiline"] },
  expand: { values: ["auto", "always", "never"] },
  operatorLinebreak: { values: ["after", "before"] },
};

const DPRINT: Record<string, Rules> = {
  javascript: {
    ...SCRIPT,
    quoteProperties: { values: ["asNeeded", "preserve"] },
    trailingCommas: { values: ["all", "es5", "none"] },
    semicolons: { values: ["always", "asNeeded"] },
    arrowParentheses: { values: ["always", "asNeeded"] },
    attributePosition: only("auto"),
    expand: only("auto"),
    operatorLinebreak: only("after"),
  },
  json: JSON_RULES,
  css: { ...NOT_FOR_SCRIPTS, bracketSpacing: false, expand: false, quoteStyle: QUOTES },
  graphql: { ...NOT_FOR_SCRIPTS, bracketSpacing: { type: "boolean" }, expand: false, quoteStyle: QUOTES },
};

/** The packages' own defaults are not all biome's. */
const DEFAULTS = { indentStyle: "tab", indentWidth: 2, lineWidth: 80, lineEnding: "lf" };

/** @param placed puts the settings where the package wants them for this language */
function port(
  question: Question,
  rules: Record<string, Rules>,
  placed = (config: Options, _: string) => config,
): Answer {
  const {
    answer: { project: _, ...answer },
    settings,
    language,
  } = biomeFor(question);
  // A language that biome does not take is still the package's to format, in its own way.
  if (answer.claim === 0) return {};
  if (!settings) return answer;
  const [own, name] = [rules[language], basename(question.path)];
  // Biome expands each list and object of a package.json, and takes just the script of a component.
  if (!own || name === "package.json" || /\.(vue|svelte|astro)$/.test(name))
    return {
      ...answer,
      ignored: `${answer.files?.[0]} asks for biome's layout, which this package cannot give this file`,
    };
  const values = new Map(
    settings.of("formatter", language).map(([key, value, from]) => [key, { value, from }]),
  );
  const sources = Object.fromEntries(
    [...values].map(([key, { from }]) => [key, settings.sources[from] as string]),
  );
  const converted = convert(
    [...values].map(([key, { value }]) => [key, value]),
    sources,
    own,
  );
  return {
    ...answer,
    sources: converted.sources,
    config: placed({ ...DEFAULTS, ...converted.config }, language),
  };
}

export const readBiomeFmt = (question: Question) => port(question, { javascript: SCRIPT });

export const readWebFmt = (question: Question) =>
  port(question, { javascript: SCRIPT, json: JSON_RULES }, (config, language) => ({
    [language === "json" ? "json" : "script"]: config,
  }));

/** The plugin follows a dprint.json that lists it, and else biome's own config. */
export async function readDprintBiome(question: Question): Promise<Answer> {
  const asPlugin = await readDprint(question);
  if (asPlugin.chosenBy || !question.installed) return asPlugin;
  const asBiome = port(question, DPRINT, (config, language) =>
    ["css", "graphql"].includes(language) ? { ...config, [`${language}.enabled`]: true } : config,
  );
  const isTaken = /\.([cm]?[jt]sx?|jsonc?|css|graphql)$/.test(question.path);
  return asBiome.files && isTaken ? { ...asBiome, claim: asPlugin.claim || 1 } : asPlugin;
}
