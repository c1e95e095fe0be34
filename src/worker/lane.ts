import { openSync, readSync, writeSync } from "node:fs";
import { connect } from "node:net";
import { codeOf } from "../guest/errors";
import { type ByteStream, LaneClosed } from "./frames";

interface PipeHandle {
  fd: number;
  readStop(): void;
  setBlocking(blocking: boolean): void;
}

/** A blocking descriptor for the editor's socket. This is the one use of Node's private API. */
function openDescriptor(address: string): Promise<number> {
  if (process.platform === "win32") return Promise.resolve(openSync(address, "r+"));
  return new Promise((resolve, reject) => {
    const socket = connect(address).on("error", reject);
    socket.on("connect", () => {
      const handle = (socket as unknown as { _handle: PipeHandle })._handle;
      handle.readStop();
      handle.setBlocking(true);
      resolve(handle.fd);
    });
  });
}

/** Gives 0 for a call that a signal cut short, which the caller repeats. */
function interrupted(error: unknown): number {
  const code = codeOf(error);
  if (code === "EINTR") return 0;
  throw code === "EPIPE" || code === "ECONNRESET" || code === "EOF" ? new LaneClosed() : error;
}

/** The worker's end of its lane. Imports are synchronous, so it blocks. */
export async function openLane(address: string): Promise<ByteStream> {
  const descriptor = await openDescriptor(address);
  return {
    read(into, offset, length) {
      for (;;) {
        try {
          return readSync(descriptor, into, offset, length, null);
        } catch (error) {
          interrupted(error);
        }
      }
    },
    write(bytes, length) {
      for (let sent = 0; sent < length; ) {
        try {
          sent += writeSync(descriptor, bytes, sent, length - sent);
        } catch (error) {
          sent += interrupted(error);
        }
      }
    },
  };
}
