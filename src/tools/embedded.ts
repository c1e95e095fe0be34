// Runs one formatter on a text, and has the parts that it embeds formatted by others: src/abi/dprint/embedded.ts.
import type { Embedded, ToolOutcome } from "../abi/tool";
import { runStep, type Step, type Work } from "./consult";
import { checkGrowth } from "./outcome";
import { pickForPart } from "./pick";

/** A part's width may depend on how an earlier one came out, so a further pass can ask for more. */
const MOST_PASSES = 8;
/** Parts inside parts, as in Markdown that shows a Vue file that holds a script. */
const DEEPEST = 4;
/** Parts with further extensions are left as they are. */
const MOST_LANGUAGES = 200;

export type Formatted = ToolOutcome & { text: string };

/** The formatting of one text with all its parts. */
export class Nest {
  private readonly picked = new Map<string | undefined, Step | undefined>();
  /** Whether it has got as far as a part. */
  isInside = false;

  constructor(
    private readonly work: Work,
    private readonly outermost: Step,
  ) {}

  async format(
    step: Step,
    text: string,
    more: { config?: unknown; override?: string },
    depth = 1,
  ): Promise<Formatted> {
    const answers: Embedded[] = [];
    let outcome = await runStep(this.work, step, "format", text, more);
    for (let pass = 2; depth < DEEPEST && pass <= MOST_PASSES; pass++) {
      const fresh = [];
      for (const part of outcome.asks ?? []) fresh.push(await this.answer(part, depth));
      answers.push(...fresh);
      if (fresh.every(({ formatted, error }) => formatted === undefined && error === undefined)) break;
      outcome = await runStep(this.work, step, "format", text, { ...more, answers });
    }
    checkGrowth(step, text, outcome.text ?? text);
    return { ...outcome, text: outcome.text ?? text };
  }

  private async answer(part: Embedded, depth: number): Promise<Embedded> {
    this.isInside = true;
    const file = this.outermost.file.part(part.path);
    if (!this.picked.has(file.path) && this.picked.size < MOST_LANGUAGES)
      this.picked.set(file.path, await pickForPart(this.work, this.outermost, file, part.text));
    const step = this.picked.get(file.path);
    const { text, error } = step
      ? await this.format(step, part.text, { override: part.override }, depth + 1)
      : part;
    return { ...part, error, formatted: text === part.text ? undefined : text };
  }
}
