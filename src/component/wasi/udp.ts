// wasi:sockets/udp. Its descriptors never block.
import { type Address, anyAddress } from "../../net/address";
import { ADDRESS_BYTES, readAddress, writeAddress } from "../../wasi/sockets/addresses";
import type { Tagged } from "../types";
import { isReady } from "./io";
import { ADDRESS, commonMethods, openSocket, refuse, Socket, toWit } from "./net";
import { Failed, type Functions, methodsOf, OUT, type Preview1 } from "./preview1";

const [NONBLOCK, LARGEST_DATAGRAM, MOST_AT_ONCE] = [4, 65_535, 64];

interface Datagram {
  data: Buffer;
  "remote-address": Tagged | undefined;
}

/** Either direction. */
interface Datagrams {
  socket: UdpSocket;
  drop(): void;
}

class UdpSocket extends Socket {
  state: "unbound" | "binding" | "bound" = "unbound";
  private isConnected = false;

  receive(): Datagram {
    const { preview1 } = this;
    const count = this.call(
      "sock_recv_from",
      ...preview1.iovec(LARGEST_DATAGRAM),
      0,
      ADDRESS,
      OUT,
    ).readUInt32LE(0);
    const peer = readAddress(preview1.bytes(ADDRESS, ADDRESS_BYTES)) as Address;
    return { data: preview1.data(count), "remote-address": toWit(peer) };
  }

  send({ data, "remote-address": to }: Datagram): void {
    if (data.length > LARGEST_DATAGRAM) refuse("datagram-too-large");
    const iovec = this.preview1.iovec(data);
    if (to) this.call("sock_send_to", ...iovec, 0, this.place(to, "remote"), OUT);
    else if (this.isConnected) this.call("sock_send", ...iovec, 0, OUT);
    else refuse("invalid-argument");
  }

  connect(remote: Tagged | undefined): void {
    if (remote) this.place(remote, "remote");
    else writeAddress(this.preview1.bytes(ADDRESS, ADDRESS_BYTES), anyAddress(this.family));
    this.call("sock_connect", ADDRESS);
    this.isConnected = remote !== undefined;
  }
}

/** Does a step so many times. A failure is an error only at the first, and having to wait never is. */
function upTo<T>(count: number, step: (index: number) => T): T[] {
  const results: T[] = [];
  try {
    while (results.length < count) results.push(step(results.length));
  } catch (error) {
    if (!(error instanceof Failed) || (results.length === 0 && error.value !== "would-block")) throw error;
  }
  return results;
}

export function udpInterfaces(preview1: Preview1): Record<string, Functions> {
  function create(family: string): UdpSocket {
    const socket = new UdpSocket(preview1, ...openSocket(preview1, family, "udp"));
    socket.call("fd_fdstat_set_flags", NONBLOCK);
    return socket;
  }

  const functions: Functions = {
    ...methodsOf("udp-socket", {
      ...commonMethods("unicast-hop-limit"),
      "start-bind"(socket: UdpSocket, _network: unknown, local: Tagged) {
        if (socket.state !== "unbound") refuse("invalid-state");
        socket.call("sock_bind", socket.place(local, "local"));
        socket.state = "binding";
      },
      "finish-bind"(socket: UdpSocket) {
        socket.state = socket.state === "binding" ? "bound" : refuse("not-in-progress");
      },
      stream(socket: UdpSocket, remote: Tagged | undefined): Datagrams[] {
        if (socket.state !== "bound") refuse("invalid-state");
        socket.connect(remote);
        return [socket.share(), socket.share()].map((drop) => ({ socket, drop }));
      },
      subscribe: () => ({}),
    }),
    ...methodsOf("incoming-datagram-stream", {
      receive: ({ socket }: Datagrams, most: bigint) =>
        upTo(Math.min(Number(most), MOST_AT_ONCE), () => socket.receive()),
      subscribe: ({ socket }: Datagrams) => ({ readable: socket.fd }),
    }),
    ...methodsOf("outgoing-datagram-stream", {
      "check-send": ({ socket }: Datagrams) =>
        BigInt(isReady(preview1, { writable: socket.fd }) ? MOST_AT_ONCE : 0),
      send: ({ socket }: Datagrams, list: Datagram[]) =>
        BigInt(upTo(list.length, (index) => socket.send(list[index] as Datagram)).length),
      subscribe: ({ socket }: Datagrams) => ({ writable: socket.fd }),
    }),
  };
  return { "sockets/udp": functions, "sockets/udp-create-socket": { "create-udp-socket": create } };
}
