// Of a Vue, Svelte or Astro component, biome takes just one script, and does not say where that lies.
import type { Handle, Workspace } from "./contract";

const TAG = String.raw`<script(?:\s+(?:[^>"']|"[^"]*"|'[^']*')*)?>`;
/** In each, the first group is what precedes the script, and the second is the script. */
const IN_TAGS = new RegExp(String.raw`^(.*?${TAG}\r?\n?)(.*?)</script>`, "is");
const BELOW_TAG = new RegExp(String.raw`^(.*?${TAG}\r?\n)(.*?)</script>`, "is");
const IN_FENCES = /^((?:.*?\n)??---[ \t]*)(\r?\n.*?)(?<=\n)---\s*?(?:\n|$)/s;

/** The part of a text that biome takes. */
export interface Part {
  /** How many bytes precede it. */
  shift: number;
  /** The whole text with this part replaced. */
  replaced(part: string): string;
}

export const WHOLE: Part = { shift: 0, replaced: (part) => part };

/** Whether biome takes a script that starts on its tag's line. That differs by the language, so biome is asked. */
function takesInline(workspace: Workspace, { projectKey, path }: Handle): boolean {
  const probe = { projectKey, path: path.replace(/\.\w+$/, ".probe$&") };
  workspace.openFile({
    ...probe,
    content: { type: "fromClient", content: "<script>(</script>", version: 0 },
  });
  try {
    return workspace.pullDiagnostics({ ...probe, categories: ["syntax"] }).diagnostics.length > 0;
  } finally {
    workspace.closeFile(probe);
  }
}

export function scriptOf(workspace: Workspace, file: Handle, text: string): Part {
  const language = /\.(vue|svelte|astro)$/.exec(file.path)?.[1];
  if (!language) return WHOLE;
  const isAstro = language === "astro";
  const pattern = isAstro ? IN_FENCES : takesInline(workspace, file) ? IN_TAGS : BELOW_TAG;
  const [, before = "", script = ""] = pattern.exec(text) ?? [];
  const after = text.slice(before.length + script.length);
  return {
    shift: new TextEncoder().encode(before).length,
    replaced: (part) => (before ? before + (isAstro ? `\n${part.trimStart()}` : part) + after : text),
  };
}
