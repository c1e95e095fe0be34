// Where packages lie: a folder for each name, and in it one for each version. A version's folder is named for its
// contents, and appears and goes by one rename, so it is whole or absent.
// lua/wasm_nvim/packages/lockfile.lua finds a module by the same rules.
import * as fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { sha256 } from "../codecs/sha256";
import { codeOf } from "../faults/errors";
import { Failure } from "../faults/failure";
import type { Pin } from "./lockfile";

export interface Places {
  /** The folder of all packages. */
  root: string;
  lockfile: string;
  /** The editor's. A scratch folder bears it, and may be erased once that process has gone. */
  pid: number;
}

const NAME_DIGITS = 20;
/** Several machines may share a home folder, and cannot see each other's processes. */
const SCRATCH = `.scratch-${hostname().replace(/[^a-z0-9]/gi, "")}-`;

export const FULL_DISK = ["ENOSPC", "EDQUOT", "EFBIG"];

export function explainDisk(error: unknown): unknown {
  const code = codeOf(error) ?? "";
  return FULL_DISK.includes(code)
    ? new Failure({ code: "disk", cause: `the disk is full (${code})`, hint: "make room and try again" })
    : error;
}

export const digestOf = (path: string) => sha256(fs.readFileSync(path));

/** Capitals are escaped, as some file systems do not tell them apart, and so are dots, which mark scratch folders. */
export function homeOf({ root }: Places, name: string): string {
  const escaped = (char: string) => Buffer.from(char).toString("hex").replace(/../g, "%$&");
  return join(root, name.replace(/[^a-z0-9_-]/gu, escaped));
}

export const versionOf = (pin: Pin) => (pin.tree ?? pin.archive ?? pin.sha256).slice(0, NAME_DIGITS);

export const isOnDisk = (places: Places, name: string, pin: Pin) =>
  fs.existsSync(join(homeOf(places, name), versionOf(pin), pin.file));

/** The files below a folder, relative to it. What vanishes meanwhile is left out. */
export function filesIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) =>
        entry.isDirectory()
          ? filesIn(join(folder, entry.name)).map((path) => join(entry.name, path))
          : entry.name,
      );
  } catch {
    return [];
  }
}

/** What cannot be erased now is tried again by a later process. */
export function erase(path: string): void {
  try {
    fs.rmSync(path, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
  } catch {}
}

function isAbandoned(name: string): boolean {
  try {
    if (name.startsWith(SCRATCH)) process.kill(Number.parseInt(name.slice(SCRATCH.length), 10), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** A new, empty folder on the same disk as the packages. Those of editors that were killed go. */
export function makeScratch({ root, pid }: Places): string {
  fs.mkdirSync(root, { recursive: true });
  for (const name of fs.readdirSync(root).filter(isAbandoned)) erase(join(root, name));
  return fs.mkdtempSync(join(root, `${SCRATCH}${pid}-`));
}

export function remove(places: Places, path: string): void {
  if (!fs.existsSync(path)) return;
  const scratch = makeScratch(places);
  try {
    fs.renameSync(path, join(scratch, "removed"));
  } catch {
    // Windows does not move a folder that is in use. Nothing is pinned to it any more.
  }
  erase(scratch);
}

/** Removes all of a package's versions but those given. */
export function prune(places: Places, name: string, kept: Pin[]): void {
  const home = homeOf(places, name);
  for (const entry of fs.existsSync(home) ? fs.readdirSync(home) : [])
    if (!kept.map(versionOf).includes(entry)) remove(places, join(home, entry));
}

function isCopyOf(folder: string, original: string): boolean {
  const files = filesIn(original);
  const isSame = (path: string) =>
    fs.readFileSync(join(folder, path)).equals(fs.readFileSync(join(original, path)));
  try {
    return filesIn(folder).length === files.length && files.every(isSame);
  } catch {
    return false;
  }
}

/** Moves a version into place. Gives whether it replaced a copy in which some file was damaged. */
export function place(places: Places, name: string, pin: Pin, unpacked: string): boolean {
  const home = homeOf(places, name);
  const folder = join(home, versionOf(pin));
  // Another editor may put the same folder there at any moment, and only a damaged one is moved away.
  const existed = fs.existsSync(folder);
  if (existed && isCopyOf(folder, unpacked)) return false;
  fs.mkdirSync(home, { recursive: true });
  try {
    if (existed) fs.renameSync(folder, `${unpacked}.damaged`);
    fs.renameSync(unpacked, folder);
  } catch (error) {
    if (!isCopyOf(folder, unpacked)) throw error;
  }
  return existed;
}
