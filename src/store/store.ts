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
const ABANDONED_MS = 3_600_000;

const blocks = (bytes: number) => Math.ceil(bytes / BLOCK) * BLOCK;
const statOf = (path: string) => fs.statSync(path, { throwIfNoEntry: false });
const unique = () => `${Date.now()}-${process.pid}-${Math.random().toString(36).slice(2)}`;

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
      fs.rmSync(path, { force: true });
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
      bytes = fs.readFileSync(path);
    } catch (error) {
      if (codeOf(error) === "ENOENT") return undefined;
      throw error;
    }
    const record = decodeRecord(bytes);
    if (record === "newer") throw new Error(`${path} was stored by a newer wasm_nvim; update the plugin`);
    if (record !== "damaged") return record;
    const aside = `${path}.damaged-${unique()}`;
    fs.renameSync(path, aside);
    this.usage = undefined;
    this.warn(`a stored value was damaged, and now counts as absent. Its file is kept as ${aside}`);
    return undefined;
  }

  private replace(path: string, record: Buffer): void {
    const { folder, limit } = this.place;
    if (fs.mkdirSync(folder, { recursive: true, mode: 0o700 })) syncFolder(dirname(folder));
    this.read(path);
    const growth = blocks(record.length) - blocks(statOf(path)?.size ?? 0);
    const bytes = this.used() + growth;
    if (growth > 0 && bytes > limit) {
      throw new Error(
        `the store is full: this write needs ${formatBytes(bytes)} of a quota of ${formatBytes(limit)}; remove keys, or raise store_limit`,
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
      fs.renameSync(temporary, path);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
    this.usage = { bytes, changed: fs.statSync(folder).mtimeMs };
    syncFolder(folder);
  }

  private used(): number {
    const { folder } = this.place;
    if (this.usage?.changed === fs.statSync(folder).mtimeMs) return this.usage.bytes;
    let bytes = 0;
    for (const name of fs.readdirSync(folder)) {
      const stat = statOf(join(folder, name));
      if (!stat) continue;
      if (name.endsWith(".record")) bytes += blocks(stat.size);
      else if (name.endsWith(".tmp") && Date.now() - stat.mtimeMs > ABANDONED_MS) {
        fs.rmSync(join(folder, name), { force: true });
      }
    }
    return bytes;
  }
}
