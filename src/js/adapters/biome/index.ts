// Biome's own packages, which have the `Workspace` that its command and its language server use.
import type { Options, Tool, ToolOutcome, ToolRequest } from "../../../abi/tool";
import { type Part, scriptOf, WHOLE } from "./components";
import { type Diagnostic, type Glue, type Handle, NEED_THE_PROJECT, type Workspace } from "./contract";
import { findingOf } from "./findings";
import { Projects } from "./projects";

const LINT = ["syntax", "lint"];
/** The rules of these domains read other files, and would judge by a project of one. */
const SKIPPED = ["project", "types"];

const REASONS: Record<string, string> = {
  ignored: "biome's config leaves this file out",
  protected: "biome leaves this file to the program that writes it",
  featureNotEnabled: "biome's config does not turn it on for this kind of file",
  fileNotSupported: "biome does not take this kind of file",
};

/** An open file. */
interface Subject extends Part {
  workspace: Workspace;
  file: Handle;
}

/**
 * Biome reports no unused suppression while it skips a rule, so those take a second run. It cannot judge one that
 * may be for a rule which reads other files.
 */
function unusedSuppressions({ workspace, file, shift }: Subject, bytes: Uint8Array): Diagnostic[] {
  return workspace
    .pullDiagnostics({ ...file, categories: LINT })
    .diagnostics.filter(({ category, location }) => {
      if (category !== "suppressions/unused") return false;
      const [from, to] = location.span ?? [0, 0];
      const comment = new TextDecoder().decode(bytes.subarray(shift + from, shift + to));
      const rules = [...comment.matchAll(/\blint\b(?:\/\w+\/(\w+))?/g)].map(([, rule]) => rule);
      return rules.length > 0 && rules.every((rule) => rule && !NEED_THE_PROJECT.has(rule));
    });
}

function syntaxError({ workspace, file, shift }: Subject): string | undefined {
  const [first] = workspace.pullDiagnostics({ ...file, categories: ["syntax"] }).diagnostics;
  return (
    first && `${first.description.replace(/\.$/, "")} at offset ${shift + (first.location.span?.[0] ?? 0)}`
  );
}

export function biomeOf(namespace: Record<string, unknown>): Tool | undefined {
  const methods = (namespace.Workspace as { prototype?: object } | undefined)?.prototype ?? {};
  if (
    !namespace.MemoryFileSystem ||
    !["openProject", "formatFile", "pullDiagnostics"].every((name) => name in methods)
  )
    return undefined;
  const projects = new Projects(namespace as unknown as Glue);

  const action =
    (feature: string, run: (subject: Subject, text: string) => ToolOutcome) =>
    (text: string, request: ToolRequest) =>
      projects.withFile(text, request, (workspace, file): ToolOutcome => {
        const supported = workspace.fileFeatures({ ...file, features: [feature] }).featuresSupported;
        const skipped = REASONS[supported[feature] ?? ""];
        if (skipped) return { skipped };
        const part = supported.htmlFullSupport === "supported" ? WHOLE : scriptOf(workspace, file, text);
        return run({ workspace, file, ...part }, text);
      });

  const fixing = (feature: string, how: Options) =>
    action(feature, (subject) => {
      const { code } = subject.workspace.fixFile({
        ...subject.file,
        fixFileMode: "safeFixes",
        shouldFormat: false,
        ...how,
      });
      return { text: subject.replaced(code) };
    });

  return {
    format: action("format", (subject) => {
      try {
        return { text: subject.replaced(subject.workspace.formatFile(subject.file).code) };
      } catch (thrown) {
        const error = syntaxError(subject);
        if (error) return { error };
        throw thrown;
      }
    }),
    lint: action("lint", (subject, text) => {
      const { workspace, file, shift } = subject;
      const { diagnostics } = workspace.pullDiagnostics({
        ...file,
        categories: LINT,
        skip: SKIPPED,
        includeCodeFix: true,
      });
      const bytes = new TextEncoder().encode(text);
      if (text.includes("biome-ignore")) diagnostics.push(...unusedSuppressions(subject, bytes));
      return { unit: "byte", findings: diagnostics.map((each) => findingOf(each, bytes, shift)) };
    }),
    fix: fixing("lint", { ruleCategories: LINT, skip: SKIPPED }),
    organize: fixing("assist", { ruleCategories: ["action"], only: ["source/organizeImports"] }),
  };
}
