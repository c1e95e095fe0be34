import type { Settings } from "../config/settings";
import { Failure } from "../faults/failure";
import { canonicalHost, isIp, isLocalName, LOOPBACK } from "./address";
import { netPolicy, refusalOfConnect, refusalOfLookup } from "./policy";

/** Turns a plugin's `{"kind":"tcp"}` into an operation. What a name resolves to is checked when that is known. */
export function tcpSpec(
  given: string | undefined,
  port: unknown,
  settings: Settings,
  log: (text: Buffer) => void,
) {
  const host = given && canonicalHost(given);
  if (!host || typeof port !== "number" || !Number.isInteger(port) || port < 1 || port > 65535) {
    const cause = 'a connection needs a "host", which is a name or an address, and a "port" from 1 to 65535';
    throw new Failure({ code: "invalid", cause });
  }
  const policy = netPolicy(settings);
  const known = isIp(host) ? [host] : isLocalName(host) ? LOOPBACK : undefined;
  const refusals = known?.map((ip) => refusalOfConnect(policy, { ip, port }, [host])) ?? [
    refusalOfLookup(policy, host, port),
  ];
  const [cause] = refusals;
  if (cause && refusals.every(Boolean)) {
    log(Buffer.from(cause));
    throw new Failure({ code: "denied", cause });
  }
  return { kind: "tcp", host, port, policy, more: true };
}
