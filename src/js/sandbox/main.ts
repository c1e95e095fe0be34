// What the host calls. An answer is bytes, of which the first says whether the rest is a result or an error.
import type { Action, ToolOutcome, ToolRequest } from "../../abi/tool";
import { Refusal } from "../../faults/errors";
import { type Adapted, toolOf } from "../adapters";
import type { Surface } from "../contract";
import { sweep } from "./instance";
import { load } from "./load";
import { invoke as invokeMember, membersOf } from "./members";
import { host } from "./natives";
import { awaited } from "./promises";
import { encode, joined } from "./text";

export { serve } from "./instance";

let tool: Adapted | undefined;
let depth = 0;

function messageOf(error: unknown): string {
  const { message } = Object(error);
  if (/^(null pointer passed to rust|Attempt to use a moved value)$/.test(message))
    return "an object was freed, or was taken over by an earlier call that it was passed to; make a new one";
  if (typeof message === "string") return message;
  return typeof error === "object" && !(error instanceof String) ? JSON.stringify(error) : String(error);
}

function answering(work: () => Uint8Array[]): ArrayBuffer {
  depth++;
  try {
    return joined([Uint8Array.of(0), ...work()]).buffer;
  } catch (error) {
    return encode(`!${messageOf(error)}`).buffer;
  } finally {
    if (--depth === 0) {
      sweep();
      // Among them are the finalizers, which free the guest's side of the objects that have gone.
      host.runJobs();
    }
  }
}

export function start(layout: string): ArrayBuffer {
  return answering(() => {
    const glue = load(JSON.parse(layout));
    tool = toolOf(glue, {
      typeOf: host.declaredType,
      listsConfig: (name) => host.declaresConfig(name) === 1,
    });
    const surface: Surface = { members: membersOf(glue), actions: Object.keys(tool ?? {}) as Action[] };
    return [encode(JSON.stringify(surface))];
  });
}

export function invoke(name: string, payload: ArrayBuffer): ArrayBuffer {
  return answering(() => invokeMember(JSON.parse(name), payload));
}

/** A line of JSON and then the new text, which so crosses without being escaped. */
export function act(order: string, text: string): ArrayBuffer {
  const [action, request] = JSON.parse(order) as [Action, ToolRequest];
  return answering(() => {
    const { text: result = text, ...rest } = outcomeOf(() => tool?.[action]?.(text, request) ?? {});
    const changed = result !== text;
    return [encode(`${JSON.stringify({ ...rest, changed })}\n`), ...(changed ? [encode(result)] : [])];
  });
}

function outcomeOf(run: () => ToolOutcome | Promise<ToolOutcome>): ToolOutcome {
  try {
    return awaited(run());
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return { error: messageOf(error) };
  }
}
