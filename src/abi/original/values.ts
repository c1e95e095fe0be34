import { formatBytes, MiB } from "../../config/limits";
import type { Result, Sink } from "../editor";
import type { Editor } from "../services";

export const EMPTY: Buffer = Buffer.alloc(0);
/** Stands for the result of a queued call that the editor has yet to answer. */
const AWAITED: Buffer = Buffer.alloc(0);

/** What may be left over from earlier calls. */
const KEPT = { count: 65_536, bytes: 256 * MiB };
/** What may be alive during a call. */
const ALIVE = { count: 2_000_000, bytes: 1024 * MiB };
const TOO_MUCH = `the module's values are over ${formatBytes(ALIVE.bytes)}; release some with drop_value`;
const LAST_ID = 2 ** 31 - 1;
/** Ids are consecutive, so they are kept a page at a time: a Map entry each costs more than a queued call. */
const PAGE = 64;

interface Page {
  number: number;
  values: (Result | undefined)[];
  live: number;
}

const newPage = (number: number): Page => ({ number, values: new Array(PAGE).fill(undefined), live: 0 });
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
  private latest = newPage(0);
  /** Oldest first. */
  private readonly pages = new Map([[0, this.latest]]);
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
    const number = Math.floor(this.lastId / PAGE);
    if (number !== this.latest.number) {
      if (this.latest.live === 0) this.pages.delete(this.latest.number);
      this.latest = this.pages.get(number) ?? newPage(number);
      this.pages.set(number, this.latest);
    }
    this.latest.values[this.lastId % PAGE] = value;
    this.latest.live++;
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
    const page = this.pageOf(id);
    const value = page?.values[id % PAGE];
    if (!page || value === undefined) return;
    this.count--;
    this.bytes -= sizeOf(value);
    page.values[id % PAGE] = undefined;
    if (--page.live === 0 && page !== this.latest) this.pages.delete(page.number);
  }

  wants(id: number): boolean {
    return this.find(id) === AWAITED;
  }

  /** Results can arrive after their call has returned, when there is no guest code to fail. */
  fulfil(id: number, result: Result): void {
    if (!this.wants(id)) return;
    const kept = this.bytes > ALIVE.bytes ? new Error(TOO_MUCH) : result;
    this.replace(id, kept);
    this.bytes += sizeOf(kept);
  }

  /** Between calls: forgets the oldest values, a quarter of the bound at a time so that it is rare. */
  trim(): void {
    if (this.count <= KEPT.count && this.bytes <= KEPT.bytes) return;
    const count = this.count > KEPT.count ? KEPT.count * 0.75 : KEPT.count;
    const bytes = this.bytes > KEPT.bytes ? KEPT.bytes * 0.75 : KEPT.bytes;
    for (const number of this.pages.keys()) {
      for (let id = number * PAGE; id < (number + 1) * PAGE; id++) {
        if (this.count <= count && this.bytes <= bytes) return;
        this.drop(id);
        this.forgottenUpTo = id;
      }
    }
  }

  private pageOf(id: number): Page | undefined {
    const number = Math.floor(id / PAGE);
    return number === this.latest.number ? this.latest : this.pages.get(number);
  }

  private find(id: number): Result | undefined {
    return this.pageOf(id)?.values[id % PAGE];
  }

  /** Only for an id that is held. */
  private replace(id: number, value: Result): void {
    (this.pageOf(id) as Page).values[id % PAGE] = value;
  }

  private account(change: number): void {
    this.bytes += change;
    if (this.bytes > ALIVE.bytes) throw new Error(TOO_MUCH);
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
