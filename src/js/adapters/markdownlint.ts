// markdownlint's findings and fixes.
import type { Finding, Fix, Options, ToolOutcome, ToolRequest } from "../../abi/tool";
import { Refusal } from "../../faults/errors";
import type { ScriptProject } from "../project";
import type { Namespace } from "../sandbox/load";
import { describeThrown } from "../sandbox/thrown";

/** The `project` of a request to lint: those options of markdownlint-cli2 that are not rules. */
export interface MarkdownlintProject {
  frontMatter?: string;
  noInlineConfig?: boolean;
}

/** Its lines and columns count from 1. */
interface Problem {
  lineNumber: number;
  ruleNames: string[];
  ruleDescription: string;
  ruleInformation: string | null;
  errorDetail: string | null;
  errorRange: [column: number, length: number] | null;
  severity?: "error" | "warning";
  fixInfo: { lineNumber?: number; editColumn?: number; deleteCount?: number; insertText?: string } | null;
}

type Lint = (options: Options) => { text: Problem[] };

function fixOf({ fixInfo, lineNumber, ruleNames }: Problem, ending: string): Fix[] {
  if (!fixInfo) return [];
  const { editColumn = 1, deleteCount = 0, insertText = "" } = fixInfo;
  const [line, column] = [(fixInfo.lineNumber ?? lineNumber) - 1, editColumn - 1];
  const edit: Fix["edits"][0] =
    deleteCount < 0
      ? { from: [line, 0], to: [line + 1, 0], text: "" }
      : { from: [line, column], to: [line, column + deleteCount], text: insertText.replaceAll("\n", ending) };
  return [{ title: `Fix ${ruleNames.join("/")}`, edits: [edit], safe: true }];
}

function findingOf(problem: Problem, lines: string[], ending: string): Finding {
  const line = problem.lineNumber - 1;
  const [column, length] = problem.errorRange ?? [1, lines[line]?.length ?? 0];
  return {
    from: [line, column - 1],
    to: [line, column - 1 + length],
    message: problem.ruleDescription + (problem.errorDetail ? ` [${problem.errorDetail}]` : ""),
    code: problem.ruleNames[0],
    url: problem.ruleInformation ?? undefined,
    severity: problem.severity === "warning" ? 2 : 1,
    fixes: fixOf(problem, ending),
  };
}

export function markdownlintOf(namespace: Namespace, load: (subpath: string) => Promise<Namespace>) {
  if (typeof namespace.applyFixes !== "function" || typeof namespace.getVersion !== "function")
    return undefined;
  const applyFixes = namespace.applyFixes as (text: string, problems: Problem[]) => string;

  async function problemsIn(text: string, { config, project }: ToolRequest): Promise<Problem[]> {
    const { frontMatter, noInlineConfig } = (project ?? {}) as MarkdownlintProject;
    const lint = (await load("./sync")).lint as Lint;
    const more = frontMatter ? { frontMatter: new RegExp(frontMatter, "u") } : {};
    const problems = lint({ strings: { text }, config, noInlineConfig, ...more }).text;
    return problems.sort((a, b) => a.lineNumber - b.lineNumber);
  }

  return {
    async lint(text: string, request: ToolRequest): Promise<ToolOutcome> {
      const [lines, ending] = [text.split(/\r\n?|\n/), text.includes("\r\n") ? "\r\n" : "\n"];
      return {
        findings: (await problemsIn(text, request)).map((problem) => findingOf(problem, lines, ending)),
      };
    },
    /** One round, as its commands make with --fix. */
    fix: async (text: string, request: ToolRequest) => ({
      text: applyFixes(text, await problemsIn(text, request)),
    }),
    /** What a config that is code exports, as far as that is data. */
    async describe(_: string, { project }: ToolRequest): Promise<ToolOutcome> {
      const { file } = (project as ScriptProject).script ?? {};
      try {
        return { facts: (await import(`${file}`)).default };
      } catch (error) {
        throw new Refusal(`it cannot be run: ${describeThrown(error)}`);
      }
    },
  };
}
