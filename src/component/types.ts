// WIT's types, each with its layout under the canonical ABI.
//
// In the host a value is: a boolean, a number (a code point for `char`), a bigint for 64 bits, a Buffer for a string
// or a list<u8>, an array for another list or a tuple, an object for a record or flags, a name for an enum, the
// value or undefined for an option, a `Tagged` for a variant or a result, and a resource's representation.

export type Flat = "i32" | "i64" | "f32" | "f64";
export type Primitive = keyof typeof PRIMITIVES;

/** A field, a case or a parameter. */
export interface Member<T = Type> {
  name: string;
  type: T;
}

export interface Tagged {
  tag: string;
  value?: unknown;
}

export interface Resource {
  kind: "resource";
  name?: string;
  /** The component instance that defines it; none if the host does. */
  owner?: number;
}

export interface FunctionType {
  kind: "func";
  params: Member[];
  result: Type | undefined;
}

interface Layout {
  /** What the component calls it. */
  name?: string;
  size: number;
  align: number;
  /** Cut off past MOST_FLAT + 1, since longer ones all go through memory. */
  flat: Flat[];
  depth: number;
  /** How many types it has when written out. */
  parts: number;
  /** The bits of `Holds` for all that is in it. */
  holds: number;
  /** A map is a list of pairs, and a list of a fixed length is a tuple, in all but how they are written. */
  written?: "map" | "list";
}

export const Holds = { POINTER: 1, OWN: 2, BORROW: 4 } as const;

export type Fields = Layout & { kind: "record" | "tuple"; fields: (Member & { offset: number })[] };
export type Cases = Layout & {
  kind: "variant" | "enum" | "option" | "result";
  cases: Member<Type | undefined>[];
  tagSize: number;
  offset: number;
};
export type Flags = Layout & { kind: "flags"; names: string[] };
export type Handle = Layout & { kind: "own" | "borrow"; resource: Resource };
export type List = Layout & { kind: "list"; element: Type };
export type Type = (Layout & { kind: Primitive }) | Fields | Cases | Flags | Handle | List;

export const MOST_FLAT = 16;
const [DEEPEST, MOST_PARTS] = [100, 100_000];

// biome-ignore format: in the order of their codes, from 0x7f down
export const PRIMITIVES = {
  bool: 1, s8: 1, u8: 1, s16: 2, u16: 2, s32: 4, u32: 4, s64: 8, u64: 8, f32: 4, f64: 8, char: 4, string: 8,
} as const;

const alignUp = (offset: number, to: number) => Math.ceil(offset / to) * to;
const bytesFor = (bits: number) => (bits <= 8 ? 1 : bits <= 16 ? 2 : 4);

const tooLarge = () =>
  new Error(`has a type that is over the limit of ${DEEPEST} levels or ${MOST_PARTS} parts`);

function around(inner: Type[], holds = 0): Pick<Layout, "depth" | "parts" | "holds"> {
  const depth = inner.reduce((most, type) => Math.max(most, type.depth), 0) + 1;
  const parts = inner.reduce((sum, type) => sum + type.parts, 1);
  if (depth > DEEPEST || parts > MOST_PARTS) throw tooLarge();
  return { depth, parts, holds: inner.reduce((all, type) => all | type.holds, holds) };
}

export function primitive(kind: Primitive): Type {
  if (kind === "string")
    return { kind, size: 8, align: 4, flat: ["i32", "i32"], ...around([], Holds.POINTER) };
  const size = PRIMITIVES[kind];
  const flat = kind === "f32" || kind === "f64" ? kind : size === 8 ? "i64" : "i32";
  return { kind, size, align: size, flat: [flat], ...around([]) };
}

export function listOf(element: Type): List {
  return {
    kind: "list",
    element,
    size: 8,
    align: 4,
    flat: ["i32", "i32"],
    ...around([element], Holds.POINTER),
  };
}

export function handleOf(kind: Handle["kind"], resource: Resource): Handle {
  const holds = kind === "own" ? Holds.OWN : Holds.BORROW;
  return { kind, resource, size: 4, align: 4, flat: ["i32"], ...around([], holds) };
}

export function flagsOf(names: string[]): Flags {
  if (names.length > 32) throw new Error("has a type of more than 32 flags");
  const size = bytesFor(names.length);
  return { kind: "flags", names, size, align: size, flat: ["i32"], ...around([]) };
}

export function fieldsOf(kind: Fields["kind"], members: Member[]): Fields {
  let [end, align] = [0, 1];
  const fields = members.map(({ name, type }) => {
    const offset = alignUp(end, type.align);
    [end, align] = [offset + type.size, Math.max(align, type.align)];
    return { name, type, offset };
  });
  const types = members.map(({ type }) => type);
  const flat = types.flatMap((type) => type.flat).slice(0, MOST_FLAT + 1);
  return { kind, fields, size: alignUp(end, align), align, flat, ...around(types) };
}

export const tupleOf = (types: Type[]): Fields =>
  fieldsOf(
    "tuple",
    types.map((type, index) => ({ name: `${index}`, type })),
  );

export function fixedListOf(element: Type, length: number): Fields {
  if (length === 0) throw new Error("has a list whose fixed length is 0; build it again");
  if (length > MOST_PARTS) throw tooLarge();
  return { ...tupleOf(Array(length).fill(element)), written: "list" };
}

function joined(one: Flat | undefined, other: Flat): Flat {
  if (one === undefined || one === other) return other;
  return one.endsWith("32") && other.endsWith("32") ? "i32" : "i64";
}

export function casesOf(kind: Cases["kind"], cases: Cases["cases"]): Cases {
  const types = cases.flatMap(({ type }) => type ?? []);
  const tagSize = bytesFor(Math.ceil(Math.log2(cases.length)));
  const flat: Flat[] = ["i32"];
  let [size, align] = [0, tagSize];
  for (const type of types) {
    [size, align] = [Math.max(size, type.size), Math.max(align, type.align)];
    for (const [index, part] of type.flat.slice(0, MOST_FLAT).entries())
      flat[index + 1] = joined(flat[index + 1], part);
  }
  return {
    kind,
    cases,
    tagSize,
    offset: align,
    size: alignUp(align + size, align),
    align,
    flat,
    ...around(types),
  };
}

export const isBytes = (type: Type) => type.kind === "list" && type.element.kind === "u8";

/** The `T` of an option that is a bare value or nothing. An option of an option needs tags to tell its states apart. */
export function optional(type: Type): Type | undefined {
  const some = type.kind === "option" ? type.cases[1]?.type : undefined;
  return some?.kind === "option" ? undefined : some;
}

export function tagged(type: Cases, value: unknown): Tagged {
  if (type.kind === "enum") return { tag: value as string };
  return optional(type) ? { tag: value === undefined ? "none" : "some", value } : (value as Tagged);
}

export function untagged(type: Cases, tag: string, value: unknown): unknown {
  if (type.kind === "enum") return tag;
  return optional(type) ? value : { tag, value };
}
