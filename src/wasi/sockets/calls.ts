// The socket calls of preview 1, and those that WAMR adds to it.
import { type Address, anyAddress, familyOf, formatTarget, LOOPBACK } from "../../net/address";
import { buffersAt, lengthOf } from "../buffers";
import { type Calls, type Context, putU32 } from "../context";
import { fail } from "../errno";
import { Right, SOCKET_RIGHTS } from "../rights";
import { Flag, mannerOf, type SocketDescriptor } from "../table";
import type { Waiting } from "../waiting";
import { ADDRESS_BYTES, readAddress, writeAddress } from "./addresses";
import type { Network } from "./network";
import { optionCalls } from "./options";
import type { Socket } from "./socket";
import { TcpSocket } from "./tcp";
import { UdpSocket } from "./udp";

const Type = { ANY: -1, DATAGRAM: 0, STREAM: 1 } as const;
const FAMILIES = [4, 6] as const;
const Receive = { PEEK: 1, ALL: 2 } as const;
const Shut = { RECEIVE: 1, SEND: 2 } as const;
const INFO_BYTES = ADDRESS_BYTES + 4;
const LONGEST_NAME = 1024;
const SERVICES: Record<string, number> = { "": 0, http: 80, https: 443 };

export const describeSocket = (socket: Socket, flags = 0): SocketDescriptor => ({
  kind: "socket",
  socket,
  rights: SOCKET_RIGHTS,
  inheriting: SOCKET_RIGHTS,
  flags,
});

const streamOf = ({ socket }: SocketDescriptor) => (socket instanceof TcpSocket ? socket : fail("NOTSUP"));

