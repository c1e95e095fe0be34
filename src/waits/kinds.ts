import { performHttp } from "../http/perform";
import { streaming } from "./flow";
import { runProgram } from "./program";
import { EventType, type Scope, type Starter } from "./protocol";

const NULL = new TextEncoder().encode("null");

function timer({ ms }: { ms: number }, { emit }: Scope) {
  const timeout = setTimeout(emit, ms, { type: EventType.end, value: NULL });
  return { close: () => clearTimeout(timeout) };
}

/** What a worker can wait for, by the `kind` of its spec. The worker builds each spec, never the guest. */
export const KINDS: Record<string, Starter> = {
  timer,
  http: streaming(performHttp),
  exec: streaming(runProgram),
};
