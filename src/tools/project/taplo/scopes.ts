// taplo's rules with "keys", which give parts of a file other settings. The package takes one config for a whole
// text, so the text is formatted under each config, and each group of entries is taken from the right result.
import type { Options } from "../../../abi/tool";
import type { Failure } from "../../../faults/failure";
import { matchesGlob } from "../globset";
import { partsOf, type Statement, statementsOf } from "./statements";

export interface Scope {
  pattern: string;
  config: Options;
  refuse(cause: string): Failure;
}

/** Entries with no blank line or comment between them are a group, whose last entry decides these for all. */
const OF_GROUP = ["reorder_keys", "align_entries", "compact_entries", "array_auto_expand", "column_width"];
/** With these, one statement bears on the look of others. */
const OF_FILE = ["indent_tables", "indent_entries", "allowed_blank_lines", "crlf"];

/**
 * The scopes that hold each statement. A table's scope runs from its first key to its last value, over whatever else
 * stands between those. A pattern that names a single entry holds nothing, as in taplo 0.10.
 */
function reachesOf(statements: Statement[], scopes: Scope[]): Scope[][] {
  const reaches = statements.map((): Scope[] => []);
  for (const scope of scopes) {
    const globs = partsOf(scope.pattern);
    const spans = new Map<string, [number, number]>();
    for (const [index, { path }] of statements.entries()) {
      const id = path.slice(0, globs.length).join("\0");
      if (globs.every((glob, at) => at < path.length && matchesGlob(glob, path[at] as string, true)))
        spans.set(id, [spans.get(id)?.[0] ?? index, index]);
    }
    for (const [first, last] of spans.values()) {
      for (let index = first; index <= last; index++) {
        const { path, trail } = statements[index] as Statement;
        // For taplo, a comment after the last value is outside the scope, and takes its entry with it.
        if (index === last && trail) continue;
        if (index > first || path.length > globs.length) reaches[index]?.push(scope);
      }
    }
  }
  return reaches;
}

/** The first index of each group, and the one after its last. */
function groupsOf(statements: Statement[]): [number, number][] {
  const starts = [...statements.entries()].flatMap(([index, { lead, isHeader }]) =>
    !isHeader && statements[index - 1]?.isHeader === false && /^\r?\n[ \t]*$/.test(lead) ? [] : [index],
  );
  return starts.map((start, at) => [start, starts[at + 1] ?? statements.length]);
}

const joined = (statements: Statement[]) => statements.map(({ lead, text }) => lead + text).join("");

export async function formatInScopes(
  text: string,
  base: Options,
  scopes: Scope[],
  format: (config: Options) => Promise<string>,
): Promise<string> {
  const plain = await format(base);
  if (scopes.length === 0) return plain;
  const [statements, formatted] = [statementsOf(text), statementsOf(plain)];
  const reaches = reachesOf(statements, scopes);
  const wide = reaches
    .flat()
    .find(({ config }) => OF_FILE.some((key) => key in config && config[key] !== (base[key] ?? false)));
  if (wide) throw wide.refuse(`it changes one of ${OF_FILE.join(", ")}`);

  const configAt = (index: number): Options =>
    Object.assign({}, base, ...(reaches[index] ?? []).map((it) => it.config));
  const idOf = (config: Options) => JSON.stringify(config, Object.keys(config).sort());
  const results = new Map([[idOf(base), formatted]]);
  async function under(config: Options): Promise<Statement[]> {
    const id = idOf(config);
    if (!results.has(id)) results.set(id, statementsOf(await format(config)));
    return results.get(id) as Statement[];
  }

  let result = "";
  for (const [start, end] of groupsOf(statements)) {
    const last = configAt(end - 1);
    const group = (await under(last)).slice(start, end);
    const ofGroup = Object.entries(last).filter(([key]) => OF_GROUP.includes(key));
    for (let index = start; index < end - 1; index++) {
      const ofValue = Object.entries(configAt(index)).filter(([key]) => !OF_GROUP.includes(key));
      const own = await under(Object.fromEntries([...ofValue, ...ofGroup]));
      if (group.every(({ text }, at) => text === own[start + at]?.text)) continue;
      const [scope] = reaches.slice(start, end).flat();
      throw scope?.refuse(
        `it holds only a part of the entries around "${statements[index]?.path.join(".")}"`,
      );
    }
    result += joined(group);
  }
  return result + plain.slice(joined(formatted).length);
}
