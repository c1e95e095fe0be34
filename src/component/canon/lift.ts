// Values out of a guest: from its memory, or from the arguments or the result of a core function.
import { isUtf8 } from "node:buffer";
import { checkPayload } from "../../config/limits";
import { copyOf } from "../../memory/bytes";
import { type Cases, type Fields, type Flat, isBytes, type Type, untagged } from "../types";
import type { Slot } from "./handles";
import { bits, type Core, type Side, WIDE } from "./side";

/** A variant's cases share their core values, each of which has a type that can hold them all. */
function narrowed(value: Core, held: Flat, wanted: Flat): Core {
  if (held === wanted) return value;
  if (typeof value === "bigint") bits.setBigInt64(0, value, true);
  else bits.setInt32(0, value, true);
  if (wanted === "i32") return bits.getInt32(0, true);
  return wanted === "f32" ? bits.getFloat32(0, true) : bits.getFloat64(0, true);
}

function assembled({ kind, fields }: Fields, values: unknown[]): unknown {
  return kind === "tuple"
    ? values
    : Object.fromEntries(fields.map(({ name }, index) => [name, values[index]]));
}

function caseOf({ cases, name, kind }: Cases, index: number) {
  const found = cases[index];
  if (!found) throw new Error(`bad value: ${name ?? kind} has no case ${index}`);
  return found;
}

/** Lifts the values of one call. */
export class Lifter {
  /** Many pointers can lead to the same bytes, so the memory's size does not bound this. */
  private copied = 0;
  private lent: Slot[] | undefined;

  constructor(private readonly side: Side) {}

  /** The call is over, so what it had borrowed may be dropped again. */
  endLoans(): void {
    if (this.lent) for (const slot of this.lent) slot.loans--;
  }

  flat(type: Type, values: Core[], at: number): unknown {
    const value = values[at] as number;
    switch (type.kind) {
      case "string":
      case "list":
        return this.sequence(type, value >>> 0, (values[at + 1] as number) >>> 0);
      case "record":
      case "tuple": {
        let next = at;
        const items = type.fields.map((field) => {
          next += field.type.flat.length;
          return this.flat(field.type, values, next - field.type.flat.length);
        });
        return assembled(type, items);
      }
      case "variant":
      case "enum":
      case "option":
      case "result": {
        const found = caseOf(type, value);
        const own = found.type?.flat.map((wanted, index) =>
          narrowed(values[at + index + 1] as Core, type.flat[index + 1] as Flat, wanted),
        );
        return untagged(type, found.name, found.type && this.flat(found.type, own as Core[], 0));
      }
      default:
        return this.scalar(type, value);
    }
  }

  load(type: Type, pointer: number): unknown {
    const memory = this.side.reach(pointer, type.size, type.align);
    switch (type.kind) {
      case "string":
      case "list":
        return this.sequence(type, memory.readUInt32LE(pointer), memory.readUInt32LE(pointer + 4));
      case "record":
      case "tuple":
        return assembled(
          type,
          type.fields.map((field) => this.load(field.type, pointer + field.offset)),
        );
      case "variant":
      case "enum":
      case "option":
      case "result": {
        const found = caseOf(type, memory.readUIntLE(pointer, type.tagSize));
        return untagged(type, found.name, found.type && this.load(found.type, pointer + type.offset));
      }
      case "f32":
        return memory.readFloatLE(pointer);
      case "f64":
        return memory.readDoubleLE(pointer);
      default:
        return this.scalar(
          type,
          type.size === 8 ? memory.readBigInt64LE(pointer) : memory.readIntLE(pointer, type.size),
        );
    }
  }

  private scalar(type: Type, core: Core): unknown {
    if (typeof core !== (type.flat[0] === "i64" ? "bigint" : "number"))
      throw new Error(`bad value: a core function gave no ${type.flat[0]} for its ${type.kind}`);
    const value = core as number;
    const unused = 32 - type.size * 8;
    switch (type.kind) {
      case "bool":
        return value !== 0;
      case "s8":
      case "s16":
        return (value << unused) >> unused;
      case "u8":
      case "u16":
      case "u32":
        return (value << unused) >>> unused;
      case "u64":
        return BigInt.asUintN(64, core as bigint);
      case "char":
        if (value >>> 0 > 0x10ffff || value >> 11 === 0x1b)
          throw new Error(`bad value: ${value >>> 0} is not a valid char`);
        return value;
      case "flags":
        return Object.fromEntries(type.names.map((name, bit) => [name, ((value >>> bit) & 1) === 1]));
      case "borrow": {
        const slot = this.side.handles.get(type.resource, value);
        slot.loans++;
        this.lent ??= [];
        this.lent.push(slot);
        return slot.rep;
      }
      case "own": {
        const { rep, own } = this.side.handles.remove(type.resource, value);
        if (!own) throw new Error("bad handle: the module gave away a resource that it had only borrowed");
        return rep;
      }
      default:
        return core;
    }
  }

  private take(pointer: number, size: number, align: number): Buffer {
    const memory = this.side.reach(pointer, size, align);
    this.copied += size;
    checkPayload(this.copied, "a value");
    return memory;
  }

  private sequence(type: Type, pointer: number, length: number): unknown {
    if (type.kind !== "list") return this.string(pointer, length);
    const { element } = type;
    const memory = this.take(pointer, length * element.size, element.align);
    if (isBytes(type)) return copyOf(memory, pointer, pointer + length);
    const items: unknown[] = [];
    for (let index = 0; index < length; index++)
      items.push(this.load(element, pointer + index * element.size));
    return items;
  }

  private string(pointer: number, length: number): Buffer {
    const { encoding } = this.side;
    if (encoding === "utf8") {
      const bytes = copyOf(this.take(pointer, length, 1), pointer, pointer + length);
      if (!isUtf8(bytes)) throw new Error("bad value: a string is not UTF-8; use list<u8> for other bytes");
      return bytes;
    }
    const wide = encoding === "utf16" || length >= WIDE;
    const size = wide ? (encoding === "utf16" ? length : length - WIDE) * 2 : length;
    const text = this.take(pointer, size, 2).toString(wide ? "utf16le" : "latin1", pointer, pointer + size);
    if (/\p{Cs}/u.test(text)) throw new Error("bad value: a string is not UTF-16");
    return Buffer.from(text);
  }
}
