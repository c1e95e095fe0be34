import { Cursor } from "./cursor";
import { sectionsOf } from "./sections";
import {
  type Binary,
  type Defined,
  type Import,
  type ImportType,
  KINDS,
  SECTION,
  type Segment,
  type Signature,
} from "./types";

/** Structs and arrays take up a type index too, and give undefined. */
function subtype(from: Cursor): Signature | undefined {
  let form = from.byte();
  if (form === 0x50 || form === 0x4f) {
    from.list(() => from.unsigned());
    form = from.byte();
  }
  const types = () => from.list(() => from.valueType());
  const field = () => [from.valueType(), from.byte()];
  if (form === 0x60) return { params: types(), results: types() };
  if (form === 0x5f) from.list(field);
  else if (form === 0x5e) field();
  else throw from.malformed(`an unknown type form 0x${form.toString(16)}`);
  return undefined;
}

function typeGroup(from: Cursor): (Signature | undefined)[] {
  if (from.peek() !== 0x4e) return [subtype(from)];
  from.byte();
  return from.list(() => subtype(from));
}

function limits(from: Cursor): Defined {
  const start = from.at;
  const flags = from.byte();
  if (flags > 7) throw from.malformed(`unknown limits 0x${flags.toString(16)}`);
  const min = from.unsigned();
  const max = flags & 1 ? from.unsigned() : undefined;
  return { min, max, shared: (flags & 2) !== 0, wide: (flags & 4) !== 0, start, end: from.at };
}

/** Reads a constant expression. Its value matters only for offsets, where a global is the memory's base. */
function constant(from: Cursor): Omit<Segment, "size"> {
  const stack: number[] = [];
  const pop = () => stack.pop() ?? 0;
  let relative = false;
  for (let op = from.byte(); op !== 0x0b; op = from.byte()) {
    if (op === 0x41 || op === 0x42) stack.push(from.signed());
    else if (op === 0x6a || op === 0x7c) stack.push(pop() + pop());
    else if (op === 0x6b || op === 0x7d) stack.push(-pop() + pop());
    else if (op === 0x6c || op === 0x7e) stack.push(pop() * pop());
    else if (op === 0x43 || op === 0x44) from.skip(op === 0x43 ? 4 : 8);
    else if (op === 0xd0 || op === 0xd2) from.signed();
    else if (op === 0x23) {
      from.unsigned();
      stack.push(0);
      relative = true;
    } else if (op === 0xfd) from.skip(17);
    else if (op === 0xfb) {
      // struct.new and array.new name a type; array.new_fixed also a length; the conversions nothing.
      const sub = from.unsigned();
      if (sub <= 8) from.unsigned();
      if (sub === 8) from.unsigned();
    } else throw from.malformed(`an unknown constant instruction 0x${op.toString(16)}`);
  }
  return { offset: pop() >>> 0, relative };
}

function table(from: Cursor): Defined {
  const initialised = from.peek() === 0x40;
  if (initialised) from.skip(2);
  from.valueType();
  const defined = limits(from);
  if (initialised) constant(from);
  return defined;
}

function segment(from: Cursor): Segment[] {
  const mode = from.unsigned();
  if (mode > 2) throw from.malformed("an unknown kind of data segment");
  const memory = mode === 2 ? from.unsigned() : 0;
  const place = mode === 1 ? undefined : constant(from);
  const size = from.sized().rest().length;
  return place && memory === 0 ? [{ ...place, size }] : [];
}

function dylink(from: Cursor): Binary["dylink"] {
  while (!from.done) {
    const kind = from.byte();
    const part = from.sized();
    if (kind === 1) {
      return { memorySize: part.unsigned(), memoryAlign: 2 ** part.unsigned(), tableSize: part.unsigned() };
    }
  }
  return undefined;
}

function kindOf(from: Cursor): ImportType["kind"] {
  const kind = KINDS[from.byte()];
  if (!kind) throw from.malformed("an unknown kind of import or export");
  return kind;
}

function importType(from: Cursor, nextFunction: (from: Cursor) => Signature): ImportType {
  const kind = kindOf(from);
  if (kind === "function") return { kind, signature: nextFunction(from) };
  const start = from.at;
  if (kind === "table") {
    from.valueType();
    return { kind, encoded: from.since(start), limits: limits(from) };
  }
  if (kind === "memory") return { kind, limits: limits(from) };
  if (kind === "global") return { kind, type: from.valueType(), mutable: from.byte() === 1 };
  from.byte();
  from.unsigned();
  return { kind, encoded: from.since(start) };
}

/** Passes a core type as a component has it, where it may describe a whole module. */
export function skipCoreType(from: Cursor): void {
  const form = from.peek();
  // A leading zero tells a subtype from a module's type, which has the same code.
  if (form === 0 || form === 0x50) from.byte();
  if (form !== 0x50) return void typeGroup(from);
  const anySignature = () => {
    from.unsigned();
    return { params: [], results: [] };
  };
  from.list(() => {
    const kind = from.choice(4);
    if (kind === 1) return skipCoreType(from);
    if (kind === 2) return [from.skip(2), from.unsigned(), from.unsigned()];
    if (kind === 0) from.name();
    return [from.name(), importType(from, anySignature)];
  });
}

/**
 * Reads all but the code of a module whose preamble has been checked. Validation is the engine's job.
 * @param unread the ids of sections whose contents are of no use to the caller
 */
export function readBinary(bytes: Buffer, unread: number[] = []): Binary {
  const binary: Binary = {
    bytes,
    sections: [],
    imports: [],
    exports: new Map(),
    memories: [],
    tables: [],
    segments: [],
    start: undefined,
    usesGc: false,
    custom: new Map(),
    dylink: undefined,
  };
  let types: (Signature | undefined)[] = [];
  const functions: Signature[] = [];

  function nextFunction(from: Cursor): Signature {
    const signature = types[from.unsigned()];
    if (!signature) throw from.malformed("a function without a type");
    functions.push(signature);
    return signature;
  }

  function readExport(from: Cursor): void {
    const entry = { name: from.name(), kind: kindOf(from), index: from.unsigned() };
    const signature = entry.kind === "function" ? functions[entry.index] : undefined;
    binary.exports.set(entry.name, { ...entry, signature });
  }

  for (const { id, header, name, body: from } of sectionsOf(new Cursor(bytes))) {
    if (name !== undefined) {
      if (name === "dylink.0") binary.dylink = dylink(from);
      else if (name === "wasm_nvim") binary.custom.set(name, from.rest());
      continue;
    }
    // A second memory section would otherwise escape the rewrite, were an engine to accept it.
    if (binary.sections.some((section) => section.id === id)) throw from.malformed("a repeated section");
    binary.sections.push({ id, header, start: from.at, end: from.end });
    if (unread.includes(id)) continue;
    if (id === SECTION.type) types = from.list(() => typeGroup(from)).flat();
    else if (id === SECTION.import) {
      binary.imports = from.list(
        (): Import => ({ module: from.name(), name: from.name(), ...importType(from, nextFunction) }),
      );
    } else if (id === SECTION.function) from.list(() => nextFunction(from));
    else if (id === SECTION.table) binary.tables = from.list(() => table(from));
    else if (id === SECTION.memory) binary.memories = from.list(() => limits(from));
    else if (id === SECTION.export) from.list(() => readExport(from));
    else if (id === SECTION.start) binary.start = from.unsigned();
    else if (id === SECTION.data) binary.segments = from.list(() => segment(from)).flat();
  }
  binary.usesGc = types.includes(undefined);
  return binary;
}
