import type { Resource } from "../types";
import { type Exported, snake } from "./names";

const MOST_OBJECTS = 1_000_000;

export interface Held {
  resource: Resource;
  rep: unknown;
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

  add(resource: Resource, rep: unknown): number {
    if (this.held.size >= MOST_OBJECTS)
      throw new Error(`Lua holds ${MOST_OBJECTS} of its resources, which is the limit; call drop() on some`);
    this.held.set(++this.last, { resource, rep });
    return this.last;
  }

  /** Its name, and the function behind each of its methods. */
  classOf(resource: Resource): { name: string; methods: Record<string, string> } {
    return { name: snake(resource.name ?? "resource"), methods: this.classes.get(resource) ?? {} };
  }
}
