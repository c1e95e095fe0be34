// Biome's diagnostics as findings. It counts in bytes, and gives a fix as a diff of the whole text.
import type { Finding, Fix } from "../../../abi/tool";
import type { Diagnostic, Diff } from "./contract";

const NEWLINE = 10;
const SEVERITIES = { fatal: 1, error: 1, warning: 2, information: 3, hint: 4 } as const;

/** @param bytes the text that the diff starts from */
function editsOf({ dictionary, ops }: Diff, bytes: Uint8Array, shift: number): Fix["edits"] {
  const edits: { from: number; to: number; text: string }[] = [];
  const words = new TextEncoder().encode(dictionary);
  let at = shift;
  for (const { diffOp = {}, equalLines } of ops) {
    const [start, end] = (diffOp.equal ?? diffOp.insert ?? diffOp.delete)?.range ?? [0, 0];
    // The count leaves out the line that the run starts in.
    for (let lines = equalLines ? equalLines.line_count + 1 : 0; lines > 0; lines--)
      at = bytes.indexOf(NEWLINE, at) + 1 || bytes.length;
    if (diffOp.equal) at += end - start;
    if (!diffOp.insert && !diffOp.delete) continue;
    if (edits.at(-1)?.to !== at) edits.push({ from: at, to: at, text: "" });
    const edit = edits.at(-1) as (typeof edits)[number];
    if (diffOp.insert) edit.text += new TextDecoder().decode(words.subarray(start, end));
    else at = edit.to = at + end - start;
  }
  return edits;
}

function fixesOf({ advices: { advices } }: Diagnostic, bytes: Uint8Array, shift: number): Fix[] {
  return advices.flatMap(({ codeSuggestion, diff = codeSuggestion?.[1] }, index) => {
    // Only the line before a diff says whether it is a fix, and a safe one.
    const said = advices[index - 1]?.log?.[1].map(({ content }) => content).join("") ?? "";
    const [, kind, title] = /^(Safe|Unsafe) fix: (.*)/s.exec(said) ?? [];
    return diff && title ? [{ title, safe: kind === "Safe", edits: editsOf(diff, bytes, shift) }] : [];
  });
}

/** @param shift where the part starts that biome has linted, such as the script of a component */
export function findingOf(diagnostic: Diagnostic, bytes: Uint8Array, shift: number): Finding {
  const { category, severity, description, location, tags } = diagnostic;
  const [from = 0, to = 0] = location.span?.map((offset) => offset + shift) ?? [];
  const rule = /^lint\/\w+\/(\w+)$/.exec(category ?? "")?.[1];
  const marks = [
    tags.includes("unnecessaryCode") && "unnecessary",
    tags.includes("deprecatedCode") && "deprecated",
  ];
  return {
    from,
    to,
    message: description,
    code: category,
    severity: SEVERITIES[severity],
    url: rule && `https://biomejs.dev/linter/rules/${rule.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
    tags: marks.some(Boolean) ? (marks.filter(Boolean) as Finding["tags"]) : undefined,
    fixes: fixesOf(diagnostic, bytes, shift),
  };
}
