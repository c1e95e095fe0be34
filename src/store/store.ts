import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "../codecs/sha256";
import { formatBytes } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";
import { decodeRecord, encodeRecord } from "./record";

const KEY_BYTES = 4096;
/** A file counts as whole blocks, so the quota bounds the number of keys too. */
const BLOCK = 4096;
/** A temporary file this old was left by a killed writer. */
const ABANDONED_MS = 60_000;
/** How long Windows may refuse a file that another editor, or a virus scanner, has open. */
const BUSY_MS = 5000;
const BUSY_CODES: unknown[] = process.platform === "win32" ? ["EPERM", "EBUSY", "EACCES"] : [];

const blocks = (bytes: number) => Math.ceil(bytes / BLOCK) * BLOCK;
const statOf = (path: string) => patiently(() => fs.statSync(path, { throwIfNoEntry: false }));
const unique = () => `${Date.now()}-${process.pid}-${Math.random().toString(36).slice(2)}`;

function patiently<T>(action: () => T): T {
  for (const deadline = Date.now() + BUSY_MS; ; ) {
    try {
      return action();
    } catch (error) {
      if (!BUSY_CODES.includes(codeOf(error)) || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * 4);
    }
  }
}

/** Not rmSync, which on Windows can miss a path that is not ASCII. */
function remove(path: string): void {
  try {
    patiently(() => fs.unlinkSync(path));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

function syncFolder(folder: string): void {
  if (process.platform === "win32") return;
  const descriptor = fs.openSync(folder, "r");
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * One module's durable values. Each key is a file that is replaced by renaming, so editors need no
 * lock, and a write is either whole or absent.
 */
export class Store {
  /** The bytes in use, which holds while the folder's time is still `changed`. */
  private usage: { bytes: number; changed: number } | undefined;

  constructor(
    private readonly place: { folder: string; limit: number },
    private readonly warn: (text: string) => void,
  ) {}

  get(key: Buffer): Buffer | undefined {
    return this.attempt(() => this.read(this.pathOf(key)));
  }

  set(key: Buffer, value: Buffer): void {
    this.attempt(() => this.replace(this.pathOf(key), encodeRecord(key, value)));
  }

  delete(key: Buffer): void {
    this.attempt(() => {
      const path = this.pathOf(key);
      if (!this.read(path)) return;
      remove(path);
      syncFolder(this.place.folder);
      this.usage = undefined;
    });
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (!codeOf(error)) throw error;
      throw new Error(`the store in ${this.place.folder} cannot be used (${messageOf(error)})`);
    }
  }

  private pathOf(key: Buffer): string {
    if (key.length > KEY_BYTES) throw new Error(`a store key may have ${KEY_BYTES} bytes, not ${key.length}`);
    return join(this.place.folder, `${sha256(key)}.record`);
  }

  /** A damaged file is moved aside, so that nothing is ever written over it. */
  private read(path: string): Buffer | undefined {
    let bytes: Buffer;
    try {
      bytes = patiently(() => fs.readFileSync(path));
    } catch (error) {
      if (codeOf(error) === "ENOENT") return undefined;
      throw error;
    }
    const record = decodeRecord(bytes);
    if (record === "newer") throw new Error(`${path} was stored by a newer wasm_nvim; update the plugin`);
    if (record !== "damaged") return record;
    const aside = `${path}.damaged-${unique()}`;
    patiently(() => fs.renameSync(path, aside));
    this.usage = undefined;
    this.warn(`a stored value was damaged, and now counts as absent. Its file is kept as ${aside}`);
    return undefined;
  }

  private replace(path: string, record: Buffer): void {
    const { folder, limit } = this.place;
    if (fs.mkdirSync(folder, { recursive: true, mode: 0o700 })) syncFolder(dirname(folder));
    this.read(path);
    const growth = blocks(record.length) - blocks(statOf(path)?.size ?? 0);
    const { kept, unfinished } = this.used();
    const bytes = kept + unfinished + growth;
    // A write that replaces as much can be cut short too, and would leave one more file each time.
    if (bytes > limit && (growth > 0 || unfinished > 0)) {
      const passing =
        unfinished > 0
          ? ` (${formatBytes(unfinished)} of it for unfinished writes, which go after a minute)`
          : "";
      throw new Error(
        `the store is full: this write needs ${formatBytes(bytes)}${passing} of a quota of ${formatBytes(limit)}; remove keys, or raise store_limit`,
      );
    }

    const temporary = `${path}.${unique()}.tmp`;
    try {
      const descriptor = fs.openSync(temporary, "wx", 0o600);
      try {
        fs.writeFileSync(descriptor, record);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      patiently(() => fs.renameSync(temporary, path));
    } catch (error) {
      remove(temporary);
      throw error;
    }
    this.usage = unfinished > 0 ? undefined : { bytes, changed: fs.statSync(folder).mtimeMs };
    syncFolder(folder);
  }

  private used(): { kept: number; unfinished: number } {
    const { folder } = this.place;
    if (this.usage?.changed === fs.statSync(folder).mtimeMs) return { kept: this.usage.bytes, unfinished: 0 };
    const used = { kept: 0, unfinished: 0 };
    for (const name of fs.readdirSync(folder)) {
      const stat = statOf(join(folder, name));
      if (stat && name.endsWith(".record")) used.kept += blocks(stat.size);
      if (!stat || !name.endsWith(".tmp")) continue;
      if (Date.now() - stat.mtimeMs > ABANDONED_MS) remove(join(folder, name));
      else used.unfinished += blocks(stat.size || 1);
    }
    return used;
  }
}
