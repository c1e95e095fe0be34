// What wasi:sockets' TCP and UDP share, and its name lookup. All of it goes through WAMR's calls of preview 1.
import { type Address, type Family, familyOf, ipOf, partsOf } from "../../net/address";
import { ADDRESS_BYTES, readAddress, writeAddress } from "../../wasi/sockets/addresses";
import type { Tagged } from "../types";
import type { StreamError } from "./io";
import {
  type Argument,
  DATA,
  Failed,
  type Functions,
  methodsOf,
  OUT,
  type Preview1,
  SharedDescriptor,
} from "./preview1";

// biome-ignore format: several to a row
const ERROR_CODES: Record<number, string> = {
  2: "access-denied", 3: "address-in-use", 4: "address-not-bindable", 5: "invalid-argument", 6: "would-block",
  7: "would-block", 13: "connection-aborted", 14: "connection-refused", 15: "connection-reset", 17: "invalid-state",
  23: "remote-unreachable", 26: "would-block", 28: "invalid-argument", 30: "invalid-state", 33: "new-socket-limit",
  35: "datagram-too-large", 38: "remote-unreachable", 40: "remote-unreachable", 41: "new-socket-limit",
  42: "out-of-memory", 48: "out-of-memory", 50: "not-supported", 53: "invalid-state", 58: "not-supported",
  63: "access-denied", 64: "connection-reset", 73: "timeout",
};
const [DATAGRAM, STREAM, ANY_FAMILY] = [0, 1, 2];
const [INFO_BYTES, MOST_ADDRESSES, LONGEST_NAME] = [ADDRESS_BYTES + 4, 256, 1000];
/** Where an address goes in the scratch memory, clear of a call's results. */
export const ADDRESS = OUT + 32;

export const codeOf = (errno: number) => ERROR_CODES[errno] ?? "unknown";

export function refuse(code: string): never {
  throw new Failed(code);
}

export function toWit({ ip, port }: Address): Tagged {
  return { tag: `ipv${familyOf(ip)}`, value: { port, address: partsOf(ip), "flow-info": 0, "scope-id": 0 } };
}

/** A socket of either protocol. */
export class Socket extends SharedDescriptor {
  constructor(
    protected readonly preview1: Preview1,
    fd: number,
    readonly family: Family,
  ) {
    super(fd, () => preview1.close(fd));
  }

  /** Calls a function that takes the descriptor first. */
  call(name: string, ...args: Argument[]): Buffer {
    return this.preview1.callWith(codeOf, name, [this.fd, ...args]);
  }

  /** Puts an address at ADDRESS, if it is one that WASI 0.2 allows for that end of this socket. */
  place({ tag, value }: Tagged, end: "local" | "remote"): number {
    const { port, address } = value as { port: number; address: number[] };
    const isMapped = address.slice(0, 6).join() === "0,0,0,0,0,65535";
    const isUnspecified = port === 0 || address.every((part) => part === 0);
    if (tag !== `ipv${this.family}` || isMapped || (end === "remote" && isUnspecified))
      refuse("invalid-argument");
    writeAddress(this.preview1.bytes(ADDRESS, ADDRESS_BYTES), { ip: ipOf(address), port });
    return ADDRESS;
  }

  address(end: "local" | "remote"): Tagged {
    const address = readAddress(this.call(`sock_addr_${end}`, OUT)) as Address;
    return address.port === 0 ? refuse("invalid-state") : toWit(address);
  }
}

export function openSocket(preview1: Preview1, family: string, protocol: "tcp" | "udp"): [number, Family] {
  const args = [-1, family === "ipv4" ? 0 : 1, protocol === "tcp" ? STREAM : DATAGRAM, OUT];
  return [preview1.callWith(codeOf, "sock_open", args).readUInt32LE(0), family === "ipv4" ? 4 : 6];
}

export const nonzero = <T extends number | bigint>(value: T): T => value || refuse("invalid-argument");

/** The methods that both protocols have. `hops` is what this one calls its hop limit. */
export function commonMethods(hops: string): Functions {
  const size = (wit: string, name: string): Functions => ({
    [wit]: (socket: Socket) => BigInt(socket.call(`sock_get_${name}`, OUT).readUInt32LE(0)),
    [`set-${wit}`]: (_: Socket, bytes: bigint) => nonzero(bytes),
  });
  return {
    "local-address": (socket: Socket) => socket.address("local"),
    "remote-address": (socket: Socket) => socket.address("remote"),
    "address-family": ({ family }: Socket) => `ipv${family}`,
    [hops]: (socket: Socket) => socket.call("sock_get_ip_ttl", OUT).readUInt8(0),
    [`set-${hops}`]: (socket: Socket, limit: number) => socket.call("sock_set_ip_ttl", limit),
    ...size("receive-buffer-size", "recv_buf_size"),
    ...size("send-buffer-size", "send_buf_size"),
  };
}

export function networkInterfaces(preview1: Preview1): Record<string, Functions> {
  /** It waits for the answer, so the stream of addresses is always ready. */
  function resolve(_network: unknown, name: Buffer): { addresses: Tagged[]; failure?: string } {
    if (name.length === 0 || name.length > LONGEST_NAME || name.includes(0)) refuse("invalid-argument");
    const [service, hints] = [DATA + name.length, DATA + name.length + 4];
    const list = hints + 12;
    const room = preview1.bytes(DATA, list - DATA + MOST_ADDRESSES * INFO_BYTES).fill(0);
    room.set(name);
    room.set([STREAM, 0, 0, 0, ANY_FAMILY, 0, 0, 0, 1], hints - DATA);
    let count: number;
    try {
      const args = [DATA, service, hints, list, MOST_ADDRESSES, OUT];
      count = preview1.callWith(codeOf, "sock_addr_resolve", args).readUInt32LE(0);
    } catch (error) {
      if (!(error instanceof Failed && error.value === "would-block")) throw error;
      return { addresses: [], failure: "temporary-resolver-failure" };
    }
    const addresses = Array.from({ length: Math.min(count, MOST_ADDRESSES) }, (_, index) => {
      const { ip } = readAddress(preview1.bytes(list + index * INFO_BYTES, ADDRESS_BYTES)) as Address;
      return { tag: `ipv${familyOf(ip)}`, value: partsOf(ip) };
    });
    return { addresses, failure: count === 0 ? "name-unresolvable" : undefined };
  }

  return {
    "sockets/instance-network": { "instance-network": () => ({}) },
    "sockets/network": {
      "network-error-code": ({ code }: StreamError) =>
        Object.values(ERROR_CODES).find((known) => known === code),
    },
    "sockets/ip-name-lookup": {
      "resolve-addresses": resolve,
      ...methodsOf("resolve-address-stream", {
        "resolve-next-address": ({ addresses, failure }: ReturnType<typeof resolve>) =>
          failure ? refuse(failure) : addresses.shift(),
        subscribe: () => ({}),
      }),
    },
  };
}
