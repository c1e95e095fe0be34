import { loadBundle } from "../config/bundles";
import { codeOf } from "../faults/errors";
import { performHttp } from "../http/perform";
import type * as Net from "../net";
import type { TcpSpec } from "../net/dial";
import { streaming } from "./flow";
import { runProgram } from "./program";
import { EventType, type Scope, type Starter } from "./protocol";

const NULL = new TextEncoder().encode("null");

function timer({ ms }: { ms: number }, { emit }: Scope) {
  const timeout = setTimeout(emit, ms, { type: EventType.end, value: NULL });
  return { close: () => clearTimeout(timeout) };
}

/** A kind whose code is loaded when a guest first needs it. Each of these hears of a failure as `failed`. */
function bundled(bundle: string, kind: string): Starter {
  return (spec, scope) => {
    try {
      return (loadBundle<Record<string, Starter>>(bundle)[kind] as Starter)(spec, scope);
    } catch (error) {
      scope.emit({ failed: codeOf(error) ?? "EIO" });
      return { close() {} };
    }
  };
}

/** What a worker can wait for, by the `kind` of its spec. The worker builds each spec, never the guest. */
export const KINDS: Record<string, Starter> = {
  timer,
  http: streaming(performHttp),
  exec: streaming(runProgram),
  tcp: streaming(async (spec: TcpSpec, flow) => loadBundle<typeof Net>("net").performTcp(spec, flow)),
  connection: bundled("net", "connection"),
  listener: bundled("net", "listener"),
  datagrams: bundled("net", "datagrams"),
  lookup: bundled("net", "lookup"),
  threads: bundled("threads", "threads"),
};
