// The guest as glue sees it. The host has instantiated it already, with imports that lead to `serve`.
import { type Layout, NULL_REF, SLOT, UNDEFINED_REF } from "../contract";
import { guestBuffer } from "./memory";
import { floats, host, integers } from "./natives";

type Callable = (...args: unknown[]) => unknown;
export type Imports = Record<string, Record<string, unknown> | undefined>;

const FIRST = SLOT.values;
const refs = new Map<number, unknown>();
let nextRef = UNDEFINED_REF + 1;
let sweptAt = nextRef;
/** What an import threw, while the guest's frames unwind. */
let thrown: unknown;
let served: { run: Callable; params: string[]; results: string[] }[] | undefined;

function indexOf(value: unknown): number {
  if (value === null) return NULL_REF;
  if (value === undefined) return UNDEFINED_REF;
  refs.set(nextRef, value);
  return nextRef++;
}

const valueAt = (index: number) => (index === NULL_REF ? null : refs.get(index));

/** Forgets the references that the guest has let go of. None of its frames may be running. */
export function sweep(): void {
  if (nextRef === sweptAt) return;
  const live = new Set(new Uint32Array(host.liveRefs()));
  for (const index of refs.keys()) if (!live.has(index)) refs.delete(index);
  if (nextRef > 2 ** 31) nextRef = 2 ** 30;
  sweptAt = nextRef;
}

function put(types: string[], values: unknown[]): void {
  for (let index = 0; index < types.length; index++) {
    const type = types[index];
    const value = values[index];
    if (type === "i64") integers[FIRST + index] = BigInt(value as bigint);
    else floats[FIRST + index] = type === "externref" ? indexOf(value) : (value as number);
  }
}

function take(type: string, index: number): unknown {
  if (type === "i64") return integers[FIRST + index];
  const value = floats[FIRST + index] as number;
  return type === "externref" ? valueAt(value) : value;
}

function rethrow(): never {
  const error = thrown;
  thrown = undefined;
  throw error;
}

function functionAt(index: number, params: string[], results: string[]): Callable {
  const [only] = results;
  return (...args) => {
    put(params, args);
    host.call(index);
    if (floats[SLOT.threw]) rethrow();
    return results.length > 1 ? results.map(take) : only && take(only, 0);
  };
}

function tableAt(table: number): object {
  const indirect =
    (entry: number) =>
    (...args: number[]) => {
      floats.set(args, FIRST);
      const result = host.callIndirect(table, entry, args.length);
      return floats[SLOT.threw] ? rethrow() : result;
    };
  return {
    get(entry: number) {
      const index = host.tableGet(table, entry);
      return Number.isNaN(index) ? indirect(entry) : valueAt(index);
    },
    set: (entry: number, value: unknown) => host.tableSet(table, entry, indexOf(value)),
    grow: (count: number) => host.tableGrow(table, count),
    get length() {
      return host.tableGrow(table, 0);
    },
  };
}

export class Memory {
  readonly buffer = guestBuffer;
}

export function exportsOf({ exports }: Layout): Record<string, unknown> {
  const entries = exports.map(({ name, kind, signature }, index) => {
    if (signature) return [name, functionAt(index, signature.params, signature.results)];
    if (kind === "table") return [name, tableAt(index)];
    if (kind === "memory") return [name, new Memory()];
    return [name, Object.defineProperty({}, "value", { get: () => host.globalValue(index) })];
  });
  return Object.fromEntries(entries);
}

export const isLinked = () => served !== undefined;

export function link(layout: Layout, imports: Imports): void {
  served = layout.imports.map(({ module, name, signature }) => {
    const run = imports[module]?.[name];
    if (typeof run !== "function") throw new Error(`it has no function for the import ${module}.${name}`);
    return { run: run as Callable, ...signature };
  });
}

/** Runs the import that the guest has called. */
export function serve(): void {
  try {
    const entry = served?.[floats[SLOT.index] as number];
    if (!entry) throw new Error("the guest called an import before the glue gave it any");
    const { run, params, results } = entry;
    const result = run(...params.map(take));
    if (results.length > 0) put(results, results.length > 1 ? (result as unknown[]) : [result]);
    floats[SLOT.threw] = 0;
  } catch (error) {
    thrown = error;
    floats[SLOT.threw] = 1;
  }
}
