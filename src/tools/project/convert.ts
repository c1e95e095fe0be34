// Gives a tool's settings the form of another package that holds the same tool.
import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";
import type { Failure } from "../../faults/failure";
import type { OptionRule } from "../entry";
import { Document } from "./document";
import { badConfig } from "./files";
import type { Answer } from "./reader";
import { Settings } from "./settings";

function placeOf(source = "the config"): [path: string, line: number | undefined] {
  const [, path = source, line] = /^(.*):(\d+)$/s.exec(source) ?? [];
  return [path, line ? Number(line) : undefined];
}

export const refusedAt = (source: string | undefined, cause: string, hint?: string): Failure =>
  badConfig(...placeOf(source), cause, hint);

/** Each value that is no table, by its dotted name. */
export const flattened = (table: Options, prefix = ""): [string, unknown][] =>
  Object.entries(table).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) ? flattened(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );

/** A setting with no rule is refused, and of two that become the same, the later one wins. */
export function convert(
  values: [name: string, value: unknown][],
  sources: Record<string, string>,
  rules: Record<string, OptionRule>,
): Pick<Answer, "config" | "sources"> {
  const settings = new Settings();
  for (const [name, value] of values) {
    const [path, line] = placeOf(sources[name]);
    settings.takeTable(new Document(path, { [name]: value }, () => line), [], rules);
  }
  return { config: settings.answer.config ?? {}, sources: settings.answer.sources };
}
