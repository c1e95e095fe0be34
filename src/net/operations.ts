// The host's side of a WASI program's sockets. It runs on the thread that waits for the guest.
import { createSocket } from "node:dgram";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { codeOf } from "../faults/errors";
import type { Operation, Scope } from "../waits/protocol";
import { type Address, canonicalHost } from "./address";
import { dial, linger, resolveHost } from "./dial";
import {
  BACKLOG,
  BUFFER_BYTES,
  type LookupEvent,
  type SocketEvent,
  type SocketMessage,
  type SocketOptions,
  type SocketSpec,
  weightOf,
} from "./protocol";

type Spec<Kind> = Extract<SocketSpec, { kind: Kind }>;
type Emit = (event: SocketEvent, transfer?: unknown[]) => void;

/** The connections that wait to be accepted, by number. Each takes itself out of its listener's backlog. */
const unaccepted = new Map<number, () => Socket>();
let lastAccepted = 0;

const addressOf = (ip = "", port = 0): Address => ({ ip: canonicalHost(ip) ?? ip, port });
const failed = (error: unknown) => ({ failed: codeOf(error) ?? "EIO" });

/** Bytes that have their block to themselves move without a copy. */
function emitPiece(emit: Emit, chunk: Buffer, peer?: Address): void {
  const bytes = chunk.length > 0 && chunk.length === chunk.buffer.byteLength ? chunk : new Uint8Array(chunk);
  emit({ bytes, peer }, [bytes.buffer]);
}

export function connection(spec: Spec<"connection">, { emit, guest }: Scope & { emit: Emit }): Operation {
  const socket = "remote" in spec ? dial(spec.remote, spec.local) : unaccepted.get(spec.accepted)?.();
  if (!socket || socket.destroyed) {
    emit({ failed: "ECONNRESET" });
    return { close() {} };
  }
  let { options } = spec;
  let room = BUFFER_BYTES;
  const apply = () =>
    socket
      .setNoDelay(options.noDelay ?? false)
      .setKeepAlive(options.keepAlive ?? false, (options.keepIdleSeconds ?? 0) * 1000);
  apply()
    .on("connect", () => emit({ opened: addressOf(socket.localAddress, socket.localPort) }))
    .on("error", (error) => emit(failed(error)))
    .on("end", () => emit({ ended: true }))
    .on("data", (chunk: Buffer) => {
      room -= weightOf(chunk);
      if (room <= 0) socket.pause();
      emitPiece(emit, chunk);
    })
    .resume();
  return {
    message(message: SocketMessage) {
      if ("bytes" in message) socket.write(message.bytes, () => emit({ sent: weightOf(message.bytes) }));
      else if ("end" in message) socket.end();
      else if ("taken" in message) {
        room += message.taken;
        if (room > 0) socket.resume();
      } else {
        ({ options } = message);
        apply();
      }
    },
    close() {
      if (socket.connecting || socket.destroyed) socket.destroy();
      else if (options.abortive && !socket.writableEnded) socket.resetAndDestroy();
      else linger(socket, guest);
    },
  };
}

export function listener({ local }: Spec<"listener">, { emit }: { emit: Emit }): Operation {
  const backlog = new Set<number>();
  const server = createServer({ allowHalfOpen: true, pauseOnConnect: true }, (socket) => {
    socket.on("error", () => {});
    if (backlog.size >= BACKLOG || !socket.remoteAddress) return void socket.destroy();
    const accepted = ++lastAccepted;
    backlog.add(accepted);
    unaccepted.set(accepted, () => {
      backlog.delete(accepted);
      unaccepted.delete(accepted);
      return socket;
    });
    const remote = addressOf(socket.remoteAddress, socket.remotePort);
    emit({ accepted, remote, local: addressOf(socket.localAddress, socket.localPort) });
  });
  server.on("error", (error) => emit(failed(error)));
  server.listen({ host: local.ip, port: local.port, ipv6Only: local.ip.includes(":") }, () =>
    emit({ opened: { ...local, port: (server.address() as AddressInfo).port } }),
  );
  return {
    close() {
      server.close();
      for (const accepted of backlog) unaccepted.get(accepted)?.().destroy();
    },
  };
}

export function datagrams(spec: Spec<"datagrams">, { emit }: { emit: Emit }): Operation {
  const { family, local } = spec;
  const socket = createSocket({
    type: `udp${family}`,
    ipv6Only: family === 6,
    reuseAddr: spec.options.reuseAddress,
  });
  let [room, sending, closed] = [BUFFER_BYTES, 0, false];
  function apply({ broadcast, hops }: SocketOptions): void {
    try {
      if (broadcast !== undefined) socket.setBroadcast(broadcast);
      if (hops !== undefined) socket.setTTL(hops);
    } catch (error) {
      emit(failed(error));
    }
  }
  socket.on("error", (error) => emit(failed(error)));
  socket.on("message", (chunk, { address, port }) => {
    // As in the system, a datagram that finds the buffer full is lost.
    if (room <= 0) return;
    room -= weightOf(chunk);
    emitPiece(emit, chunk, addressOf(address, port));
  });
  socket.bind({ address: local.ip, port: local.port }, () => {
    apply(spec.options);
    emit({ opened: { ...local, port: socket.address().port } });
  });
  function send(bytes: Uint8Array, { ip, port }: Address): void {
    sending++;
    socket.send(bytes, port, ip, (error) => {
      if (error) emit(failed(error));
      emit({ sent: weightOf(bytes) });
      if (--sending === 0 && closed) socket.close();
    });
  }
  return {
    message(message: SocketMessage) {
      if ("bytes" in message) send(message.bytes, message.peer as Address);
      else if ("taken" in message) room += message.taken;
      else if ("options" in message) apply(message.options);
    },
    close() {
      closed = true;
      if (sending === 0) socket.close();
    },
  };
}

export function lookup({ name }: { name: string }, { emit }: { emit(event: LookupEvent): void }): Operation {
  resolveHost(name).then(
    (ips) => emit({ ips }),
    (error: unknown) => emit(failed(error)),
  );
  return { close() {} };
}
