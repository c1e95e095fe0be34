// Random numbers from the host. The engine's own generator is part of the module, so each start would repeat it.
import { viewOf } from "../bytes";
import { hasEditor, hostNow } from "../host";
import { imports } from "../imports";

const MOST_BYTES = 65_536;
const engineRandom = Math.random;
let pool: Uint32Array = new Uint32Array();
let left = 0;

function randomBytes(length: number): Uint8Array {
  hostNow();
  return imports.random.getRandomBytes(BigInt(length));
}

export function random(): number {
  if (left === 0) {
    if (!hasEditor) return engineRandom();
    pool = new Uint32Array(randomBytes(8192).slice().buffer);
    left = pool.length;
  }
  return (((pool[--left] as number) >>> 11) * 2 ** 32 + (pool[--left] as number)) / 2 ** 53;
}

export const crypto = {
  getRandomValues<T extends ArrayBufferView>(array: T): T {
    if (!/^(Big)?(Int|Uint)/.test((array as unknown as Uint8Array)?.[Symbol.toStringTag]))
      throw new DOMException("getRandomValues takes an array of integers", "TypeMismatchError");
    if (array.byteLength > MOST_BYTES)
      throw new DOMException(`getRandomValues fills at most ${MOST_BYTES} bytes`, "QuotaExceededError");
    viewOf(array).set(randomBytes(array.byteLength));
    return array;
  },

  randomUUID(): string {
    const bytes = randomBytes(16);
    bytes[6] = ((bytes[6] as number) & 0x0f) | 0x40;
    bytes[8] = ((bytes[8] as number) & 0x3f) | 0x80;
    const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  },
};
