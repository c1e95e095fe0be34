import type { Resource } from "../types";
import { type Exported, snake } from "./names";

const MOST_OBJECTS = 1_000_000;

export interface Held {
  resource: Resource;
  rep: unknown;
  /** Lua has it only for the length of an import. */
  borrowed: boolean;
  /** How many running calls Lua has lent it to. */
  loans: number;
  /** Lua has dropped it while it was lent, so it ends with the last of those calls. */
  dropped?: boolean;
}

/** The resources that Lua holds, by id. */
export class Objects {
  readonly held = new Map<number, Held>();
  private readonly classes = new Map<Resource, Record<string, string>>();
  private last = 0;

  constructor(functions: Exported[]) {
    for (const { method, name, func } of functions) {
      const self = func.type.params[0]?.type;
      if (method && self?.kind === "borrow")
        this.classes.set(self.resource, { ...this.classes.get(self.resource), [method]: name });
    }
  }

  add(resource: Resource, rep: unknown, borrowed: boolean): number {
    if (this.held.size >= MOST_OBJECTS)
      throw new Error(`Lua holds ${MOST_OBJECTS} of its resources, which is the limit; call drop() on some`);
    this.held.set(++this.last, { resource, rep, borrowed, loans: 0 });
    return this.last;
  }

  /** Its name, and the function behind each of its methods. */
  classOf(resource: Resource): { name: string; methods: Record<string, string> } {
    return { name: snake(resource.name ?? "resource"), methods: this.classes.get(resource) ?? {} };
  }
}
