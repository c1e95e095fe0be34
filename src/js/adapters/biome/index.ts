// Biome's own packages, which have the `Workspace` that its command and its language server use.
import type { Options, Tool, ToolOutcome, ToolRequest } from "../../../abi/tool";
import type { Glue, Handle, Workspace } from "./contract";
import { findingOf } from "./findings";
import { Projects } from "./projects";

const LINT = ["syntax", "lint"];
/** The rules of these domains read other files, and would judge by a project of one. */
const SKIPPED = ["project", "types"];

const SCRIPT = String.raw`<script(?:\s+(?:[^>"']|"[^"]*"|'[^']*')*)?>`;
/** The first group is what precedes a component's script, and the second is the script. */
const SCRIPTS: Record<string, RegExp> = {
  vue: new RegExp(String.raw`^(.*?${SCRIPT}\r?\n?)(.*?)</script>`, "is"),
  svelte: new RegExp(String.raw`^(.*?${SCRIPT}\r?\n)(.*?)</script>`, "is"),
  astro: /^((?:.*?\n)??---[ \t]*)(\r?\n.*?)(?<=\n)---\s*?(?:\n|$)/s,
};

const REASONS: Record<string, string> = {
  ignored: "biome's config leaves this file out",
  protected: "biome leaves this file to the program that writes it",
  featureNotEnabled: "biome's config does not turn it on for this kind of file",
  fileNotSupported: "biome does not take this kind of file",
};

/** An open file. Of a component, biome takes just the script, unless its config asks for all of it. */
interface Subject {
  workspace: Workspace;
  file: Handle;
  /** How many bytes precede the part that biome takes. */
  shift: number;
  /** The whole text with that part replaced. */
  replaced(part: string): string;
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
        const pattern =
          supported.htmlFullSupport === "supported" ? undefined : SCRIPTS[file.path.split(".").pop() ?? ""];
        const [, before = "", script] = pattern ? (pattern.exec(text) ?? []) : ["", "", text];
        if (script === undefined) return {};
        const replaced = (part: string) =>
          before +
          (pattern === SCRIPTS.astro ? `\n${part.trimStart()}` : part) +
          text.slice(before.length + script.length);
        return run({ workspace, file, shift: new TextEncoder().encode(before).length, replaced }, text);
      });

  const fixing = (feature: string, how: Options) =>
    action(feature, (subject) => {
      // Biome's command fixes nothing in a text that it cannot parse.
      if (syntaxError(subject)) return {};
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
    lint: action("lint", ({ workspace, file, shift }, text) => {
      const { diagnostics } = workspace.pullDiagnostics({
        ...file,
        categories: LINT,
        skip: SKIPPED,
        includeCodeFix: true,
      });
      const bytes = new TextEncoder().encode(text);
      return { unit: "byte", findings: diagnostics.map((each) => findingOf(each, bytes, shift)) };
    }),
    fix: fixing("lint", { ruleCategories: LINT, skip: SKIPPED }),
    organize: fixing("assist", { ruleCategories: ["action"], only: ["source/organizeImports"] }),
  };
}
