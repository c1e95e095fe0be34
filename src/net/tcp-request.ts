import type { Settings } from "../config/settings";
import type { FailureData } from "../faults/failure";
import { canonicalHost, isIp, isLocalName, LOOPBACK } from "./address";
import type { TcpTarget } from "./dial";
import { netPolicy, refusalOfConnect, refusalOfLookup } from "./policy";

/** Checks what a plugin's `{"kind":"tcp"}` asks for. What a name resolves to is checked when that is known. */
export function checkTcp(name: unknown, port: unknown, settings: Settings): TcpTarget | FailureData {
  const host = typeof name === "string" && canonicalHost(name);
  if (!host || typeof port !== "number" || !Number.isInteger(port) || port < 1 || port > 65535) {
    const cause = 'a connection needs a "host", which is a name or an address, and a "port" from 1 to 65535';
    return { code: "invalid", cause };
  }
  const policy = netPolicy(settings);
  const known = isIp(host) ? [host] : isLocalName(host) ? LOOPBACK : undefined;
  const refusals = known?.map((ip) => refusalOfConnect(policy, { ip, port }, [host])) ?? [
    refusalOfLookup(policy, host, port),
  ];
  const [cause] = refusals;
  return cause && refusals.every(Boolean) ? { code: "denied", cause } : { host, port, policy };
}
