// Which tools format a file: docs/formatting.md.
import { dirname } from "node:path";
import { Failure, type FailureData } from "../faults/failure";
import { type Absent, absentTools } from "./absent";
import { consult, type Step, type Work } from "./consult";
import type { File } from "./file";
import type { Installed } from "./installed";
import { actionsOf } from "./pool";
import { isOnlyAHint } from "./project/foreign";

/** A buffer's entry of `formatters_by_ft`. */
export interface Chain {
  /** None if only "*" applies, so that the file's own formatter is picked as usual. */
  names?: string[];
  stopAfterFirst?: boolean;
  /** Those of "*", which follow. */
  last?: string[];
}

export interface Plan {
  /** In the order in which they run. */
  steps: Step[];
  /** Why the file's own formatter does not run: its code is "none", "ignored" or "missing". */
  skipped?: FailureData;
}

const depthOf = (chosenBy: string | undefined) => (chosenBy ? dirname(chosenBy).length : -1);

function takes({ tool, answer, file }: Step): boolean {
  if (answer.claim === undefined) return file.match(tool.formats) > 0;
  return answer.claim > 0 || (tool.explicit === true && !answer.files?.length);
}

/** The project's nearest choice comes first, then the user's own `filetypes`, then the most specific claim. */
function rankOf({ tool, answer, file }: Step): number[] {
  return [depthOf(answer.chosenBy), tool.explicit ? file.match(tool.formats) : 0, answer.claim ?? 0];
}

function byRank(a: Step, b: Step): number {
  const theirs = rankOf(b);
  return rankOf(a).reduce((order, own, index) => order || (theirs[index] as number) - own, 0);
}

/**
 * The tools that take the file, best first. A tool that fails to say so matters only if no other takes it, unless
 * its config is at fault: the project may well have meant that one.
 */
async function fitting(work: Work, tools: Installed[], file: File, text: string): Promise<Step[]> {
  const steps: Step[] = [];
  const problems: Failure[] = [];
  for (const tool of tools) {
    if (!tool.formats || !(file.match(tool.formats) || (tool.claims && !tool.explicit))) continue;
    try {
      const isFormatter =
        tool.claims || tool.entry.package || (await actionsOf(tool, work)).includes("format");
      const step = isFormatter && (await consult(work, tool, file, text, "format"));
      if (step && takes(step)) steps.push(step);
    } catch (error) {
      work.signal.throwIfAborted();
      problems.push(error as Failure);
    }
  }
  steps.sort(byRank);
  const problem = steps[0]
    ? problems.find(({ data }) => ["config", "syntax"].includes(data?.code))
    : problems[0];
  if (problem && !steps[0]?.answer.chosenBy) throw problem;
  return steps;
}

/** The best tool, with those that its project runs beside it. */
function withCompanions([best, ...others]: Step[]): Step[] {
  const steps = best ? [best, ...others.filter(({ answer }) => answer.joins)] : [];
  return steps.sort((a, b) => (a.answer.turn ?? 0) - (b.answer.turn ?? 0));
}

/** The tool that the project prefers to all that are installed, if there is one. */
async function preferred(work: Work, file: File, text: string, steps: Step[]): Promise<Absent | undefined> {
  const [best] = steps;
  if (best?.tool.projectConfig === false) return undefined;
  const absent = await absentTools(work, file, text, steps).catch((error) => {
    if (best && !best.answer.chosenBy) throw error;
    return [];
  });
  const [nearest] = absent
    .filter(({ chosenBy }) => !best?.answer.chosenBy || !isOnlyAHint(work.files, chosenBy))
    .sort((a, b) => depthOf(b.chosenBy) - depthOf(a.chosenBy));
  return nearest && depthOf(nearest.chosenBy) > depthOf(best?.answer.chosenBy) ? nearest : undefined;
}

export function planOf(steps: Step[], skipped?: FailureData): Plan {
  const left = steps.find(({ answer }) => answer.ignored);
  return {
    steps: steps.filter(({ answer }) => !answer.ignored),
    skipped:
      skipped ?? (left && { code: "ignored", subject: left.tool.name, cause: `${left.answer.ignored}` }),
  };
}

function unhandled({ filetype }: File): FailureData {
  return {
    code: "none",
    subject: "format",
    cause: `no module formats ${filetype ? `the filetype ${filetype}` : "a text without a filetype"}`,
    hint: `add one with :Wasm add, or give a formatter the option filetypes = { "${filetype ?? "..."}" }`,
  };
}

/** Those of the named tools that are installed, and do not have their formatting turned off. */
async function named(work: Work, names: string[], file: File, text: string): Promise<Step[]> {
  const tools = await work.tools();
  const steps = [];
  for (const name of names) {
    const tool = tools.findLast((other) => other.name === name);
    if (tool?.formats) steps.push(await consult(work, tool, file, text, "format"));
  }
  return steps;
}

export async function pick(work: Work, file: File, text: string, chain: Chain = {}): Promise<Plan> {
  const steps = await fitting(work, await work.tools(), file, text);
  const absent = await preferred(work, file, text, steps);
  const chosen = !absent && steps[0]?.answer.chosenBy ? steps[0].tool : undefined;
  let own = absent ? [] : withCompanions(steps);
  if (chain.names) {
    const listed = await named(work, chain.names, file, text);
    const theirs = listed.filter(({ tool }) => tool === chosen);
    // A tool of the catalog has a style of its own, so it gives way to the one that the project uses.
    const givesWay = listed[0] && (absent || (chosen && !theirs[0]));
    own = givesWay ? [...own, ...listed.filter(({ tool }) => !tool.entry.package)] : listed;
    if (chain.stopAfterFirst) own = theirs[0] ? theirs : own.slice(0, 1);
  }
  const all = [...own, ...(await named(work, chain.last ?? [], file, text))];
  return planOf(all, absent?.skipped ?? (all[0] ? undefined : unhandled(file)));
}

/**
 * The tool for a part of a file. The project's command runs only plugins of its own kind there. Without a
 * project, a module that the user has given the part's filetype takes it too, unless it is a tool of the catalog.
 */
export async function pickForPart(
  work: Work,
  outer: Step,
  file: File,
  text: string,
): Promise<Step | undefined> {
  const isOurs = (tool: Installed) => tool.claims || (!outer.answer.files?.length && !tool.entry.package);
  const steps = await fitting(work, (await work.tools()).filter(isOurs), file, text);
  return steps.find(
    ({ answer }) => !outer.answer.files?.length || answer.files?.[0] === outer.answer.files[0],
  );
}

export function noFormatter({ name }: Installed): Failure {
  const cause =
    "it is no formatter: it is not a dprint or wasm-fmt plugin, a package with a `format` function or a WASI command, and its manifest names no formatter";
  return new Failure({ code: "none", subject: name, cause });
}
