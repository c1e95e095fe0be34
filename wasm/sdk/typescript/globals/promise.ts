// The engine runs its own promise jobs only under the component model's async ABI, and reports no unhandled rejection.
// So the build turns async functions into generators, which use this Promise.
import { type Call, running } from "../waiting/calls";
import type { Value } from "../wire";

type Handler = (value: Value) => unknown;
type Outcome = { failed: boolean; value: unknown };

const INTERNAL = () => {};
const unhandled = new Set<Promise>();

/** The reasons of the promises that were rejected with no handler since it was last called. */
export function takeUnhandled(): unknown[] {
  if (unhandled.size === 0) return [];
  const reasons = [...unhandled].map(reasonOf);
  unhandled.clear();
  return reasons;
}

let reasonOf: (promise: Promise) => unknown;

/** Calls `each` for every item, and `done` once all of them have kept a value. */
function combined(
  type: typeof Promise,
  items: Iterable<unknown>,
  each: (keep: Handler, resolve: Handler, reject: Handler) => [Handler, Handler],
  done: (kept: unknown[], resolve: Handler, reject: Handler) => void,
): Promise {
  return new type((resolve, reject) => {
    const kept: unknown[] = [];
    let left = 1;
    const countDown = () => --left === 0 && done(kept, resolve, reject);
    for (const item of items) {
      const index = kept.push(undefined) - 1;
      const keep = (value: unknown) => {
        kept[index] = value;
        countDown();
      };
      left++;
      type.resolve(item).then(...each(keep, resolve, reject));
    }
    countDown();
  });
}

// biome-ignore-start lint/complexity/noThisInStatic: a subclass makes promises of its own kind
// biome-ignore lint/suspicious/noShadowRestrictedNames: it takes the global's place
export class Promise {
  #outcome: Outcome | undefined;
  #reactions: { call: Call; job(): void }[] | undefined;

  static {
    reasonOf = (promise) => promise.#outcome?.value;
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: "Promise", configurable: true });
  }

  constructor(executor: (resolve: Handler, reject: Handler) => void) {
    if (typeof executor !== "function") throw new TypeError("Promise resolver is not a function");
    if (executor !== INTERNAL) this.#run(executor);
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  then(fulfilled?: Handler | null, rejected?: Handler | null): Promise {
    const type = (this.constructor as typeof Promise)[Symbol.species] ?? Promise;
    const next = new type(INTERNAL);
    const job = () => {
      const { failed, value } = this.#outcome as Outcome;
      const handler = failed ? rejected : fulfilled;
      if (typeof handler !== "function") return next.#settle(failed, value);
      try {
        next.#resolve(handler(value));
      } catch (error) {
        next.#settle(true, error);
      }
    };
    if (this.#outcome) {
      if (this.#outcome.failed) unhandled.delete(this);
      running.schedule(job);
    } else {
      this.#reactions ??= [];
      this.#reactions.push({ call: running, job });
    }
    return next;
  }

  catch(rejected?: Handler | null): Promise {
    return this.then(undefined, rejected);
  }

  finally(last?: (() => unknown) | null): Promise {
    if (typeof last !== "function") return this.then();
    return this.then(
      (value) => Promise.resolve(last()).then(() => value),
      (reason) =>
        Promise.resolve(last()).then(() => {
          throw reason;
        }),
    );
  }

  #run(executor: (resolve: Handler, reject: Handler) => void): void {
    let used = false;
    const resolve = (value: unknown) => {
      if (used) return;
      used = true;
      this.#resolve(value);
    };
    const reject = (reason: unknown) => {
      if (used) return;
      used = true;
      this.#settle(true, reason);
    };
    try {
      executor(resolve, reject);
    } catch (error) {
      reject(error);
    }
  }

  #resolve(value: Value): void {
    try {
      if (value === this) throw new TypeError("a promise cannot be resolved with itself");
      const then = Object(value) === value ? value.then : undefined;
      if (typeof then !== "function") this.#settle(false, value);
      else running.schedule(() => this.#run((resolve, reject) => then.call(value, resolve, reject)));
    } catch (error) {
      this.#settle(true, error);
    }
  }

  #settle(failed: boolean, value: unknown): void {
    const reactions = this.#reactions;
    this.#outcome = { failed, value };
    this.#reactions = undefined;
    if (reactions) for (const { call, job } of reactions) call.schedule(job);
    else if (failed) unhandled.add(this);
  }

  static get [Symbol.species]() {
    return this;
  }

  static resolve(value?: unknown): Promise {
    if (value instanceof Promise && value.constructor === this) return value;
    const promise = new this(INTERNAL);
    promise.#resolve(value);
    return promise;
  }

  static reject(reason?: unknown): Promise {
    return new this((_, reject) => reject(reason));
  }

  static try(run: (...args: unknown[]) => unknown, ...args: unknown[]): Promise {
    return new this((resolve) => resolve(run(...args)));
  }

  static withResolvers() {
    let resolvers = {};
    const promise = new this((resolve, reject) => {
      resolvers = { resolve, reject };
    });
    return { promise, ...resolvers };
  }

  static all(items: Iterable<unknown>): Promise {
    return combined(
      this,
      items,
      (keep, _, reject) => [keep, reject],
      (values, resolve) => resolve(values),
    );
  }

  static allSettled(items: Iterable<unknown>): Promise {
    return combined(
      this,
      items,
      (keep) => [
        (value) => keep({ status: "fulfilled", value }),
        (reason) => keep({ status: "rejected", reason }),
      ],
      (outcomes, resolve) => resolve(outcomes),
    );
  }

  static any(items: Iterable<unknown>): Promise {
    return combined(
      this,
      items,
      (keep, resolve) => [resolve, keep],
      (reasons, _, reject) => reject(new AggregateError(reasons, "All promises were rejected")),
    );
  }

  static race(items: Iterable<unknown>): Promise {
    return combined(this, items, (_, resolve, reject) => [resolve, reject], INTERNAL);
  }
}
// biome-ignore-end lint/complexity/noThisInStatic: as above

export async function fromAsync(
  items: Value,
  map?: (item: unknown, index: number) => unknown,
  self?: unknown,
) {
  const all: unknown[] = [];
  for await (const item of items[Symbol.asyncIterator] || items[Symbol.iterator] ? items : Array.from(items))
    all.push(map ? await map.call(self, item, all.length) : item);
  return all;
}
