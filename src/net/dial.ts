// Looking up names and making connections, for WASI programs and for a plugin's `tcp` handles alike.
import dns from "node:dns";
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import type { Flow } from "../waits/flow";
import type { StreamSpec } from "../waits/protocol";
import { type Address, canonicalHost, isIp, isLocalName, LOOPBACK } from "./address";
import { type NetPolicy, refusalOfConnect } from "./policy";
import { SOCKETS } from "./protocol";

/** How long a closed socket has to pass on what was written to it. */
const LINGER_MS = 10_000;

export interface TcpTarget {
  host: string;
  port: number;
  policy: NetPolicy;
}

export type TcpSpec = TcpTarget & StreamSpec;

const lingering = new WeakMap<object, Set<Socket>>();

/** No resolver is asked what "localhost" is. */
export async function resolveHost(host: string): Promise<string[]> {
  if (isIp(host)) return [host];
  if (isLocalName(host)) return LOOPBACK;
  const found = await dns.promises.lookup(host, { all: true });
  return [...new Set(found.flatMap(({ address }) => canonicalHost(address) ?? []))];
}

/** It is given the address that was checked, never a name, which could resolve to another the second time. */
export function dial({ ip, port }: Address, local?: Address): Socket {
  return connect({ host: ip, port, localAddress: local?.ip, localPort: local?.port, allowHalfOpen: true });
}

/** Closes a socket as the system does: what was written to it is still sent. */
export function linger(socket: Socket, guest: object): void {
  if (socket.destroyed) return;
  const sockets = lingering.get(guest) ?? new Set();
  lingering.set(guest, sockets.add(socket));
  if (sockets.size > SOCKETS) [...sockets][0]?.destroy();
  const timer = setTimeout(() => socket.destroy(), LINGER_MS);
  socket.on("close", () => {
    clearTimeout(timer);
    sockets.delete(socket);
  });
  socket.removeAllListeners("data").resume().destroySoon();
}

/** Tries each address of the host that the policy allows, in the resolver's order. */
async function connected({ host, port, policy }: TcpSpec, signal: AbortSignal): Promise<Socket> {
  const addresses = (await resolveHost(host)).map((ip) => ({ ip, port }));
  const refusals = addresses.map((address) => refusalOfConnect(policy, address, [host]));
  let failure: unknown;
  for (const address of addresses.filter((_, index) => !refusals[index])) {
    signal.throwIfAborted();
    const socket = dial(address).setNoDelay(true);
    try {
      await once(socket, "connect", { signal });
      return socket;
    } catch (error) {
      socket.destroy();
      failure ??= error;
    }
  }
  throw failure ?? Object.assign(new Error(refusals[0] ?? `${host} has no address`), { code: "denied" });
}

/** A plugin's connection. It ends when the peer has ended. */
export async function performTcp(spec: TcpSpec, flow: Flow): Promise<void> {
  const socket = await connected(spec, flow.signal);
  flow.signal.addEventListener("abort", () => {
    flow.input.unpipe(socket);
    for (let rest = flow.input.read(); rest; rest = flow.input.read()) socket.write(rest);
    linger(socket, flow.scope.guest);
  });
  flow.start(null);
  flow.input.pipe(socket);
  await flow.pour(socket);
}
