import { type Address, anyAddress, formatTarget } from "../../net/address";
import { type Piece, type SocketEvent, WRITABLE_BYTES, weightOf } from "../../net/protocol";
import { fail } from "../errno";
import type { Waiting } from "../waiting";
import { gather, type Manner, type Received, Socket, scatter } from "./socket";

const LARGEST = { 4: 65_507, 6: 65_527 };
const REMEMBERED_PEERS = 4096;

const keyOf = ({ ip, port }: Address) => formatTarget(ip, port);

/** One that listens hears from anyone, and may answer. Any other hears only from those that it may connect to. */
export class UdpSocket extends Socket {
  readonly type = "datagram";
  readonly hasEnded = false;
  private listens = false;
  private readonly senders = new Set<string>();

  get isReadable(): boolean {
    return this.received.length > 0 || this.error !== undefined;
  }

  get isWritable(): boolean {
    return this.room >= WRITABLE_BYTES;
  }

  *bind(local: Address): Waiting {
    if (this.isStarted) fail("INVAL");
    this.checkFamily(local);
    // A client binds too, to a port of the system's choice.
    if (local.port !== 0 || this.network.policy.connect.length === 0) this.network.checkListen(local);
    this.listens = this.network.mayListen(local);
    yield* this.open({ kind: "datagrams", family: this.family, local, options: this.options });
  }

  /** The address 0.0.0.0:0 undoes it. */
  *connect(remote: Address): Waiting {
    const undoes = keyOf(remote) === keyOf(anyAddress(this.family));
    if (!undoes) yield* this.prepareFor(remote);
    this.remote = undoes ? undefined : remote;
    const earlier = this.received;
    this.received = [];
    for (const piece of earlier) this.hear(piece);
  }

  *receive(buffers: Buffer[], _room: number, manner: Manner): Waiting<Received> {
    yield* this.wait(() => this.isReadable, manner, this.timeouts.receive);
    if (this.received.length === 0) this.report();
    const { bytes, peer } = (manner.peek ? this.received[0] : this.received.shift()) as Piece;
    if (!manner.peek) this.acknowledge(weightOf(bytes));
    const count = scatter(bytes, buffers, 0);
    return { count, peer, truncated: count < bytes.length };
  }

  *send(buffers: Buffer[], length: number, manner: Manner, to = this.remote): Waiting<number> {
    const peer = to ?? fail("DESTADDRREQ");
    if (length > LARGEST[this.family]) fail("MSGSIZE");
    yield* this.prepareFor(peer);
    yield* this.wait(() => this.isWritable, manner, this.timeouts.send);
    this.report();
    this.post({ bytes: gather(buffers, 0, length), peer });
    return length;
  }

  protected hear(event: SocketEvent): void {
    if (!("bytes" in event && event.peer)) return;
    const key = keyOf(event.peer);
    if (this.remote ? key !== keyOf(this.remote) : !this.listens && !this.network.mayReach(event.peer)) {
      this.acknowledge(weightOf(event.bytes));
      return;
    }
    this.received.push(event);
    if (!this.listens) return;
    this.senders.delete(key);
    this.senders.add(key);
    if (this.senders.size > REMEMBERED_PEERS) this.senders.delete(this.senders.keys().next().value as string);
  }

  private *prepareFor(peer: Address): Waiting {
    this.checkFamily(peer);
    if (peer.port === 0) fail("INVAL");
    const isKnown = this.senders.has(keyOf(peer)) || (this.remote && keyOf(this.remote) === keyOf(peer));
    if (!isKnown) this.network.checkPeer(peer);
    if (!this.isStarted) yield* this.bind(anyAddress(this.family));
  }
}
