// What a guest's sockets and their operations in the host say to each other. The worker has checked every address.
import type { Address, Family } from "./address";

/** Stated in docs/wasi.md. */
export const SOCKETS = 256;
/** For each socket and direction. */
export const BUFFER_BYTES = 512 * 1024;
/** A socket counts as writable while it can take this much at once. */
export const WRITABLE_BYTES = BUFFER_BYTES / 4;
export const BACKLOG = 128;
/** Each piece counts this much besides its bytes, so that a flood of single bytes is held back too. */
export const PIECE_OVERHEAD = 256;

export const weightOf = (piece: Uint8Array): number => piece.length + PIECE_OVERHEAD;

export interface SocketOptions {
  noDelay?: boolean;
  keepAlive?: boolean;
  keepIdleSeconds?: number;
  /** Closing it resets the connection. */
  abortive?: boolean;
  broadcast?: boolean;
  reuseAddress?: boolean;
  hops?: number;
}

export type SocketSpec = { options: SocketOptions } & (
  | { kind: "connection"; remote: Address; local?: Address }
  /** `accepted` is the number that its listener gave it. */
  | { kind: "connection"; accepted: number }
  | { kind: "listener"; local: Address }
  | { kind: "datagrams"; family: Family; local: Address }
);

export interface Accepted {
  accepted: number;
  local: Address;
  remote: Address;
}

export interface Piece {
  bytes: Uint8Array;
  /** Of a datagram. */
  peer?: Address;
}

/** `failed` is the system's code, such as ECONNREFUSED. `sent` and `taken` count by `weightOf`. */
export type SocketEvent =
  { opened: Address } | Accepted | Piece | { ended: true } | { sent: number } | { failed: string };
export type SocketMessage = Piece | { end: true } | { taken: number } | { options: SocketOptions };

export type LookupEvent = { ips: string[] } | { failed: string };
