// The way to the host: closed until the module runs in an editor, and behind the editor calls that are queued.
import { type Host, imports } from "./imports";

const MOST_QUEUED = 1024;

/** It is false during the build, which runs the top level, and in unit tests. */
export let hasEditor = false;
let queued: string[] = [];

export function attach(): void {
  hasEditor = true;
}

/** The value of `{"ok":value}`. It throws the text of `{"error":text}`. */
export function outcome(json: string) {
  const { ok, error } = JSON.parse(json);
  if (error !== undefined) throw new Error(error);
  return ok;
}

/** Runs the queued calls, and throws if one fails. */
export function flush(): void {
  if (queued.length === 0) return;
  const calls = queued.join("\n");
  queued = [];
  outcome(imports.host.queue(calls));
}

/** The host, for what does not depend on the queued calls. */
export function hostNow(): Host {
  if (hasEditor) return imports.host;
  throw new Error(
    "there is no editor here: call it from an exported function, not at the top level or in a unit test",
  );
}

/** The host, once the queued calls have run. */
export function host(): Host {
  flush();
  return hostNow();
}

export function enqueue(name: string, args: string): void {
  hostNow();
  if (queued.push(`${name} ${args}`) === MOST_QUEUED) flush();
}
