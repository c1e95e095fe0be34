import type { Bytes } from "../bytes";
import { EVENT } from "./calls";
import { Operation } from "./operation";

export interface Connection {
  /** It ends when the peer has. Cancelling it closes the connection. */
  readable: ReadableStream<Bytes>;
  /** Closing it ends this side alone, and the peer can still answer. */
  writable: WritableStream<string | Uint8Array>;
  close(): void;
}

/** Makes a TCP connection that `permissions.net.connect` allows. */
export async function connect(
  host: string,
  port: number,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Connection> {
  const operation = new Operation({ kind: "tcp", host, port }, undefined, signal);
  await operation.started();
  return {
    readable: operation.readable(EVENT.data),
    writable: operation.writable(),
    close: () => operation.abort(),
  };
}
