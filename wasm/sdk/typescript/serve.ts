// The interface `guest`, for the functions that a plugin exports.
import type { Bytes } from "./bytes";
import { described } from "./errors";
import { takeUnhandled } from "./globals/promise";
import { attach, flush, hostNow } from "./host";
import { Call, deliver, EVENT } from "./waiting/calls";
import { drained, endForgotten } from "./waiting/operation";
import { type Callback, CLOSURE, encode, runClosure } from "./wire";

let depth = 0;

/** One entry from the host. What it throws is the text of the error. */
function entry<T>(run: () => T): T {
  depth++;
  try {
    try {
      return run();
    } finally {
      if (--depth === 0) {
        for (const reason of takeUnhandled())
          hostNow().print(`Unhandled rejection: ${described(reason)}\n`, true);
        endForgotten();
      }
      flush();
    }
  } catch (error) {
    throw described(error);
  }
}

/** Gives the result now if the promise settles without waiting, and else defers the call. */
function awaited(call: Call, promise: PromiseLike<unknown>): string {
  let early: (() => string) | undefined;
  const encoded = (value: unknown) => {
    const json = encode(value);
    flush();
    return json;
  };
  Promise.resolve(promise)
    .then(encoded)
    .then(
      (json) => {
        early = () => json;
        call.finish(false, json);
      },
      (error) => {
        early = () => {
          throw error;
        };
        if (call.number !== 0) call.finish(true, JSON.stringify(described(error)));
      },
    );
  call.runJobs();
  if (early) return early();
  call.defer();
  return "null";
}

export function serve(exported: [string, Callback][]) {
  const functions = new Map<string, Callback>([...exported, [CLOSURE, runClosure]]);
  return {
    functionality(): string {
      attach();
      const entries = [...functions.keys()].map((name) => ({
        name,
        params: name === "deinit" ? "void" : "json",
        returns: "json",
        init: name === "init",
        deinit: name === "deinit",
        hidden: name === CLOSURE,
      }));
      return JSON.stringify(entries);
    },

    invoke(name: string, argument: string): string {
      const call = new Call();
      const run = () => {
        const result = functions.get(name)?.(JSON.parse(argument) ?? undefined);
        return typeof result?.then === "function" ? awaited(call, result) : encode(result);
      };
      return entry(() => call.run(run));
    },

    event(handle: number, kind: number, value: Bytes): void {
      entry(() => (kind === EVENT.drain ? drained(handle) : deliver(handle, kind, value)));
    },
  };
}
