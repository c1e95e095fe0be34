// How a place in the guest's file system is described.

import type { Mount } from "../config/settings";
import type { Stats } from "./names";

/** A mount, checked. */
export interface Root {
  /** Absolute, without a trailing slash. */
  guest: string;
  /** Free of symlinks. */
  path: string;
  write: boolean;
  /** What it was made from. */
  mount?: Mount;
  /** The host's entries that lead to it. */
  way?: string[];
  /** The mounts whose host folders lie inside this one's, outermost first. */
  inner: { names: string[]; write: boolean }[];
  /** The entries inside this mount that lie on the way to a mount's host folder. */
  pinned: string[][];
  /** Whether /dev/null is found through it; see devices.ts. */
  devices?: boolean;
  /** Only a made-up folder has these, and it has no host path; see top.ts. */
  below?: Root[];
}

/** One name on the way down from a root. It has no identity if nothing has that name yet. */
export interface Step {
  name: string;
  identity: string | undefined;
}

/** A place in a mount. Every step but the last is a real directory, never a symlink. */
export interface Route {
  root: Root;
  steps: Step[];
}

/** Where a guest's path leads. Its parent exists; the place itself may not. */
export interface Place extends Route {
  path: string;
  stats: Stats | undefined;
  /** The path ended in a slash, so it can only mean a directory. */
  slash: boolean;
  /** The path ended in "." or "..", which name no entry that could be removed or renamed. */
  dots: boolean;
}
