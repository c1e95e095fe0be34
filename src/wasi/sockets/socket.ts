import type { Address, Family } from "../../net/address";
import { familyOf } from "../../net/address";
import {
  BUFFER_BYTES,
  type Piece,
  type SocketEvent,
  type SocketMessage,
  type SocketOptions,
  type SocketSpec,
  weightOf,
} from "../../net/protocol";
import type { Running } from "../../waits/client";
import { type ErrnoName, errnoNamed, fail } from "../errno";
import { FOREVER, until, type Waiting } from "../waiting";
import type { Network } from "./network";

/** How a call is to behave if it cannot finish at once. */
export interface Manner {
  nonblocking: boolean;
  /** What is received stays there. */
  peek?: boolean;
  /** It goes on until the buffers are full. */
  all?: boolean;
}

export interface Received {
  count: number;
  peer?: Address;
  truncated?: boolean;
}

/** Copies into the guest's buffers from so far on, and gives how many bytes fitted. */
export function scatter(bytes: Uint8Array, buffers: Buffer[], from: number): number {
  let [skip, done] = [from, 0];
  for (const buffer of buffers) {
    const part = bytes.subarray(done, done + Math.max(buffer.length - skip, 0));
    if (part.length > 0) buffer.set(part, skip);
    [skip, done] = [Math.max(skip - buffer.length, 0), done + part.length];
  }
  return done;
}

/** A copy of a range of the guest's buffers, in a block of its own. */
export function gather(buffers: Buffer[], from: number, length: number): Uint8Array {
  const bytes = Buffer.allocUnsafeSlow(length);
  let [skip, done] = [from, 0];
  for (const buffer of buffers) {
    if (skip < buffer.length) done += buffer.copy(bytes, done, skip);
    skip = Math.max(skip - buffer.length, 0);
  }
  return bytes;
}

/** The guest's side of a socket. The socket itself is an operation of the host: see src/net/operations.ts. */
export abstract class Socket {
  abstract readonly type: "stream" | "datagram";
  local: Address | undefined;
  remote: Address | undefined;
  options: SocketOptions = {};
  /** In ms; 0 is none. */
  readonly timeouts = { receive: 0, send: 0 };
  protected received: Piece[] = [];
  protected unsent = 0;
  /** The next call that could have caused it reports it. */
  protected error: ErrnoName | undefined;
  protected closed = false;
  private running: Running | undefined;
  private taken = 0;

  constructor(
    protected readonly network: Network,
    readonly family: Family,
  ) {
    network.take();
  }

  /** Whether a receive, or an accept, would return at once. */
  abstract get isReadable(): boolean;
  abstract get isWritable(): boolean;
  abstract get hasEnded(): boolean;
  abstract bind(local: Address): Waiting;
  abstract connect(remote: Address, manner: Manner): Waiting;
  abstract receive(buffers: Buffer[], room: number, manner: Manner): Waiting<Received>;
  abstract send(buffers: Buffer[], length: number, manner: Manner, to?: Address): Waiting<number>;
  protected abstract hear(event: SocketEvent): void;

  get unread(): number {
    return this.received.reduce((sum, { bytes }) => sum + bytes.length, 0);
  }

  get room(): number {
    return Math.max(BUFFER_BYTES - this.unsent, 0);
  }

  configure(changes: SocketOptions): void {
    this.options = { ...this.options, ...changes };
    this.tell({ options: this.options });
  }

  /** Another thread may be waiting in a call of it, which then fails. */
  close(): void {
    this.closed = true;
    this.stop();
    this.network.release();
  }

  protected get isStarted(): boolean {
    return this.running !== undefined;
  }

  protected start(spec: SocketSpec): void {
    this.running = this.network.start(spec, (event) => {
      if ("sent" in event) this.unsent -= event.sent;
      else if ("failed" in event) this.error = errnoNamed(event.failed);
      else if ("opened" in event) this.local = event.opened;
      this.hear(event);
    });
  }

  protected stop(): void {
    this.running?.close();
    this.running = undefined;
  }

  /** Starts an operation that takes an address of this machine. If that fails, the socket may try another. */
  protected *open(spec: SocketSpec): Waiting {
    this.start(spec);
    yield* this.wait(() => this.local !== undefined || this.error !== undefined, { nonblocking: false });
    if (this.local) return;
    this.stop();
    this.report();
  }

  protected tell(message: SocketMessage): void {
    this.running?.send(message);
  }

  protected post(piece: Piece): void {
    this.unsent += weightOf(piece.bytes);
    this.running?.send(piece, [piece.bytes.buffer]);
  }

  /** Makes room for more to come. The host hears of it in batches. */
  protected acknowledge(weight: number): void {
    this.taken += weight;
    if (this.taken < BUFFER_BYTES / 4) return;
    this.tell({ taken: this.taken });
    this.taken = 0;
  }

  protected report(): void {
    const { error } = this;
    this.error = undefined;
    if (error) fail(error);
  }

  protected checkFamily({ ip }: Address): void {
    if (familyOf(ip) !== this.family) fail("AFNOSUPPORT");
  }

  /** Fails with EAGAIN if it may not wait, or not so long. */
  protected *wait(isReady: () => boolean, { nonblocking }: Manner, ms = 0): Waiting {
    const due = nonblocking ? 0 : ms > 0 ? performance.now() + ms : FOREVER;
    if (!(yield* until(() => this.closed || isReady(), due))) fail("AGAIN");
    if (this.closed) fail("BADF");
  }
}
