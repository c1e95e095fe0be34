// Values into a guest: into its memory, or as the arguments or the result of a core function.
import { copyBytes } from "../../memory/bytes";
import { type Cases, type Flat, isBytes, type Type, tagged } from "../types";
import { bits, type Core, type Side, WIDE } from "./side";

const fieldOf = (value: unknown, name: string) => (value as Record<string, unknown>)[name];

function widened(value: Core, own: Flat, held: Flat): Core {
  if (own === held) return value;
  bits.setBigInt64(0, 0n);
  if (own === "f64") bits.setFloat64(0, value as number, true);
  else if (own === "f32") bits.setFloat32(0, value as number, true);
  else bits.setInt32(0, value as number, true);
  return held === "i32" ? bits.getInt32(0, true) : bits.getBigInt64(0, true);
}

function caseOf(type: Cases, given: unknown) {
  const { tag, value } = tagged(type, given);
  const index = type.cases.findIndex(({ name }) => name === tag);
  if (index < 0) throw new Error(`its type ${type.name ?? type.kind} lacks the case ${tag}`);
  return { index, inner: type.cases[index]?.type, value };
}

function scalar(side: Side, type: Type, value: unknown): Core {
  switch (type.kind) {
    case "bool":
      return Number(value);
    case "flags":
      return type.names.reduce((all, name, bit) => (fieldOf(value, name) ? all | (1 << bit) : all), 0);
    case "own":
    case "borrow":
      if (type.kind === "borrow" && type.resource.owner === side.instance) return value as number;
      return side.handles.add(type.resource, value, type.kind === "own");
    default:
      return value as Core;
  }
}

function placed(side: Side, bytes: Uint8Array, align: number): number {
  const pointer = side.allocate(bytes.length, align);
  copyBytes(bytes, 0, bytes.length, side.reach(pointer, bytes.length), pointer);
  return pointer;
}

/** Gives the pointer and the length. */
function sequence(side: Side, type: Type, value: unknown): [number, number] {
  if (type.kind === "list" && !isBytes(type)) {
    const { element } = type;
    const items = value as unknown[];
    const pointer = side.allocate(items.length * element.size, element.align);
    for (let index = 0; index < items.length; index++)
      store(side, element, items[index], pointer + index * element.size);
    return [pointer, items.length];
  }
  const bytes = value as Buffer;
  if (type.kind === "list" || side.encoding === "utf8") return [placed(side, bytes, 1), bytes.length];
  const text = bytes.toString();
  const wide = side.encoding === "utf16" || /[\u0100-\uffff]/.test(text);
  const pointer = placed(side, Buffer.from(text, wide ? "utf16le" : "latin1"), 2);
  return [pointer, text.length + (wide && side.encoding !== "utf16" ? WIDE : 0)];
}

export function lowerFlat(side: Side, type: Type, given: unknown, into: Core[]): void {
  switch (type.kind) {
    case "string":
    case "list":
      into.push(...sequence(side, type, given));
      return;
    case "record":
    case "tuple":
      for (const field of type.fields) lowerFlat(side, field.type, fieldOf(given, field.name), into);
      return;
    case "variant":
    case "enum":
    case "option":
    case "result": {
      const { index, inner, value } = caseOf(type, given);
      const own: Core[] = [];
      if (inner) lowerFlat(side, inner, value, own);
      into.push(index);
      for (const [at, held] of type.flat.slice(1).entries()) {
        const part = inner?.flat[at];
        into.push(part ? widened(own[at] as Core, part, held) : held === "i64" ? 0n : 0);
      }
      return;
    }
    default:
      into.push(scalar(side, type, given));
  }
}

export function store(side: Side, type: Type, given: unknown, pointer: number): void {
  const memory = side.reach(pointer, type.size, type.align);
  switch (type.kind) {
    case "string":
    case "list": {
      const [start, length] = sequence(side, type, given);
      const grown = side.reach(pointer, type.size);
      grown.writeUInt32LE(start, pointer);
      grown.writeUInt32LE(length, pointer + 4);
      return;
    }
    case "record":
    case "tuple":
      for (const field of type.fields)
        store(side, field.type, fieldOf(given, field.name), pointer + field.offset);
      return;
    case "variant":
    case "enum":
    case "option":
    case "result": {
      const { index, inner, value } = caseOf(type, given);
      memory.writeUIntLE(index, pointer, type.tagSize);
      if (inner) store(side, inner, value, pointer + type.offset);
      return;
    }
    case "f32":
      memory.writeFloatLE(given as number, pointer);
      return;
    case "f64":
      memory.writeDoubleLE(given as number, pointer);
      return;
    case "s64":
    case "u64":
      memory.writeBigInt64LE(BigInt.asIntN(64, given as bigint), pointer);
      return;
    default: {
      const unused = 32 - type.size * 8;
      memory.writeIntLE(((scalar(side, type, given) as number) << unused) >> unused, pointer, type.size);
    }
  }
}
