import type { GuestMemory } from "../memory/memory";

/** A host folder that the guest sees under another path. */
export interface Mount {
  guest: string;
  /** Absolute. */
  host: string;
  write: boolean;
  /** It stands for the editor's current folder: see `followProject`. */
  project?: boolean;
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
}

export type WasiFunctions = Record<string, (...args: never[]) => number | undefined>;

export interface Wasi {
  imports: { wasi_snapshot_preview1: WasiFunctions; wasi_unstable: WasiFunctions };
  /** Closes every host descriptor that the guest left open. */
  close(): void;
}
