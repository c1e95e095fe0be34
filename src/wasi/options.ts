import type { Mount, Settings } from "../config/settings";
import type { GuestMemory } from "../memory/memory";
import type { Waits } from "../waits/client";
import type { Waiting } from "./waiting";

export interface NetOptions {
  settings: Settings;
  /** The guest can accept connections but cannot open a socket, so it is given the ports of `net.listen`. */
  acceptsOnly: boolean;
  log(text: string): void;
}

/** All that a guest can reach through WASI; it inherits nothing else. */
export interface WasiOptions {
  memory: GuestMemory;
  /** The program's name first. Bytes, as they need not be UTF-8. */
  args: Uint8Array[];
  /** `NAME=value` entries. */
  env: Uint8Array[];
  mounts: Mount[];
  /** A command that can open paths. It gets a "/" even with no mounts, and a /dev/null. */
  command?: boolean;
  stdin: Uint8Array;
  /** What follows `stdin`: no bytes if none came within `ms`, which may be infinite, and undefined at the end. */
  refill?(ms: number): Uint8Array | undefined;
  /** Its standard streams pass for a terminal. */
  terminal?: boolean;
  /** Takes what the guest writes to descriptor 1 or 2. The bytes are valid only until it returns. */
  output(stream: "stdout" | "stderr", bytes: Uint8Array): void;
  /** The guest has closed that descriptor, and goes on running. */
  closeOutput?(stream: "stdout" | "stderr"): void;
  /** None where no thread waits for this one. */
  waits?: Waits;
  /** Only for a guest that imports socket calls. */
  net?: NetOptions;
  /** No call may block, since the guest's other threads make calls meanwhile. */
  threaded?: boolean;
}

export type WasiFunctions = Record<string, (...args: never[]) => number>;
/** The same, but one that has to wait gives what is left to do. */
export type WasiStarters = Record<string, (...args: never[]) => number | Waiting<number>>;

export interface Wasi {
  starters: { wasi_snapshot_preview1: WasiStarters; wasi_unstable: WasiStarters };
  /** Waits for what a starter gave. */
  finish(started: number | Waiting<number>): number;
  /** Opens the sockets that the guest is handed. Throws if one cannot be opened. */
  start(): void;
  /** Closes every host descriptor that the guest left open. */
  close(): void;
}
