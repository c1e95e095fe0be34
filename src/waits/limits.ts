// Stated in docs/security.md. Each is for one guest.
import { MiB } from "../config/limits";

/** Open handles of all kinds, and those of them that are not timers, and those that are programs. */
export const OPEN = { handles: 65_536, streams: 1024, programs: 256 };
/** What the host reads ahead for each of the first `few` streams that are open at once, and for any other. */
export const READ_AHEAD = { few: 32, first: MiB, other: MiB / 8 };
/** A write gives "full" above `full` for its handle, and fails the handle above `most` for all of them. */
export const UNWRITTEN = { full: MiB, most: 256 * MiB };
/** Of the blocking `http`. */
export const HTTP = { seconds: 60, bodyBytes: 64 * MiB };
/** The output of the blocking `exec` may come to the `memory_limit`, within these bounds. */
export const EXEC_OUTPUT = { least: 32 * MiB, most: 256 * MiB };
