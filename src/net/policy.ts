// What `permissions.net` allows. Each function gives the words of a refusal, or nothing if it is allowed.
import { configLine, type Settings } from "../config/settings";
import { type Address, canonicalHost, formatTarget, isIp, isLocalName, isPublic, LOOPBACK } from "./address";

interface Grant {
  /** It may begin with "*." */
  host: string;
  /** A number, or "*". */
  port: string;
}

/** Plain data, so that it can cross to the thread that holds the sockets. */
export interface NetPolicy {
  connect: Grant[];
  listen: Grant[];
  /** The line that would grant more, with a mark in the place of the option. */
  line: string;
}

type Use = "connect" | "listen";

function grantsOf(patterns: string[] = []): Grant[] {
  return patterns.flatMap((pattern) => {
    const [, wild = "", name = "", port = ""] = /^(\*\.)?(.*):0*(\d+|\*)$/.exec(pattern) ?? [];
    const host = canonicalHost(name);
    if (host === undefined) return [];
    const hosts = isLocalName(host) && !wild ? LOOPBACK : [wild + host];
    return hosts.map((each) => ({ host: each, port }));
  });
}

export function netPolicy(settings: Settings): NetPolicy {
  const { connect, listen } = settings.net ?? {};
  return { connect: grantsOf(connect), listen: grantsOf(listen), line: configLine(settings, "\0OPTION") };
}

function isGranted(grants: Grant[], host: string, port?: number): boolean {
  return grants.some(
    (grant) =>
      (port === undefined || grant.port === "*" || Number(grant.port) === port) &&
      (grant.host.startsWith("*.") ? !isIp(host) && host.endsWith(grant.host.slice(1)) : grant.host === host),
  );
}

function refusal({ line }: NetPolicy, what: string, use: Use, target: string): string {
  const option = `permissions = { net = { ${use} = { ${JSON.stringify(target)} } } }`;
  return `${what}; to allow it, use ${line.replace("\0OPTION", () => option)}`;
}

export function refusalOfSockets(policy: NetPolicy): string | undefined {
  if (policy.connect.length + policy.listen.length > 0) return undefined;
  return refusal(policy, "opening a socket is not allowed", "connect", "HOST:PORT");
}

/** Only a name that is granted is looked up, since a lookup itself carries text to whoever owns the domain. */
export function refusalOfLookup(policy: NetPolicy, name: string, port?: number): string | undefined {
  if (isIp(name) || isLocalName(name) || isGranted(policy.connect, name, port)) return undefined;
  const target = formatTarget(name, port ?? "PORT");
  const what = port === undefined ? `looking up ${name}` : `connecting to ${target}`;
  return refusal(policy, `${what} is not allowed`, "connect", target);
}

/** @param names those that have resolved to this address */
export function refusalOfConnect(
  policy: NetPolicy,
  { ip, port }: Address,
  names: string[],
): string | undefined {
  if (isGranted(policy.connect, ip, port)) return undefined;
  const name = names.find((each) => isGranted(policy.connect, each, port));
  if (name && (isLocalName(name) ? LOOPBACK.includes(ip) : isPublic(ip))) return undefined;
  const target = formatTarget(ip, port);
  if (name) {
    const what = `${name} resolved to the private address ${ip}, which a grant of a name does not reach`;
    return refusal(policy, what, "connect", target);
  }
  const asked = names[0] && isPublic(ip) ? formatTarget(names[0], port) : target;
  return refusal(policy, `connecting to ${asked} is not allowed`, "connect", asked);
}

export function refusalOfListen(policy: NetPolicy, { ip, port }: Address): string | undefined {
  if (isGranted(policy.listen, ip, port)) return undefined;
  const target = formatTarget(ip, port);
  return refusal(policy, `listening on ${target} is not allowed`, "listen", target);
}
