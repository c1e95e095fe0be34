export interface Signature {
  params: string[];
  results: string[];
}

/** In pages for a memory, in entries for a table. */
export interface Limits {
  min: number;
  max: number | undefined;
  shared: boolean;
  wide: boolean;
}

/** A memory or table that the module defines, with the place of its limits in the file. */
export interface Defined extends Limits {
  start: number;
  end: number;
}

export const KINDS = ["function", "table", "memory", "global", "tag"] as const;

/** `encoded` is the type of a table's elements, or of a tag, as the file has it. */
export type ImportType =
  | { kind: "function"; signature: Signature }
  | { kind: "table"; encoded: Buffer; limits: Limits }
  | { kind: "memory"; limits: Limits }
  | { kind: "global"; type: string; mutable: boolean }
  | { kind: "tag"; encoded: Buffer };

export type Import = { module: string; name: string } & ImportType;
export type FunctionImport = Extract<Import, { kind: "function" }>;

export interface Export {
  name: string;
  kind: ImportType["kind"];
  index: number;
  /** Of a function. */
  signature?: Signature;
}

/** An active data segment of the first memory. A relative one lies that far above `__memory_base`. */
export interface Segment {
  offset: number;
  size: number;
  relative: boolean;
}

export interface Section {
  id: number;
  /** Where its id is. */
  header: number;
  start: number;
  end: number;
}

/** What a module's file says, including all that the JavaScript API hides. */
export interface Binary {
  bytes: Buffer;
  sections: Section[];
  imports: Import[];
  exports: Map<string, Export>;
  memories: Defined[];
  tables: Defined[];
  segments: Segment[];
  start: number | undefined;
  /** It has a struct or an array type. */
  usesGc: boolean;
  custom: Map<string, Buffer>;
  /** The room that a shared library asks its loader for. */
  dylink: { memorySize: number; memoryAlign: number; tableSize: number } | undefined;
}

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  code: 10,
  data: 11,
  tag: 13,
} as const;

export function formatSignature({ params, results }: Signature): string {
  const returned = results.length === 1 ? results[0] : `(${results.join(", ")})`;
  return `(${params.join(", ")})${results.length > 0 ? ` -> ${returned}` : ""}`;
}

export function formatImport(entry: Import): string {
  const name = `${entry.module}.${entry.name}`;
  if (entry.kind === "function") return name + formatSignature(entry.signature);
  return `${name} (${entry.kind === "global" ? `global ${entry.type}` : entry.kind})`;
}
