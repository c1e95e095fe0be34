// What host/unsandboxed.ts and the threads of this folder agree on.
import type { MessagePort } from "node:worker_threads";

export interface Setup {
  /** A script, or a package.json. */
  entry: string;
  wasm?: string;
  memoryLimit: number;
  outOfMemory: string;
  /** It counts the answers on both ports, so that a thread with no event loop can wait for one. */
  signal: Int32Array;
  calls: MessagePort;
  /** Only the watching thread has this. */
  deaths?: MessagePort;
}

export type Call =
  | { kind: "start" }
  | { kind: "invoke"; name: string; payload: Uint8Array }
  | { kind: "act"; order: string; text: string; cwd?: string };

export type Answer = { log: string } | { value: unknown } | { threw: string } | { died: string };
