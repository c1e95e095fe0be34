// Runs a file's linters, and applies their fixes.
import type { Finding, Span } from "../abi/tool";
import { consult, runStep, type Step, type Work } from "./consult";
import { wordsOf } from "./dictionary";
import type { TextEdit } from "./diff";
import type { File } from "./file";
import { checkGrowth, checkSyntax } from "./outcome";
import { actionsOf, type Caller } from "./pool";
import { Positions } from "./positions";

/** A fix may uncover another finding, so fixing takes several rounds. */
const MOST_ROUNDS = 20;
/** Of one tool in one file. The editor draws each, and nobody reads more. */
export const MOST_FINDINGS = 10_000;

export interface Remedy {
  title: string;
  safe: boolean;
  edits: TextEdit[];
}

/** A finding whose positions are offsets in UTF-16 units. */
export type Found = Omit<Finding, "from" | "to" | "fixes"> & { from: number; to: number; fixes: Remedy[] };

/** The linters that take this file, and that its project does not keep from it. */
export async function linters(work: Work, file: File, text: string): Promise<Step[]> {
  const steps = [];
  for (const tool of await work.tools())
    if (file.match(tool.lints)) steps.push(await consult(work, tool, file, text, "lint"));
  return steps.filter(isWanted);
}

export const isWanted = ({ answer }: Step) => !answer.ignored && answer.claim !== 0;

export async function lint(caller: Caller, step: Step, text: string): Promise<Found[]> {
  const outcome = await runStep(caller, step, "lint", text, { words: wordsOf(step.tool) });
  checkSyntax(step, outcome, text);
  const positions = new Positions(text, outcome.unit);
  function placed<T extends Span>(span: T) {
    const from = positions.offsetOf(span.from);
    return { ...span, from, to: Math.max(from, positions.offsetOf(span.to)) };
  }
  return (outcome.findings ?? []).slice(0, MOST_FINDINGS).map((finding) => ({
    ...placed(finding),
    fixes: (finding.fixes ?? []).map(({ title, safe = false, edits }) => ({
      title,
      safe,
      edits: edits.map(placed).sort((a, b) => a.from - b.from),
    })),
  }));
}

/** The text after as many of the fixes as do not touch each other. */
function withFixes(text: string, fixes: Remedy[]): string {
  const startOf = ({ edits }: Remedy) => (edits[0] as TextEdit).from;
  let [result, copied, isFirst] = ["", 0, true];
  for (const fix of fixes.filter(({ edits }) => edits[0]).sort((a, b) => startOf(a) - startOf(b))) {
    const overlaps = fix.edits.some(({ from }, index) => from < (fix.edits[index - 1]?.to ?? 0));
    if (overlaps || (!isFirst && startOf(fix) <= copied)) continue;
    for (const edit of fix.edits)
      [result, copied] = [result + text.slice(copied, edit.from) + edit.text, edit.to];
    isFirst = false;
  }
  return result + text.slice(copied);
}

/** The text after all of a linter's safe fixes, or with its imports sorted. */
export async function fixed(
  caller: Caller,
  step: Step,
  text: string,
  action: "fix" | "organize",
): Promise<string> {
  let result = text;
  if ((await actionsOf(step.tool, caller)).includes(action)) {
    const outcome = await runStep(caller, step, action, text, { words: wordsOf(step.tool) });
    checkSyntax(step, outcome, text);
    result = outcome.text ?? text;
  } else if (action === "fix") {
    for (let round = 0, before: string | undefined; round < MOST_ROUNDS && result !== before; round++) {
      before = result;
      const found = await lint(caller, step, result);
      result = withFixes(
        result,
        found.flatMap(({ fixes }) => fixes.find(({ safe }) => safe) ?? []),
      );
      checkGrowth(step, text, result);
    }
  }
  checkGrowth(step, text, result);
  return result;
}
