// A name or path is held as a string of one character a byte, so that bytes which are not UTF-8 survive.
import { type BigIntStats, lstatSync, readlinkSync, realpathSync } from "node:fs";
import type { GuestMemory } from "../memory/memory";
import { fail } from "./errno";
import { refusalOfName, WINDOWS } from "./windows";

const MAX_PATH_BYTES = 4096;

export type Stats = Pick<
  BigIntStats,
  | "dev"
  | "ino"
  | "mode"
  | "nlink"
  | "size"
  | "atimeNs"
  | "mtimeNs"
  | "ctimeNs"
  | "isFile"
  | "isDirectory"
  | "isSymbolicLink"
>;

export function bytesOf(path: string): Buffer {
  return Buffer.from(path, "latin1");
}

export function readPath(memory: GuestMemory, pointer: number, length: number): string {
  const bytes = memory.bytes(pointer, length);
  if (bytes.length > MAX_PATH_BYTES) fail("NAMETOOLONG");
  if (bytes.length === 0) fail("NOENT");
  // The copy is checked, as another thread could change the guest's own bytes.
  const path = bytes.toString("latin1");
  return path.includes("\0") ? fail("INVAL") : path;
}

export function namesIn(path: string): string[] {
  return path.split("/").filter((name) => name !== "");
}

export function join(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The names that lead from a folder down to a path, if the path's text starts with the folder's. */
export function namesBelow(folder: string, path: string): string[] | undefined {
  const prefix = join(folder, "");
  return `${path}/`.startsWith(prefix) ? namesIn(path.slice(prefix.length)) : undefined;
}

export function isAbsolute(path: string): boolean {
  return path.startsWith("/") || (WINDOWS && /^[a-z]:/i.test(path));
}

/** Refuses what the operating system would not take as the name of one entry of a folder. */
export function checkName(name: string): void {
  const refusal = WINDOWS && refusalOfName(name);
  if (refusal) fail(refusal);
}

const withSlashes = (path: string): string => (WINDOWS ? path.replaceAll("\\", "/") : path);

export function hostPath(text: string): string {
  return withSlashes(Buffer.from(text).toString("latin1"));
}

export function realPath(path: string): string {
  return withSlashes(realpathSync.native(bytesOf(path), "latin1"));
}

export function linkTarget(path: string): string {
  return withSlashes(readlinkSync(bytesOf(path), "latin1"));
}

/** What is at a host path, a final symlink not followed. */
export function look(path: string): Stats | undefined {
  return lstatSync(bytesOf(path), { bigint: true, throwIfNoEntry: false });
}

/** What tells one file from another under any spelling, which names do not where case is ignored. */
export function identityOf(stats: Stats): string {
  return `${stats.dev}:${stats.ino}`;
}
