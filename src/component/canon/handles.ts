import type { Resource } from "../types";

const MOST_HANDLES = 1_000_000;

export interface Slot {
  resource: Resource;
  rep: unknown;
  own: boolean;
  /** How many running calls it is lent to. */
  loans: number;
}

/** The resources that one component instance holds, by handle. */
export class Handles {
  /** No handle is 0. */
  private readonly slots: (Slot | undefined)[] = [undefined];
  private readonly free: number[] = [];
  /** How many of its handles it does not own. */
  borrowed = 0;

  /** @param count of all the instances of one guest */
  constructor(private readonly count: { live: number }) {}

  add(resource: Resource, rep: unknown, own: boolean): number {
    if (++this.count.live > MOST_HANDLES)
      throw new Error(`it holds ${MOST_HANDLES} resources, which is the limit; it must drop some`);
    const handle = this.free.pop() ?? this.slots.length;
    this.slots[handle] = { resource, rep, own, loans: 0 };
    if (!own) this.borrowed++;
    return handle;
  }

  get(resource: Resource, handle: number): Slot {
    const slot = this.slots[handle];
    if (slot?.resource !== resource)
      throw new Error(`bad handle: ${handle} is not a ${resource.name ?? "resource"} that the module holds`);
    return slot;
  }

  remove(resource: Resource, handle: number): Slot {
    const slot = this.get(resource, handle);
    if (slot.loans > 0)
      throw new Error(
        `bad handle: the module gave up a ${resource.name ?? "resource"} while it was lent to a call`,
      );
    if (!slot.own) this.borrowed--;
    this.slots[handle] = undefined;
    this.free.push(handle);
    this.count.live--;
    return slot;
  }
}
