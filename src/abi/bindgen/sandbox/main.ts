// What the host calls. An answer is bytes, of which the first says whether the rest is a result or an error.
import type { Surface } from "../contract";
import { Formatter } from "./format";
import { sweep } from "./instance";
import { load } from "./load";
import { invoke as invokeMember, membersOf } from "./members";
import { host } from "./natives";
import { encode, joined } from "./text";

export { serve } from "./instance";

let formatter: Formatter | undefined;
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
    formatter = Formatter.of(glue);
    const surface: Surface = { members: membersOf(glue), formats: formatter !== undefined };
    return [encode(JSON.stringify(surface))];
  });
}

export function invoke(name: string, payload: ArrayBuffer): ArrayBuffer {
  return answering(() => invokeMember(JSON.parse(name), payload));
}

export function format(request: string, text: string): ArrayBuffer {
  const { path, config } = JSON.parse(request);
  return answering(() => [encode((formatter as Formatter).format(text, path, config))]);
}
