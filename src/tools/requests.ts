// The service's methods for tools: see lua/wasm_nvim/tools/.
import { checkUtf8 } from "../codecs/utf8";
import { Failure, failureOf } from "../faults/failure";
import { type Request, WithBytes } from "../lane/method";
import type { Work } from "./consult";
import { changesBetween } from "./diff";
import { explain } from "./explain";
import { File, type Whereabouts } from "./file";
import { type Formatting, format, planFor } from "./format";
import type { Installed } from "./installed";
import { isStarted } from "./pool";
import { ProjectFiles } from "./project/files";

/** How often the editor hears that a request is still being served, in ms. */
const HEARTBEAT = 500;
/** Enough text to have the common paths of a tool compiled, and little enough not to hold up a save. */
const WARM_UP = 16 * 1024;

export interface Params extends Whereabouts, Formatting {
  /** Left out where a tool is named, as the others are then seldom needed. */
  tools?: Installed[];
  trustFile?: string;
  /** Give what differs, for a buffer, and not the whole text. */
  changes?: boolean;
}

export function workFor(params: Params, { signal, ask, log }: Pick<Request, "signal" | "ask" | "log">): Work {
  let tools = params.tools && Promise.resolve(params.tools);
  const all = () => {
    tools ??= ask({ want: "tools" }).then(({ data }) => data as Installed[]);
    return tools;
  };
  return { signal, ask, log, files: new ProjectFiles(), tools: all, trustFile: params.trustFile };
}

/** Makes a method of a function of a file's text. */
function method<T>(
  serve: (work: Work, file: File, text: string, params: Params, bytes: Buffer) => Promise<T>,
) {
  return async (params: Params, request: Request): Promise<T> => {
    const heartbeat = setInterval(() => request.progress(undefined), HEARTBEAT);
    try {
      const work = workFor(params, request);
      return await serve(work, File.at(params, work.files), request.bytes.toString(), params, request.bytes);
    } catch (error) {
      throw new Failure(failureOf(error, params.tool?.name ?? "format"));
    } finally {
      clearInterval(heartbeat);
    }
  };
}

export const formatMethod = method(async (work, file, text, params, bytes) => {
  const check = () => checkUtf8(bytes, "the text");
  const { text: formatted, ...rest } = await format(work, file, text, params, check);
  const changed = formatted !== text;
  const result = !changed ? "" : params.changes ? changesBetween(bytes, formatted) : formatted;
  return new WithBytes({ ...rest, changed }, typeof result === "string" ? Buffer.from(result) : result);
});

/** Says which tools would format a file, or why none would. */
export const planMethod = method(async (work, file, text, params) => {
  const { steps, skipped } = await planFor(work, file, text, params);
  return { tools: steps.map(({ tool }) => tool.name), skipped };
});

/** Starts a file's formatters, and has them format some of it, so that its first save is quick. */
export const warmMethod = method(async (work, file, text, params) => {
  const { steps } = await planFor(work, file, text, params);
  const sample = text.length > WARM_UP ? text.slice(0, text.lastIndexOf("\n", WARM_UP) + 1) : text;
  if (steps.some(({ tool }) => !isStarted(tool))) await format(work, file, sample, params);
});

export const explainMethod = method(explain);