export function socketCalls(context: Context, network: Network): Calls {
  const { memory, table } = context;
  const addressAt = (at: number) => readAddress(memory.read(at, ADDRESS_BYTES)) ?? fail("AFNOSUPPORT");
  const putAddress = (at: number, address: Address) => writeAddress(memory.bytes(at, ADDRESS_BYTES), address);

  function textAt(at: number): string {
    const bytes = memory.read(at, Math.min(LONGEST_NAME, Math.max(memory.size - (at >>> 0), 1)));
    return bytes.includes(0) ? bytes.toString("utf8", 0, bytes.indexOf(0)) : fail("NAMETOOLONG");
  }

  function* receive(fd: number, iovecs: number, count: number, flags: number, result: number) {
    const descriptor = table.socket(fd, Right.FD_READ);
    if (flags & ~(Receive.PEEK | Receive.ALL)) fail("INVAL");
    const buffers = buffersAt(memory, iovecs, count);
    const manner = {
      ...mannerOf(descriptor),
      peek: (flags & Receive.PEEK) !== 0,
      all: (flags & Receive.ALL) !== 0,
    };
    const received = yield* descriptor.socket.receive(buffers, lengthOf(buffers), manner);
    putU32(memory, result, received.count);
    return received;
  }

  function* send(fd: number, iovecs: number, count: number, result: number, to?: number): Waiting {
    const descriptor = table.socket(fd, Right.FD_WRITE);
    const [buffers, peer] = [buffersAt(memory, iovecs, count), to === undefined ? to : addressAt(to)];
    putU32(
      memory,
      result,
      yield* descriptor.socket.send(buffers, lengthOf(buffers), mannerOf(descriptor), peer),
    );
  }

  return {
    ...optionCalls(context),

    *sock_accept(fd: number, flags: number, result: number) {
      const descriptor = table.socket(fd, Right.SOCK_ACCEPT);
      if (flags & ~Flag.NONBLOCK) fail("INVAL");
      const take = yield* streamOf(descriptor).accept(mannerOf(descriptor));
      putU32(
        memory,
        result,
        table.add(() => describeSocket(take(), flags)),
      );
    },

    *sock_recv(
      fd: number,
      iovecs: number,
      count: number,
      flags: number,
      result: number,
      resultFlags: number,
    ) {
      const { truncated } = yield* receive(fd, iovecs, count, flags, result);
      memory.view(resultFlags, 2).setUint16(0, truncated ? 1 : 0, true);
    },

    sock_send: (fd: number, iovecs: number, count: number, _flags: number, result: number) =>
      send(fd, iovecs, count, result),

    sock_shutdown(fd: number, how: number) {
      const descriptor = table.socket(fd, Right.SOCK_SHUTDOWN);
      if (how < Shut.RECEIVE || how > (Shut.RECEIVE | Shut.SEND)) fail("INVAL");
      streamOf(descriptor).shutdown((how & Shut.RECEIVE) !== 0, (how & Shut.SEND) !== 0);
    },

    sock_open(_pool: number, kind: number, type: number, result: number) {
      const family = FAMILIES[kind] ?? fail("AFNOSUPPORT");
      if (type !== Type.STREAM && type !== Type.DATAGRAM) fail("PROTONOSUPPORT");
      const make = () => describeSocket(new (type === Type.STREAM ? TcpSocket : UdpSocket)(network, family));
      putU32(memory, result, table.add(make));
    },

    sock_close(fd: number) {
      table.socket(fd);
      table.close(fd);
    },

    sock_bind: (fd: number, address: number) => table.socket(fd).socket.bind(addressAt(address)),
    sock_listen: (fd: number) => streamOf(table.socket(fd)).listen(),

    *sock_connect(fd: number, address: number) {
      const descriptor = table.socket(fd);
      yield* descriptor.socket.connect(addressAt(address), mannerOf(descriptor));
    },

    *sock_recv_from(fd: number, iovecs: number, count: number, flags: number, from: number, result: number) {
      const { peer } = yield* receive(fd, iovecs, count, flags, result);
      if (peer) putAddress(from, peer);
    },

    sock_send_to: (fd: number, iovecs: number, count: number, _flags: number, to: number, result: number) =>
      send(fd, iovecs, count, result, to),

    sock_addr_local(fd: number, result: number) {
      const { local, family } = table.socket(fd).socket;
      putAddress(result, local ?? anyAddress(family));
    },

    sock_addr_remote: (fd: number, result: number) =>
      putAddress(result, table.socket(fd).socket.remote ?? fail("NOTCONN")),

    *sock_addr_resolve(
      host: number,
      service: number,
      hints: number,
      list: number,
      room: number,
      result: number,
    ) {
      const [name, portText, hint] = [host === 0 ? "" : textAt(host), textAt(service), memory.read(hints, 9)];
      const port = Object.hasOwn(SERVICES, portText) ? Number(SERVICES[portText]) : Number(portText);
      if (!Number.isInteger(port) || port < 0 || port > 65535) fail("INVAL");
      const [type, family] = hint[8] ? [hint.readInt32LE(0), FAMILIES[hint.readUInt32LE(4)]] : [Type.ANY];
      const ips = name === "" ? LOOPBACK : yield* network.lookup(name);
      const found = ips
        .filter((ip) => !family || familyOf(ip) === family)
        .flatMap((ip) =>
          (type === Type.ANY ? [Type.STREAM, Type.DATAGRAM] : [type]).map((each) => ({ ip, type: each })),
        );
      for (const [index, entry] of found.slice(0, room >>> 0).entries()) {
        putAddress(list + index * INFO_BYTES, { ip: entry.ip, port });
        putU32(memory, list + index * INFO_BYTES + ADDRESS_BYTES, entry.type);
      }
      putU32(memory, result, found.length);
    },
  };
}

/** Plain preview 1 cannot open a socket, so a program is handed one for each port of `net.listen`. */
export function* openListeners({ table }: Context, network: Network): Waiting {
  const { listen } = network.policy;
  for (const { host, port } of listen) {
    // "localhost" stands for both loopback addresses, and gets one descriptor.
    const isSecond =
      host === LOOPBACK[1] && listen.some((other) => other.host === LOOPBACK[0] && other.port === port);
    if (port === "*" || isSecond) continue;
    const socket = new TcpSocket(network, familyOf(host));
    const fd = table.add(() => describeSocket(socket));
    yield* socket.bind({ ip: host, port: Number(port) });
    socket.listen();
    // Neither the program nor the user has another way to learn which port 0 became.
    network.log(`descriptor ${fd} listens on ${formatTarget(host, socket.local?.port ?? port)}`);
  }
}
