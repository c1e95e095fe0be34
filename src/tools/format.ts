// One formatting from start to end: the fixes, each formatter of the plan, the line endings, and then the range.
import { Failure, type FailureData, failureOf } from "../faults/failure";
import { consult, type Step, type Work } from "./consult";
import { type Formatted, Nest } from "./embedded";
import type { File } from "./file";
import type { Installed } from "./installed";
import { fixed, linters } from "./lint";
import { lineOfError } from "./locate";
import { checkSyntax } from "./outcome";
import { type Chain, noFormatter, type Plan, pick, planOf } from "./pick";
import { actionsOf, timedOut } from "./pool";
import { withinRange } from "./range";

/** A formatter that must reach a stable text gets this many more passes. */
const MOST_REPEATS = 5;

export interface Formatting {
  /** The tool that the user has named. Without one it is picked. */
  tool?: Installed;
  chain?: Chain;
  /** The config of this call. */
  config?: unknown;
  /** The first and the last line, from 1. */
  range?: [number, number];
  /** Apply the linters' safe fixes first. */
  fix?: boolean;
  /** False if only those fixes are wanted. */
  format?: boolean;
  /** The 'fileformat' of a buffer, whose text comes with LF whatever that is. */
  fileformat?: string;
}

export interface Result {
  text: string;
  /** The tools that ran. */
  tools: string[];
  skipped?: FailureData;
  /** What the buffer's 'fileformat' must become. */
  fileformat?: "unix" | "dos";
}

async function driven(nest: Nest, step: Step, text: string, ofCall: unknown): Promise<Formatted> {
  try {
    const result = await step.answer.drive?.(text, async (source, config) => {
      const outcome = await nest.format({ ...step, answer: { ...step.answer, config } }, source, {
        config: ofCall,
      });
      checkSyntax(step, outcome, source);
      return outcome.text;
    });
    return { text: result ?? text };
  } catch (error) {
    throw new Failure(failureOf(error, step.tool.name));
  }
}

/** A tool's timeout covers its wait for its turn and the code that the text embeds, as nobody wants a late result. */
async function formatWith(work: Work, step: Step, text: string, wanted: Formatting): Promise<Formatted> {
  const { config, fileformat } = wanted;
  // A file gets what `dprint fmt` makes of it, and a bare text what its --stdin does.
  const repeats = step.answer.repeat && fileformat ? MOST_REPEATS : 0;
  const { timeout } = step.tool.settings;
  const stop = new AbortController();
  const nest = new Nest({ ...work, signal: stop.signal }, step);
  const cancel = () => stop.abort(work.signal.reason);
  const expire = () =>
    stop.abort(timedOut(step.tool, nest.isInside ? " with the code that the text embeds" : ""));
  const timer = timeout ? setTimeout(expire, Math.min(timeout, 2 ** 31 - 1)) : undefined;
  work.signal.throwIfAborted();
  work.signal.addEventListener("abort", cancel);
  try {
    if (step.answer.drive) return await driven(nest, step, text, config);
    let [before, outcome] = [text, await nest.format(step, text, { config })];
    for (let pass = 0; pass < repeats && outcome.text !== before; pass++) {
      const again = await nest.format(step, outcome.text, { config });
      [before, outcome] = [outcome.text, again.error === undefined ? again : outcome];
    }
    const { error } = outcome;
    // Only a tool of the catalog is known to do nothing but format, so that it may be tried on parts of the text.
    if (error === undefined || /\d/.test(error) || !step.tool.entry.package) return outcome;
    const line = await lineOfError(
      text,
      error,
      async (part) => (await nest.format(step, part, { config })).error,
    );
    return line ? { ...outcome, error: `near line ${line}: ${error}` } : outcome;
  } finally {
    clearTimeout(timer);
    work.signal.removeEventListener("abort", cancel);
  }
}

export async function planFor(
  work: Work,
  file: File,
  text: string,
  { tool, chain, format }: Formatting,
): Promise<Plan> {
  if (format === false) return { steps: [] };
  if (!tool) return pick(work, file, text, chain);
  if (!(await actionsOf(tool, work)).includes("format")) throw noFormatter(tool);
  if (!tool.formats) {
    const cause = "its formatting is turned off";
    throw new Failure({ code: "none", subject: tool.name, cause, hint: "give it the option format = true" });
  }
  return planOf([await consult(work, tool, file, text, "format")]);
}

async function throughSteps(work: Work, steps: Step[], text: string, wanted: Formatting): Promise<Result> {
  const result: Result = { text, tools: [] };
  for (const step of steps) {
    const outcome = await formatWith(work, step, result.text, wanted);
    checkSyntax(step, outcome, result.text);
    const { name: subject } = step.tool;
    if (outcome.skipped) result.skipped = { code: "skipped", subject, cause: outcome.skipped };
    result.text = outcome.text;
    result.tools.push(subject);
  }
  return result;
}

const withLf = (text: string) => text.replaceAll("\r\n", "\n");

/** Neovim keeps a BOM and the ends of lines in options, and would show each CR of the text as ^M. */
function forBuffer(result: Result, text: string, sawEndings: boolean): Result {
  const subject = result.tools.at(-1);
  if (/\S/.test(text) && !/\S/.test(result.text)) {
    const cause = "the formatter returned empty output, so the buffer is unchanged";
    throw new Failure({ code: "empty", subject, cause });
  }
  const bare = text.startsWith("\ufeff") ? result.text : result.text.replace(/^\ufeff/, "");
  if (text.includes("\r\n") || !bare.includes("\n")) return { ...result, text: bare };
  const fileformat = bare.includes("\r\n") ? "dos" : sawEndings ? "unix" : undefined;
  return { ...result, text: withLf(bare), fileformat };
}

/** @param check runs once it is known that some tool takes the text */
export async function format(
  work: Work,
  file: File,
  text: string,
  wanted: Formatting,
  check?: () => void,
): Promise<Result> {
  const { range, fileformat } = wanted;
  const fixers = wanted.fix ? await linters(work, file, text) : [];
  const { steps, skipped } = await planFor(work, file, text, wanted);
  if (fixers[0] ?? steps[0]) check?.();
  // Where a project has settings, they decide the ends of lines too. Elsewhere a DOS file stays one.
  const sawEndings =
    fileformat === "dos" &&
    !range &&
    !text.includes("\r\n") &&
    steps.some(({ answer }) => answer.files?.length);
  let source = text;
  for (const step of fixers) source = await fixed(work, step, source, "fix");
  const result = await throughSteps(
    work,
    steps,
    sawEndings ? source.replaceAll("\n", "\r\n") : source,
    wanted,
  );
  result.tools.unshift(...fixers.map(({ tool }) => tool.name));
  result.skipped ??= skipped;
  if (range && result.text !== text) result.text = await clipped(work, steps, text, result.text, wanted);
  return fileformat ? forBuffer(result, text, sawEndings) : result;
}

async function clipped(
  work: Work,
  steps: Step[],
  text: string,
  formatted: string,
  wanted: Formatting,
): Promise<string> {
  const again = (source: string) =>
    throughSteps(work, steps, source, wanted).catch((error: Failure) => {
      if (error.data?.code !== "syntax") throw error;
      return { text: source, error: error.message };
    });
  try {
    return await withinRange(text, formatted, wanted.range as [number, number], again);
  } catch (error) {
    throw new Failure(failureOf(error, steps[0]?.tool.name));
  }
}
