// wasi:sockets/tcp. A descriptor blocks, except for the length of a connect or an accept.
import type { Tagged } from "../types";
import type { InputStream, OutputStream, Pollable } from "./io";
import { codeOf, commonMethods, nonzero, openSocket, refuse, Socket } from "./net";
import { Failed, type Functions, methodsOf, OUT, type Preview1 } from "./preview1";
import { SECOND } from "./process";

type State =
  "unbound" | "binding" | "bound" | "starting" | "listening" | "connecting" | "connected" | "closed";

const NONBLOCK = 4;
const SHUTDOWNS = ["", "receive", "send", "both"];
/** Node's, which it has no way to change. */
const KEEP_ALIVE_COUNT = 10;

class TcpSocket extends Socket {
  state: State = "unbound";
  private peer: Tagged | undefined;

  expect(...states: State[]): void {
    if (!states.includes(this.state)) refuse("invalid-state");
  }

  /** Binding and listening are done when they start, so their second step only says so. */
  finish(from: State, to: State): void {
    if (this.state !== from) refuse("not-in-progress");
    this.state = to;
  }

  withoutWaiting(name: string, ...args: number[]): number {
    this.call("fd_fdstat_set_flags", NONBLOCK);
    try {
      return this.call(name, ...args).readUInt32LE(0);
    } finally {
      this.call("fd_fdstat_set_flags", 0);
    }
  }

  /** Starts a connection, or asks how it went. Gives false while it is under way. */
  connect(peer = this.peer as Tagged): boolean {
    const address = this.place(peer, "remote");
    try {
      this.withoutWaiting("sock_connect", address);
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      // EISCONN
      if (error.value === "invalid-state") return true;
      if (error.value !== "would-block") {
        this.state = "closed";
        throw error;
      }
    }
    [this.state, this.peer] = ["connecting", peer];
    return false;
  }

  streams(): [InputStream, OutputStream] {
    const { preview1, fd } = this;
    this.state = "connected";
    return [
      {
        read: (most) => preview1.read(fd, most, undefined, codeOf),
        pollable: { readable: fd },
        drop: this.share(),
      },
      {
        write: (bytes) => preview1.write(fd, bytes, undefined, codeOf),
        pollable: { writable: fd },
        drop: this.share(),
      },
    ];
  }

  /** It may be kept from one state to the next, so what it waits for is found each time. */
  subscribe(): Pollable {
    const during = (state: State) => (this.state === state ? this.fd : undefined);
    return {
      get readable() {
        return during("listening");
      },
      get writable() {
        return during("connecting");
      },
    };
  }
}

export function tcpInterfaces(preview1: Preview1): Record<string, Functions> {
  const seconds = (socket: TcpSocket, name: string) =>
    BigInt(socket.call(name, OUT).readUInt32LE(0)) * SECOND;
  const methods: Functions = {
    ...commonMethods("hop-limit"),
    "start-bind"(socket: TcpSocket, _network: unknown, local: Tagged) {
      socket.expect("unbound");
      socket.call("sock_bind", socket.place(local, "local"));
      socket.state = "binding";
    },
    "finish-bind": (socket: TcpSocket) => socket.finish("binding", "bound"),
    "start-listen"(socket: TcpSocket) {
      socket.expect("bound");
      socket.call("sock_listen", 0);
      socket.state = "starting";
    },
    "finish-listen": (socket: TcpSocket) => socket.finish("starting", "listening"),
    "start-connect"(socket: TcpSocket, _network: unknown, remote: Tagged) {
      socket.expect("unbound", "bound");
      socket.connect(remote);
    },
    "finish-connect"(socket: TcpSocket) {
      socket.finish("connecting", "connecting");
      return socket.connect() ? socket.streams() : refuse("would-block");
    },
    accept(socket: TcpSocket) {
      socket.expect("listening");
      const accepted = new TcpSocket(preview1, socket.withoutWaiting("sock_accept", 0, OUT), socket.family);
      return [accepted, ...accepted.streams()];
    },
    "remote-address"(socket: TcpSocket) {
      socket.expect("connected");
      return socket.address("remote");
    },
    "is-listening": ({ state }: TcpSocket) => state === "listening",
    "set-listen-backlog-size"(socket: TcpSocket, size: bigint) {
      socket.expect("unbound", "binding", "bound", "starting", "listening");
      nonzero(size);
    },
    "keep-alive-enabled": (socket: TcpSocket) => socket.call("sock_get_keep_alive", OUT)[0] === 1,
    "set-keep-alive-enabled": (socket: TcpSocket, on: boolean) =>
      socket.call("sock_set_keep_alive", Number(on)),
    "keep-alive-idle-time": (socket: TcpSocket) => seconds(socket, "sock_get_tcp_keep_idle"),
    "set-keep-alive-idle-time": (socket: TcpSocket, time: bigint) =>
      socket.call("sock_set_tcp_keep_idle", Math.min(Math.ceil(Number(nonzero(time)) / 1e9), 2 ** 31 - 1)),
    // The interface lets these two be clamped, and they have one value each.
    "keep-alive-interval": (socket: TcpSocket) => seconds(socket, "sock_get_tcp_keep_intvl"),
    "set-keep-alive-interval": (_: TcpSocket, time: bigint) => nonzero(time),
    "keep-alive-count": () => KEEP_ALIVE_COUNT,
    "set-keep-alive-count": (_: TcpSocket, count: number) => nonzero(count),
    subscribe: (socket: TcpSocket) => socket.subscribe(),
    shutdown: (socket: TcpSocket, how: string) => socket.call("sock_shutdown", SHUTDOWNS.indexOf(how)),
  };
  return {
    "sockets/tcp": methodsOf("tcp-socket", methods),
    "sockets/tcp-create-socket": {
      "create-tcp-socket": (family: string) =>
        new TcpSocket(preview1, ...openSocket(preview1, family, "tcp")),
    },
  };
}
