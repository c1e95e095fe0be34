import type { Address } from "../../net/address";
import { type Accepted, PIECE_OVERHEAD, type SocketEvent, WRITABLE_BYTES } from "../../net/protocol";
import { fail, isErrno } from "../errno";
import type { Waiting } from "../waiting";
import { gather, type Manner, type Received, Socket, scatter } from "./socket";

export class TcpSocket extends Socket {
  readonly type = "stream";
  private state: "new" | "bound" | "listening" | "connecting" | "refused" | "connected" | "broken" = "new";
  private readonly backlog: Accepted[] = [];
  private readonly shut = { receive: false, send: false };
  private peerHasEnded = false;

  get hasEnded(): boolean {
    return this.peerHasEnded || this.hasFailed;
  }

  private get hasFailed(): boolean {
    return this.state === "refused" || this.state === "broken";
  }

  get isReadable(): boolean {
    if (this.state === "listening") return this.backlog.length > 0;
    if (this.state !== "connected") return this.state !== "connecting";
    return this.received.length > 0 || this.peerHasEnded || this.shut.receive;
  }

  get isWritable(): boolean {
    if (this.state !== "connected") return this.state !== "connecting" && this.state !== "listening";
    return this.room >= WRITABLE_BYTES || this.shut.send;
  }

  /** Node cannot bind without listening, so connections queue up from now on. */
  *bind(local: Address): Waiting {
    if (this.state !== "new" || this.isStarted) fail("INVAL");
    this.checkFamily(local);
    this.network.checkListen(local);
    yield* this.open({ kind: "listener", local, options: this.options });
    this.state = "bound";
  }

  listen(): void {
    if (this.state !== "bound" && this.state !== "listening")
      fail(this.state === "new" ? "DESTADDRREQ" : "INVAL");
    this.state = "listening";
  }

  *accept(manner: Manner): Waiting<() => TcpSocket> {
    if (this.state !== "listening") fail("INVAL");
    yield* this.wait(() => this.isReadable, manner, this.timeouts.receive);
    // It stays in the backlog unless there is room for it.
    return () => {
      const socket = new TcpSocket(this.network, this.family);
      const { accepted, local, remote } = this.backlog.shift() as Accepted;
      Object.assign(socket, { state: "connected", local, remote, options: this.options });
      socket.start({ kind: "connection", accepted, options: this.options });
      return socket;
    };
  }

  /** As in POSIX, a program that did not wait calls it again to learn how it went. */
  *connect(remote: Address, manner: Manner): Waiting {
    if (this.state === "connecting" && manner.nonblocking) fail("ALREADY");
    if (this.state === "connected" || this.state === "broken") fail("ISCONN");
    if (this.state === "listening" || (this.state === "new" && this.isStarted)) fail("INVAL");
    if (this.state === "new" || this.state === "bound") {
      this.checkFamily(remote);
      if (remote.port === 0) fail("ADDRNOTAVAIL");
      this.network.checkPeer(remote);
      this.stop();
      this.start({ kind: "connection", remote, local: this.local, options: this.options });
      [this.state, this.remote] = ["connecting", remote];
      if (manner.nonblocking) fail("INPROGRESS");
    }
    yield* this.wait(() => this.state !== "connecting", manner, this.timeouts.send);
    if (this.state !== "refused") return;
    // As on Linux, it may try again.
    this.stop();
    [this.state, this.remote] = ["new", undefined];
    this.report();
    fail("CONNABORTED");
  }

  shutdown(receive: boolean, send: boolean): void {
    if (this.state !== "connected") fail("NOTCONN");
    if (send && !this.shut.send) this.tell({ end: true });
    this.shut.receive ||= receive;
    this.shut.send ||= send;
  }

  *receive(buffers: Buffer[], room: number, manner: Manner): Waiting<Received> {
    this.checkConnected();
    let count = 0;
    try {
      do {
        if (room > 0) yield* this.wait(() => this.isReadable, manner, this.timeouts.receive);
        if (this.received.length === 0) {
          if (count === 0) this.report();
          break;
        }
        count += this.copyOut(buffers, count, room - count, manner.peek ?? false);
      } while (manner.all && !manner.peek && count < room);
    } catch (error) {
      if (count === 0 || !isErrno(error)) throw error;
    }
    return { count, peer: this.remote };
  }

  *send(buffers: Buffer[], length: number, manner: Manner): Waiting<number> {
    this.checkConnected();
    let count = 0;
    try {
      while (count < length) {
        yield* this.wait(() => this.isWritable, manner, this.timeouts.send);
        if (count === 0) this.report();
        if (this.shut.send || this.hasFailed) fail("PIPE");
        const size = Math.min(length - count, WRITABLE_BYTES);
        this.post({ bytes: gather(buffers, count, size) });
        count += size;
      }
    } catch (error) {
      // An error after the first byte is a short count.
      if (count === 0 || !isErrno(error)) throw error;
    }
    return count;
  }

  protected hear(event: SocketEvent): void {
    if ("accepted" in event) this.backlog.push(event);
    else if ("bytes" in event) this.received.push(event);
    else if ("ended" in event) this.peerHasEnded = true;
    else if (this.state !== "connecting" && this.state !== "connected") return;
    else if ("opened" in event) this.state = "connected";
    else if ("failed" in event) this.state = this.state === "connecting" ? "refused" : "broken";
  }

  private checkConnected(): void {
    if (this.state === "new" || this.state === "bound" || this.state === "listening") fail("NOTCONN");
  }

  private copyOut(buffers: Buffer[], from: number, room: number, peek: boolean): number {
    let [count, whole] = [0, 0];
    for (const piece of this.received) {
      const copied = scatter(piece.bytes, buffers, from + count);
      count += copied;
      if (copied === piece.bytes.length) whole++;
      else if (!peek) piece.bytes = piece.bytes.subarray(copied);
      if (count === room) break;
    }
    if (peek) return count;
    this.received.splice(0, whole);
    this.acknowledge(count + whole * PIECE_OVERHEAD);
    return count;
  }
}
