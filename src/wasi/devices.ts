// A command's /dev/null. It is found by its path in the guest, whatever is mounted there, and has no host file.

import { constants } from "node:fs";
import { namesIn, type Stats } from "./names";
import type { Place, Root, Route } from "./route";
import { inventStats } from "./top";

const NULL_PATH = "dev/null";
const NULL_INODE = 2 ** 32;

/** Nothing can be made, moved or removed in it. */
const NOWHERE: Root = { guest: "/dev", path: "", write: false, inner: [], pinned: [] };

export const NULL_STATS: Stats = inventStats(NULL_INODE, constants.S_IFCHR | 0o666);

export function nullDeviceAt({ root, steps }: Route, guestPath: string): Place | undefined {
  if (!root.devices || !guestPath.endsWith("null")) return undefined;
  const names = [...namesIn(root.guest), ...steps.map(({ name }) => name), ...namesIn(guestPath)];
  if (names.filter((name) => name !== ".").join("/") !== NULL_PATH) return undefined;
  return { root: NOWHERE, steps: [], path: "", stats: NULL_STATS, slash: false, dots: false };
}
