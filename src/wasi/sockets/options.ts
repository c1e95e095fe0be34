// WAMR's calls for socket options. One that Node cannot set is refused, unless POSIX makes it a mere hint.
import { BUFFER_BYTES, type SocketOptions } from "../../net/protocol";
import { type Calls, type Context, putU32, putU64, unsigned } from "../context";
import { fail } from "../errno";
import type { Socket } from "./socket";

/** The defaults of Linux. */
const [KEEP_IDLE_SECONDS, HOPS] = [7200, 64];
const MOST_KEEP_IDLE_SECONDS = 32_767;

const SWITCHES = {
  tcp_no_delay: "noDelay",
  keep_alive: "keepAlive",
  broadcast: "broadcast",
  reuse_addr: "reuseAddress",
} as const satisfies Record<string, keyof SocketOptions>;
/** Each can be set only to the value that it has. */
const FIXED = { reuse_port: 0, tcp_fastopen_connect: 0, tcp_quick_ack: 0, ipv6_only: 1 };
/** Any value is taken, and reads back as this one. Node probes a silent peer every second. */
const HINTS = { recv_buf_size: BUFFER_BYTES, send_buf_size: BUFFER_BYTES, tcp_keep_intvl: 1 };
const MULTICAST = ["ip_multicast_loop", "ip_multicast_ttl", "ip_add_membership", "ip_drop_membership"];

export function optionCalls({ memory, table }: Context): Calls {
  const calls: Calls = {};
  const socketOf = (fd: number) => table.socket(fd).socket;
  function option<T>(
    name: string,
    get: (socket: Socket, at: number) => void,
    set: (socket: Socket, value: T) => void,
  ) {
    calls[`sock_get_${name}`] = (fd: number, result: number) => get(socketOf(fd), result);
    calls[`sock_set_${name}`] = (fd: number, value: T) => set(socketOf(fd), value);
  }
  const byte = (read: (socket: Socket) => unknown) => (socket: Socket, at: number) =>
    memory.view(at, 1).setUint8(0, read(socket) ? 1 : 0);
  const word = (read: (socket: Socket) => number) => (socket: Socket, at: number) =>
    putU32(memory, at, read(socket));
  const unsupported = () => fail("NOPROTOOPT");

  for (const [name, key] of Object.entries(SWITCHES))
    option(
      name,
      byte(({ options }) => options[key]),
      (socket, on: number) => socket.configure({ [key]: on !== 0 }),
    );
  for (const [name, value] of Object.entries(FIXED))
    option(
      name,
      byte(() => value),
      (_, on: number) => Number(on !== 0) === value || unsupported(),
    );
  for (const [name, value] of Object.entries(HINTS))
    option(
      name,
      word(() => value),
      () => {},
    );
  for (const name of MULTICAST) option(name, unsupported, unsupported);
  for (const [name, key] of [
    ["recv_timeout", "receive"],
    ["send_timeout", "send"],
  ] as const) {
    option(
      name,
      ({ timeouts }, at) => putU64(memory, at, BigInt(Math.round(timeouts[key] * 1000))),
      ({ timeouts }, microseconds: bigint) => {
        timeouts[key] = Number(unsigned(microseconds)) / 1000;
      },
    );
  }
  option(
    "tcp_keep_idle",
    word(({ options }) => options.keepIdleSeconds ?? KEEP_IDLE_SECONDS),
    (socket, seconds: number) =>
      socket.configure({ keepIdleSeconds: Math.min(seconds >>> 0 || fail("INVAL"), MOST_KEEP_IDLE_SECONDS) }),
  );
  option(
    "ip_ttl",
    ({ options }, at) => memory.view(at, 1).setUint8(0, options.hops ?? HOPS),
    (socket, hops: number) => {
      if (hops < 1 || hops > 255) fail("INVAL");
      if (socket.type === "stream" && hops !== HOPS) unsupported();
      socket.configure({ hops });
    },
  );

  return {
    ...calls,
    sock_get_linger(fd: number, enabled: number, seconds: number) {
      byte(({ options }) => options.abortive)(socketOf(fd), enabled);
      putU32(memory, seconds, 0);
    },
    sock_set_linger(fd: number, enabled: number, seconds: number) {
      const socket = socketOf(fd);
      if (enabled && seconds !== 0) unsupported();
      socket.configure({ abortive: enabled !== 0 });
    },
  };
}
