// Hosts and addresses as text. Each has one spelling here, so that they can be compared as strings.
import { BlockList } from "node:net";

export interface Address {
  /** As `canonicalHost` spells it. */
  ip: string;
  port: number;
}

export type Family = 4 | 6;

export const LOOPBACK = ["127.0.0.1", "::1"];

export const familyOf = (ip: string): Family => (ip.includes(":") ? 6 : 4);
export const isIp = (host: string): boolean => host.includes(":") || /^\d+(\.\d+){3}$/.test(host);
export const isLocalName = (host: string): boolean => host === "localhost" || host.endsWith(".localhost");
export const anyAddress = (family: Family): Address => ({ ip: family === 4 ? "0.0.0.0" : "::", port: 0 });
export const formatTarget = (host: string, port: number | string): string =>
  `${host.includes(":") ? `[${host}]` : host}:${port}`;

/** A name in lower case and punycode, or an address in its shortest form. Nothing, if it is neither. */
export function canonicalHost(text: string): string | undefined {
  const bare = text.replace(/^\[(.*)\]$/, "$1");
  // A zone, as in fe80::1%eth0, is left out.
  const host = bare.includes(":") ? `[${bare.replace(/%.*/, "")}]` : bare.replace(/\.$/, "");
  if (host.length > 253 || /[\s/?#@\\%*]/.test(host) || !URL.canParse(`http://${host}`)) return undefined;
  return new URL(`http://${host}`).hostname.replace(/^\[|\]$/g, "");
}

/** The four bytes of an IPv4 address, or the eight groups of an IPv6 one. */
export function partsOf(ip: string): number[] {
  if (familyOf(ip) === 4) return ip.split(".").map(Number);
  const [head = [], tail = []] = ip.split("::").map((half) => (half ? half.split(":") : []));
  const zeros = Array<string>(8 - head.length - tail.length).fill("0");
  return [...head, ...zeros, ...tail].map((group) => Number.parseInt(group, 16));
}

export function ipOf(parts: number[]): string {
  if (parts.length === 4) return parts.join(".");
  return canonicalHost(parts.map((group) => group.toString(16)).join(":")) as string;
}

// From IANA's registries of special-purpose addresses, with multicast and the reserved space above it.
const SPECIAL_V4 = `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24
  192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3`;
/** All outside 2000::/3, and within it the tunnels, which carry IPv4 addresses, and the ranges for examples. */
const SPECIAL_V6 = "::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 2002::/16 3fff::/20";

const special = new Map<Family, BlockList>();

function specialOf(family: Family): BlockList {
  const list = special.get(family) ?? new BlockList();
  if (special.has(family)) return list;
  for (const [start = "", bits] of (family === 4 ? SPECIAL_V4 : SPECIAL_V6)
    .split(/\s+/)
    .map((r) => r.split("/")))
    list.addSubnet(start, Number(bits), `ipv${family}`);
  special.set(family, list);
  return list;
}

/** Whether an address belongs to the internet at large, rather than to this machine or its network. */
export function isPublic(ip: string): boolean {
  const family = familyOf(ip);
  const parts = partsOf(ip);
  // Where there is only IPv6, a name's IPv4 address comes inside 64:ff9b::/96.
  if (parts.slice(0, 6).join() === "100,65435,0,0,0,0")
    return isPublic(ipOf(parts.slice(6).flatMap((group) => [group >> 8, group & 0xff])));
  return !specialOf(family).check(ip, `ipv${family}`);
}
