// What a worker and the thread that waits for it say to each other. The worker never returns to its event loop,
// so a thread that has one runs its operations: timers, requests, programs and sockets.
import type { MessagePort } from "node:worker_threads";
import type { Endpoint } from "../lane/socket";

/** What a worker posts to its parent, once, before its first operation. */
export interface WaitsRequest {
  waits: MessagePort;
  /** Its first slot counts all that the worker may be blocked on, and is notified each time. */
  doorbell: Int32Array;
}

/** Says which operation to start. The rest of it is up to its kind. */
export interface Spec {
  kind: string;
}

export type ToHost =
  | { do: "start"; id: number; spec: Spec }
  | { do: "send"; id: number; message: unknown }
  | { do: "close"; id: number }
  /** Where the editor listens for `wake`. */
  | { do: "connect"; endpoint: Endpoint }
  /** Has the editor wake this call: at once, or as soon as the operation has had more events than `seen`. */
  | { do: "wake"; call: number; id?: number; seen?: number };

export interface ToWorker {
  id: number;
  event: unknown;
}

/** What the host gives an operation. */
export interface Scope {
  emit(event: unknown, transfer?: readonly unknown[]): void;
  /** The same object for all the operations of one worker. */
  readonly guest: object;
}

/** The host's side of an operation. It lasts until the worker closes it or ends. */
export interface Operation {
  message?(message: never): void;
  close(): void;
}

/** Starts an operation. It reports a failure as an event, and does not throw. */
export type Starter = (spec: never, scope: Scope) => Operation;

// The rest is the stream protocol, which the kinds behind a plugin's handles follow: see flow.ts and stream.ts.

/** The numbers of docs/abi.md. */
export const EventType = { start: 1, data: 2, stderr: 3, end: 4, error: 5, drain: 6, cancel: 7 } as const;

export interface StreamSpec extends Spec {
  /** The first of its input. */
  input?: Uint8Array;
  /** More input follows. */
  more?: boolean;
  /** How many bytes the host may read ahead. */
  window: number;
}

/** `value` is plain bytes or JSON, as the guest gets it. `written` counts the input that has been passed on. */
export type StreamEvent = { type: number; value: Uint8Array } | { written: number };

/** No bytes end the input. `taken` makes room for more events. */
export type StreamMessage = { write: Uint8Array } | { taken: number };

/** Each event counts this much besides its bytes, so that a flood of single bytes is held back too. */
export const EVENT_OVERHEAD = 256;

/** The value of an `error` event. */
export interface StreamError {
  code: string;
  message: string;
}

export function ring(doorbell: Int32Array): void {
  Atomics.add(doorbell, 0, 1);
  Atomics.notify(doorbell, 0);
}

/** Posting a view would copy all of the block that it lies in. */
export const ownCopy = (bytes: Uint8Array) => new Uint8Array(bytes);
