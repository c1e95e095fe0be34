// Hands a config to a tool that says little about it: most pass over a key that they do not know, and their
// errors name a wrong value but not its key.
import type { Options, ToolRequest } from "../../abi/tool";
import { messageOf, Refusal } from "../../faults/errors";

/** No setting takes this, so a tool that accepts it has not read the key. */
export const NO_VALUE = [[[{ "": [] }]]];

type Keys = string[];
type Sources = ToolRequest["sources"];

export const isTable = (value: unknown): value is Options =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function leavesOf(table: Options, above: Keys = []): [Keys, unknown][] {
  return Object.entries(table).flatMap(([key, value]): [Keys, unknown][] =>
    isTable(value) ? leavesOf(value, [...above, key]) : [[[...above, key], value]],
  );
}

export const nested = (keys: Keys, value: unknown) =>
  keys.reduceRight((inner, key) => ({ [key]: inner }), value) as Options;

/** The error for a key. It starts with the file and line of the key, or of the nearest table around it. */
export function refusal(keys: Keys, sources: Sources, cause: string): Refusal {
  const source = keys.map((_, index) => sources?.[keys.slice(0, index + 1).join(".")]).findLast(Boolean);
  return new Refusal(source ? `${source}: ${cause}` : cause);
}

export function objectionTo(run: () => unknown): string | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    return messageOf(error).replace(/^Error: /, "");
  }
}

export class Checker {
  private readonly known = new Set<string>();

  /** @param attempt throws if the tool does not take a config */
  constructor(private readonly attempt: (config: Options) => void) {}

  /** Throws for the first key that the tool does not read. */
  checkKeys(config: Options, sources: Sources): void {
    for (const [keys] of leavesOf(config)) {
      const name = keys.join(".");
      if (this.known.has(name)) continue;
      if (objectionTo(() => this.attempt(nested(keys, NO_VALUE))) === undefined)
        throw refusal(keys, sources, `"${name}" is not a setting of this tool`);
      this.known.add(name);
    }
  }

  /** The error for a config that the tool has rejected with `error`. It names the key that alone has this effect. */
  blame(config: Options, sources: Sources, error: unknown): Refusal {
    const said = messageOf(error).replace(/^Error: /, "");
    const [keys] =
      leavesOf(config).find((leaf) => objectionTo(() => this.attempt(nested(...leaf))) === said) ?? [];
    const cause = said.replace(/ from the CLI/, "");
    return keys
      ? refusal(keys, sources, `"${keys.join(".")}" is not valid: ${cause}`)
      : refusal([""], sources, cause);
  }
}

/** The few things that were last used, such as a tool's workspaces, each of which holds some of its memory. */
export class Recent<T> {
  private readonly held = new Map<string, T>();

  constructor(
    private readonly most: number,
    private readonly release: (item: T) => void,
  ) {}

  get(key: string, make: () => T): T {
    const item = this.held.get(key) ?? make();
    this.held.delete(key);
    this.held.set(key, item);
    for (const [oldest, unused] of this.held) {
      if (this.held.size <= this.most) break;
      this.held.delete(oldest);
      this.release(unused);
    }
    return item;
  }
}
