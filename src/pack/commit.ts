// Changes the lockfile: one editor at a time, from what it holds at that moment, and by one rename.
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { codeOf } from "../faults/errors";
import { Failure, failureOf } from "../faults/failure";
import { explainDisk, type Places, prune, versionOf } from "./folders";
import { formatLockfile, type Pins, readLockfile } from "./lockfile";

/** A change takes milliseconds, so an older lock is that of an editor that was killed. */
const STALE_MS = 10_000;
const RETRY_MS = 20;

/** Earlier releases make the same folder for their lock, so they and this one exclude each other. */
async function acquire({ root }: Places, signal: AbortSignal): Promise<() => Promise<void>> {
  const lockfilePath = join(root, ".turn");
  fs.mkdirSync(root, { recursive: true });
  for (const deadline = Date.now() + 3 * STALE_MS; Date.now() < deadline; await delay(RETRY_MS)) {
    signal.throwIfAborted();
    try {
      return await lock(root, { lockfilePath, stale: STALE_MS, realpath: false, onCompromised() {} });
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") throw error;
    }
    // After the clock has been set back, the library would never take it for stale.
    const made = fs.statSync(lockfilePath, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (made > Date.now() + STALE_MS) fs.rmSync(lockfilePath, { recursive: true, force: true });
  }
  throw new Failure({ code: "locked", cause: "another editor keeps it locked", hint: "try again" });
}

/** A lockfile that is a link into the user's dotfiles stays one, also before its target exists. */
function targetOf(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)) : path;
}

function replace(path: string, text: string): void {
  const draft = join(dirname(path), `.${basename(path)}.new`);
  fs.mkdirSync(dirname(path), { recursive: true });
  try {
    fs.rmSync(draft, { force: true });
    const descriptor = fs.openSync(draft, "w");
    try {
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (fs.existsSync(path)) fs.chmodSync(draft, fs.statSync(path).mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function rewrite(places: Places, change: (pins: Pins) => void): void {
  const { pins: before, crlf } = readLockfile(places.lockfile);
  const after = new Map(before);
  change(after);
  const text = formatLockfile(after);
  if (text === formatLockfile(before)) return;
  replace(targetOf(places.lockfile), crlf ? text.replaceAll("\n", "\r\n") : text);
  for (const [name, old] of before) {
    const now = after.get(name);
    // The version before stays too, for editors that still run it and for going back without the network.
    if (now && versionOf(now) !== versionOf(old)) prune(places, name, [now, old]);
  }
}

/** It writes only if `change` changes something, so a read-only lockfile serves as long as it is complete. */
export async function commit(
  places: Places,
  signal: AbortSignal,
  change: (pins: Pins) => void,
): Promise<void> {
  try {
    const release = await acquire(places, signal);
    try {
      rewrite(places, change);
    } finally {
      await release().catch(() => {});
    }
  } catch (error) {
    throw new Failure(failureOf(explainDisk(error), places.lockfile));
  }
}
