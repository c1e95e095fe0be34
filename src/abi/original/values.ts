import { formatBytes, MiB } from "../../guest/limits";
import type { Editor, Result, Sink } from "../../guest/services";

export const EMPTY: Buffer = Buffer.alloc(0);
/** Stands for the result of a queued call that the editor has yet to answer. */
const AWAITED: Buffer = Buffer.alloc(0);

/** What may be left over from earlier calls. */
const KEPT = { count: 65_536, bytes: 256 * MiB };
/** What may be alive during a call. */
const ALIVE = { count: 2_000_000, bytes: 1024 * MiB };
const LAST_ID = 2 ** 31 - 1;
/** Most values live for an instant, so the latest ids index an array, which is far quicker than a Map. */
const RECENT = 4096;

const sizeOf = (value: Result | undefined) => (value instanceof Uint8Array ? value.length : 0);

function digitsOf(number: number): Buffer {
  let length = 1;
  for (let left = number; left >= 10; left = Math.floor(left / 10)) length++;
  const digits = Buffer.allocUnsafe(length);
  for (let left = number; length > 0; left = Math.floor(left / 10)) digits[--length] = 48 + (left % 10);
  return digits;
}

/** The byte strings that one guest holds by id. */
export class Values implements Sink {
  private readonly recent: (Result | undefined)[] = new Array(RECENT).fill(undefined);
  private readonly recentIds = new Int32Array(RECENT);
  /** Those that have outlived their place in `recent`, oldest first. */
  private readonly older = new Map<number, Result>();
  private count = 0;
  private bytes = 0;
  private lastId = 0;
  private wrapped = false;
  private forgottenUpTo = 0;

  constructor(private readonly editor: Editor) {}

  add(value: Buffer): number {
    if (this.count >= ALIVE.count) {
      throw new Error(
        `the module holds ${ALIVE.count} values, which is the limit; release some with drop_value`,
      );
    }
    do {
      this.wrapped ||= this.lastId === LAST_ID;
      this.lastId = this.lastId === LAST_ID ? 1 : this.lastId + 1;
    } while (this.wrapped && this.find(this.lastId) !== undefined);
    const slot = this.lastId % RECENT;
    this.age(slot);
    this.recent[slot] = value;
    this.recentIds[slot] = this.lastId;
    this.count++;
    this.account(value.length);
    return this.lastId;
  }

  promise(): number {
    return this.add(AWAITED);
  }

  set(id: number, value: Buffer): void {
    const earlier = this.find(id);
    if (earlier === undefined) throw this.unknown(id);
    this.replace(id, value);
    this.account(value.length - sizeOf(earlier));
  }

  get(id: number): Buffer {
    let value = this.find(id);
    if (value === AWAITED) {
      this.editor.settle();
      value = this.find(id);
    }
    if (value instanceof Uint8Array) return value;
    if (value === undefined) throw this.unknown(id);
    if (value instanceof Error) throw new Error(`value ${id} never arrived: ${value.message}`);
    const digits = digitsOf(value);
    this.set(id, digits);
    return digits;
  }

  take(id: number): Buffer {
    const value = this.get(id);
    this.drop(id);
    return value;
  }

  /** Dropping an id that is already gone is harmless, as the host may have forgotten it first. */
  drop(id: number): void {
    const value = this.find(id);
    if (value === undefined) return;
    this.count--;
    this.bytes -= sizeOf(value);
    if (this.isRecent(id)) this.recent[id % RECENT] = undefined;
    else this.older.delete(id);
  }

  wants(id: number): boolean {
    return this.find(id) === AWAITED;
  }

  fulfil(id: number, result: Result): void {
    if (!this.wants(id)) return;
    this.replace(id, result);
    this.bytes += sizeOf(result);
  }

  /** Between calls: forgets the oldest values, a quarter of the bound at a time so that it is rare. */
  trim(): void {
    if (this.count <= KEPT.count && this.bytes <= KEPT.bytes) return;
    const count = this.count > KEPT.count ? KEPT.count * 0.75 : KEPT.count;
    const bytes = this.bytes > KEPT.bytes ? KEPT.bytes * 0.75 : KEPT.bytes;
    for (let step = 1; step <= RECENT; step++) this.age((this.lastId + step) % RECENT);
    for (const id of this.older.keys()) {
      if (this.count <= count && this.bytes <= bytes) return;
      this.drop(id);
      this.forgottenUpTo = id;
    }
  }

  private isRecent(id: number): boolean {
    return id > 0 && this.recentIds[id % RECENT] === id;
  }

  private find(id: number): Result | undefined {
    return this.isRecent(id) ? this.recent[id % RECENT] : this.older.get(id);
  }

  private replace(id: number, value: Result): void {
    if (this.isRecent(id)) this.recent[id % RECENT] = value;
    else this.older.set(id, value);
  }

  private age(slot: number): void {
    const value = this.recent[slot];
    if (value !== undefined) this.older.set(this.recentIds[slot] as number, value);
    this.recent[slot] = undefined;
    this.recentIds[slot] = 0;
  }

  private account(change: number): void {
    this.bytes += change;
    if (this.bytes > ALIVE.bytes) {
      throw new Error(
        `the module's values are over ${formatBytes(ALIVE.bytes)}; release some with drop_value`,
      );
    }
  }

  private unknown(id: number): Error {
    if (id > 0 && id <= this.forgottenUpTo) {
      return new Error(
        `value ${id} was forgotten: only ${KEPT.count} values or ${formatBytes(KEPT.bytes)} are kept from earlier calls; read or drop the others`,
      );
    }
    const cause = id > 0 && id <= this.lastId ? "it was already used or dropped" : "get_id never gave it out";
    return new Error(`bad value id ${id}: ${cause}`);
  }
}
