import type { Deliver } from "../../waits/handles";
import type { Context, Offer } from "../abi";
import type { Values } from "./values";

export const WAITING_PURPOSE = "wait for timers, and for the hosts and programs that it is allowed";

/** What the imports need of the session that has them. */
export interface Waiter {
  deliver: Deliver;
  /** The running call's export will return no result. */
  defers(): void;
}

/** The text of an error, which may be a JSON string. */
export function failureText(bytes: Buffer): string {
  let text = bytes.toString();
  try {
    if (text.startsWith('"')) text = JSON.parse(text) as string;
  } catch {
    // It only begins like one.
  }
  return text || "the module reported a failure";
}

/** The imports for handles and deferred results. */
export function waitingImports(context: Context, values: Values, waiter: Waiter): Record<string, Offer> {
  const handles = () => context.editor.handles();
  const optional = (id: number) => (id === 0 ? undefined : values.take(id));
  const offer = (signature: string, run: Offer["run"]) => ({ signature, run, purpose: WAITING_PURPOSE });
  return {
    handle_open: offer("(i32, i32) -> i32", (spec: number, input: number) =>
      handles().open(values.take(spec), optional(input), context, waiter.deliver),
    ),
    handle_next: offer("(i32, i32)", (handle: number, call: number) => handles().next(handle, call)),
    handle_write: offer("(i32, i32) -> i32", (handle: number, id: number) =>
      Number(handles().write(handle, values.take(id))),
    ),
    handle_close: offer("(i32)", (handle: number) => handles().close(handle)),
    defer: offer("() -> i32", () => {
      waiter.defers();
      return handles().defer(waiter.deliver);
    }),
    finish: offer("(i32, i32, i32)", (call: number, failed: number, id: number) => {
      const value = optional(id);
      handles().finish(call, failed !== 0, failed ? Buffer.from(failureText(value ?? Buffer.of())) : value);
    }),
  };
}
