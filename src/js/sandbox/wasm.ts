// The global WebAssembly, whose objects lie in the host.
import type { Compiled } from "../contract";
import { bufferOf, WasmBuffer } from "./memory";
import { host } from "./natives";

export type Imports = Record<string, Record<string, unknown> | undefined>;
type Exports = Record<string, unknown>;
type Source = Parameters<typeof bufferOf>[0];

/** The module that the host has instantiated already, if the scripts are its glue. */
let guest: { compiled: Compiled; exports: Exports; linked: boolean } | undefined;

class HostObject {
  readonly id: number;

  /** A number stands for an object that exists. */
  constructor(kind: string, descriptor: object | number, value?: unknown) {
    this.id =
      typeof descriptor === "number" ? descriptor : host.create(kind, JSON.stringify(descriptor), value);
  }
}

class Memory extends HostObject {
  readonly buffer = new WasmBuffer(this.id);

  constructor(descriptor: object | number) {
    super("Memory", descriptor);
  }

  grow(pages: number): number {
    return host.grow(this.id, pages);
  }
}

class Table extends HostObject {
  constructor(descriptor: object | number) {
    super("Table", descriptor);
  }

  get length(): number {
    return host.size(this.id);
  }

  get(index: number): unknown {
    return host.get(this.id, index);
  }

  set(index: number, value: unknown): void {
    host.set(this.id, index, value);
  }

  grow(count: number): number {
    return host.grow(this.id, count);
  }
}

class Global extends HostObject {
  constructor(descriptor: object | number, value?: unknown) {
    super("Global", descriptor, value);
  }

  get value(): unknown {
    return host.get(this.id, 0);
  }

  set value(value: unknown) {
    host.set(this.id, 0, value);
  }

  override valueOf(): unknown {
    return this.value;
  }
}

class Tag extends HostObject {
  constructor(descriptor: object | number) {
    super("Tag", descriptor);
  }
}

const KINDS: Record<string, new (id: number) => object> = {
  memory: Memory,
  table: Table,
  global: Global,
  tag: Tag,
};

const errorClass = (name: string) =>
  class extends Error {
    override name = name;
  };
const LinkError = errorClass("LinkError");

export class Module {
  readonly compiled: Compiled;

  constructor(bytes?: Source) {
    this.compiled = guest?.compiled ?? JSON.parse(host.compile(bufferOf(bytes as Source)));
  }

  static imports = (module: Module) => module.compiled.imports;
  static exports = (module: Module) => module.compiled.exports;
  static customSections = () => [];
}

function exportsOf(instance: number, { exports }: Compiled): Exports {
  const entries = exports.map(({ name, kind }) => {
    const found = host.exported(instance, name);
    return [name, KINDS[kind] ? new KINDS[kind](found as number) : found];
  });
  return Object.fromEntries(entries);
}

export function link({ id, imports }: Compiled, given: Imports): void {
  for (const [index, { module, name, kind }] of imports.entries()) {
    if (kind === "supplied") continue;
    const value = given[module]?.[name];
    if (kind === "function" ? typeof value !== "function" : value === undefined)
      throw new LinkError(`it has no ${kind} for the import ${module}.${name}`);
    host.bind(id, index, value instanceof HostObject ? value.id : value, value instanceof HostObject);
  }
  if (guest) guest.linked = true;
}

class Instance {
  readonly exports: Exports;

  constructor(module: Module, imports: Imports = {}) {
    const compiled = guest?.compiled ?? module.compiled;
    link(compiled, imports);
    this.exports = guest?.exports ?? exportsOf(host.instantiate(compiled.id), compiled);
  }
}

/** From now on every module and every instance is this one. Gives its exports. */
export function adopt(compiled: Compiled): Exports {
  guest = { compiled, exports: exportsOf(compiled.id, compiled), linked: false };
  return guest.exports;
}

export const isLinked = () => guest?.linked === true;

async function instantiate(source: Module | Source, imports?: Imports) {
  const module = source instanceof Module ? source : new Module(source);
  const instance = new Instance(module, imports);
  return source instanceof Module ? instance : { instance, module };
}

function validate(bytes: Source): boolean {
  try {
    return new Module(bytes) instanceof Module;
  } catch {
    return false;
  }
}

const compile = async (bytes: Source) => new Module(bytes);
/** A guest's glue may pass a `fetch` that has failed. */
const bodyOf = async (response: Promise<Response>) =>
  guest ? new ArrayBuffer(0) : (await response).arrayBuffer();

export const WebAssembly = {
  Module,
  Instance,
  Memory,
  Table,
  Global,
  Tag,
  validate,
  compile,
  instantiate,
  compileStreaming: async (response: Promise<Response>) => compile(await bodyOf(response)),
  instantiateStreaming: async (response: Promise<Response>, imports: Imports) =>
    instantiate(await bodyOf(response), imports),
  CompileError: errorClass("CompileError"),
  LinkError,
  RuntimeError: errorClass("RuntimeError"),
  Exception: errorClass("Exception"),
};
