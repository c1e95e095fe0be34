// What a guest's worker and its threads say to each other. None of them returns to its event loop, so each message
// is followed by a ring of the receiver's doorbell.
import type { MessagePort } from "node:worker_threads";
import type { Import } from "../binary/types";
import type { Waiting } from "../wasi/waiting";

/** Stated in docs/wasi.md. The first thread counts too. */
export const THREADS = 64;
export const THREAD_START = "wasi_thread_start";
/** WASI's EAGAIN, which is what pthread_create gives at a limit. */
export const NO_THREAD = -6;

/** An import with what supplies it. */
export interface Supplied {
  entry: Import;
  value: unknown;
  /** Any thread may call it, in this form. */
  start?(...args: never[]): number | Waiting<number>;
}

/** The first message. */
export interface Setup {
  module: WebAssembly.Module;
  /** A function has no `memory`, and is called by its place in this list. */
  imports: { module: string; name: string; memory?: WebAssembly.Memory; isWasi?: boolean }[];
  doorbell: Int32Array;
  workerDoorbell: Int32Array;
}

export type Task =
  /** Makes the guest's first instance, whose exports the two that follow are about. */
  | { do: "instantiate" }
  | { do: "call"; name: string; args: unknown[] }
  | { do: "read"; name: string }
  /** Runs a thread of the guest's, in an instance of its own. */
  | { do: "start"; tid: number; argument: number };

export type ToThread = Task | { do: "resume"; value: unknown };

/** What has unwound a thread. */
export type Ending = { exit: number } | { isTrap: boolean; message: string; stack?: string };

export type FromThread = { import: number; args: never[] } | { returned: unknown } | { ended: Ending };

/** To the host's operation, which starts a thread that listens on this port. */
export interface Launch {
  port: MessagePort;
}

/** From that operation. */
export interface LaunchFailure {
  failed: string;
}
