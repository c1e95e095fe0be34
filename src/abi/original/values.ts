import { formatBytes, MiB } from "../../guest/limits";
import type { Editor, Sink } from "../../guest/services";

export const EMPTY: Buffer = Buffer.alloc(0);
/** Stands for the result of a queued call that the editor has yet to answer. */
const AWAITED: Buffer = Buffer.alloc(0);

/** What may be left over from earlier calls. */
const KEPT = { count: 65_536, bytes: 256 * MiB };
/** What may be alive during a call. */
const ALIVE = { count: 2_000_000, bytes: 1024 * MiB };
const LAST_ID = 2 ** 31 - 1;

const sizeOf = (value: Buffer | Error | undefined) => (value instanceof Uint8Array ? value.length : 0);

/** The byte strings that one guest holds by id. */
export class Values implements Sink {
  /** Oldest first. */
  private readonly held = new Map<number, Buffer | Error>();
  private bytes = 0;
  private lastId = 0;
  private forgottenUpTo = 0;

  constructor(private readonly editor: Editor) {}

  add(value: Buffer): number {
    if (this.held.size >= ALIVE.count) {
      throw new Error(
        `the module holds ${ALIVE.count} values, which is the limit; release some with drop_value`,
      );
    }
    do this.lastId = this.lastId === LAST_ID ? 1 : this.lastId + 1;
    while (this.held.has(this.lastId));
    this.held.set(this.lastId, value);
    this.account(value.length);
    return this.lastId;
  }

  promise(): number {
    return this.add(AWAITED);
  }

  set(id: number, value: Buffer): void {
    const earlier = this.held.get(id);
    if (!earlier) throw this.unknown(id);
    this.held.set(id, value);
    this.account(value.length - sizeOf(earlier));
  }

  get(id: number): Buffer {
    let value = this.held.get(id);
    if (value === AWAITED) {
      this.editor.settle();
      value = this.held.get(id);
    }
    if (!value) throw this.unknown(id);
    if (value instanceof Error) throw new Error(`value ${id} never arrived: ${value.message}`);
    return value;
  }

  take(id: number): Buffer {
    const value = this.get(id);
    this.held.delete(id);
    this.bytes -= value.length;
    return value;
  }

  /** Dropping an id that is already gone is harmless, as the host may have forgotten it first. */
  drop(id: number): void {
    this.bytes -= sizeOf(this.held.get(id));
    this.held.delete(id);
  }

  wants(id: number): boolean {
    return this.held.get(id) === AWAITED;
  }

  fulfil(id: number, result: Buffer | Error): void {
    if (!this.wants(id)) return;
    this.held.set(id, result);
    this.bytes += sizeOf(result);
  }

  /** Between calls: forgets the oldest values, a quarter of the bound at a time so that it is rare. */
  trim(): void {
    if (this.held.size <= KEPT.count && this.bytes <= KEPT.bytes) return;
    const count = this.held.size > KEPT.count ? KEPT.count * 0.75 : KEPT.count;
    const bytes = this.bytes > KEPT.bytes ? KEPT.bytes * 0.75 : KEPT.bytes;
    for (const id of this.held.keys()) {
      if (this.held.size <= count && this.bytes <= bytes) return;
      this.drop(id);
      this.forgottenUpTo = id;
    }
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
