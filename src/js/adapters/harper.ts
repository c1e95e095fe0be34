// Harper, the grammar checker, whose glue has a `Linter` and the enums `Dialect` and `Language`.
import type { Finding, Fix, Options, Tool, ToolRequest } from "../../abi/tool";
import { isTable, Recent, refusal } from "./settings";

interface Lint {
  to_json(): string;
  free(): void;
}

interface Linter {
  organized_lints(
    text: string,
    language: number,
    ...more: unknown[]
  ): { group: string; lints: Lint[]; free(): void }[];
  get_lint_config_as_json(): string;
  set_lint_config_from_json(json: string): void;
  import_words(words: string[]): void;
  clear_words(): void;
  free(): void;
}

interface Glue {
  Linter: { new: (dialect: number) => Linter };
  Dialect: Record<string, number>;
  Language: Record<string, number>;
}

type Suggestion = "Remove" | { ReplaceWith?: string[]; InsertAfter?: string[] };

/** A linter takes a second to make, so it is kept and only its rules and words are changed. */
interface Kept {
  linter: Linter;
  /** Each rule, set to follow its default. */
  defaults: Options;
  rules?: string;
  words?: string;
}

const KEYS = ["dialect", "linters", "words"];
const MOST_SUGGESTIONS = 5;

/** A commit message with git's comments and trailers blanked, and without the diff below the scissors. */
function messageOf(text: string): string {
  const mark = /^([#;@!$%^&|:]) (?:Please enter|-+ >8|On branch)/m.exec(text)?.[1] ?? "#";
  const lines = text.split("\n");
  const scissors = lines.findIndex((line) => line.startsWith(`${mark} ------------------------ >8`));
  const isProse = (line: string) =>
    !line.startsWith(mark) && !/^([A-Z]\w*(-\w+)+|Fixes|Closes|Refs|Cc): /.test(line);
  return lines
    .slice(0, scissors < 0 ? undefined : scissors)
    .map((line) => (isProse(line) ? line : "\n".repeat([...line].length)))
    .join("\n");
}

function findingOf(rule: string, json: string): Finding {
  const { inner, problem_text: marked } = JSON.parse(json);
  const { start: from, end: to } = inner.span;
  const fixes = (inner.suggestions as Suggestion[]).slice(0, MOST_SUGGESTIONS).map((suggestion): Fix => {
    if (suggestion === "Remove") return { title: `Remove "${marked}"`, edits: [{ from, to, text: "" }] };
    const text = (suggestion.ReplaceWith ?? suggestion.InsertAfter ?? []).join("");
    if (suggestion.InsertAfter) return { title: `Insert "${text}"`, edits: [{ from: to, to, text }] };
    return { title: `Replace with "${text}"`, edits: [{ from, to, text }] };
  });
  // A hint, as harper's own server has it.
  return {
    from,
    to,
    message: inner.message,
    code: rule,
    severity: 4,
    fixes,
    word: rule === "SpellCheck" ? marked : undefined,
  };
}

export function harperOf(namespace: Record<string, unknown>): Tool | undefined {
  const methods = (namespace.Linter as { prototype?: object } | undefined)?.prototype ?? {};
  if (!("organized_lints" in methods && namespace.Dialect && namespace.Language)) return undefined;
  const { Linter, Dialect, Language } = namespace as unknown as Glue;
  const dialects = Object.keys(Dialect).filter((name) => typeof Dialect[name] === "number");
  const recent = new Recent<Kept>(2, ({ linter }) => linter.free());

  function linterFor({ config, sources, project, words = [] }: ToolRequest): Linter {
    const refuse = (key: string, cause: string) => refusal([key], sources, cause);
    const unknown = Object.keys(config).find((key) => !KEYS.includes(key));
    if (unknown)
      throw refuse(unknown, `"${unknown}" is not a setting of this tool, which has ${KEYS.join(", ")}`);
    const dialect = dialects.find(
      (name) => name.toLowerCase() === `${config.dialect ?? "American"}`.toLowerCase(),
    );
    if (!dialect) throw refuse("dialect", `"dialect" must be one of ${dialects.join(", ")}`);
    const [rules, own] = [config.linters ?? [], config.words ?? []];
    if (!isTable(rules) && `${rules}` !== "")
      throw refuse("linters", '"linters" must be a table of rules, each true or false');
    if (!Array.isArray(own) || own.some((word) => typeof word !== "string"))
      throw refuse("words", '"words" must be a list of strings');

    const kept = recent.get(dialect, () => {
      const linter = Linter.new(Dialect[dialect] as number);
      return { linter, defaults: JSON.parse(linter.get_lint_config_as_json()), rules: "[]", words: "" };
    });
    if (kept.rules !== JSON.stringify(rules)) {
      for (const [rule, isOn] of Object.entries(rules)) {
        if (!Object.hasOwn(kept.defaults, rule)) throw refuse("linters", `harper has no rule "${rule}"`);
        if (typeof isOn !== "boolean") throw refuse("linters", `the rule "${rule}" must be true or false`);
      }
      kept.linter.set_lint_config_from_json(JSON.stringify({ ...kept.defaults, ...rules }));
      kept.rules = JSON.stringify(rules);
    }
    const all = [...own, ...((project as { words?: string[] } | undefined)?.words ?? []), ...words];
    if (kept.words !== all.join("\n")) {
      kept.linter.clear_words();
      kept.linter.import_words(all);
      kept.words = all.join("\n");
    }
    return kept.linter;
  }

  return {
    lint(text, request) {
      const types = request.filetype?.split(".") ?? [];
      const isCommit = types.includes("gitcommit");
      const language =
        isCommit || types.includes("markdown") ? "Markdown" : types.includes("typst") ? "Typst" : "Plain";
      const prose = isCommit ? messageOf(text) : text;
      const findings: Finding[] = [];
      for (const group of linterFor(request).organized_lints(
        prose,
        Language[language] as number,
        false,
        undefined,
        true,
        false,
      )) {
        for (const lint of group.lints) {
          findings.push(findingOf(group.group, lint.to_json()));
          lint.free();
        }
        group.free();
      }
      return { unit: "char", findings: findings.sort((a, b) => Number(a.from) - Number(b.from)) };
    },
    // No suggestion is certain, so there is nothing to fix unasked.
    fix: () => ({}),
  };
}
