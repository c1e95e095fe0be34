// What reading a component yields: its parts, wired to each other, but with nothing compiled or run.
import type { Headroom } from "../../binary/rewrite";
import type { Binary, Signature } from "../../binary/types";
import type { Handles } from "../canon/handles";
import type { FunctionType, Resource, Type } from "../types";

export type Callable = (args: unknown[]) => unknown;

/** The state of one running copy of the graph. */
export interface Run {
  graph: Graph;
  cores: WebAssembly.Exports[];
  handles(instance: number): Handles;
  supplied(imported: Imported): Callable;
  /** Hears that the guest has dropped one of the host's resources. */
  dropped(resource: Resource, rep: unknown): void;
}

export interface CoreModule {
  binary: Binary;
  compile(headroom: Headroom): WebAssembly.Module;
}

/** A function, memory, table, global or tag of a core instance that has been made by the time it is asked for. */
export interface CoreItem {
  of(run: Run): unknown;
  /** Nothing, unless it is a function. */
  signature(): Signature | undefined;
  /** It is a function of the host's, whose signature the engine does not know. */
  canon?: boolean;
}
export type CoreInstance = (name: string) => CoreItem;

export interface Func {
  kind: "function";
  type: FunctionType;
  bind(run: Run): Callable;
}

export interface Instance {
  kind: "instance";
  items: Map<string, Item>;
}

/** The type of an instance or of a component. */
export interface Shape<Kind = "instance type" | "component type"> {
  kind: Kind;
  /** Checks the exports of an instance, and gives those that the type has. Without one, it makes them up. */
  match(actual: Instance | undefined, args?: Map<string, Item>): Instance;
  /** Whether it names a resource that is defined outside it. */
  usesResource: boolean;
}

/** A module or a component that is `lacking` is an import of that name, which the host cannot supply. */
export type Item =
  | Func
  | Instance
  | Type
  | Resource
  | FunctionType
  | Shape<"instance type">
  | Shape<"component type">
  | { kind: "module"; module: CoreModule | undefined; lacking?: string }
  | { kind: "component"; instantiate(args: Map<string, Item>): Instance; lacking?: string };

/** A function that the component needs from outside. `from` is its interface, unless it has none. */
export interface Imported {
  from: string | undefined;
  name: string;
  type: FunctionType;
}

export interface Graph {
  imports: Map<string, Item>;
  exports: Map<string, Item>;
  imported: Imported[];
  /** The core instances, in the order in which they are made. */
  cores: { module: CoreModule; args: Map<string, CoreInstance> }[];
  /** The interface and the name of each resource that the host defines. */
  resources: Map<Resource, Omit<Imported, "type">>;
  destructors: Map<Resource, CoreItem>;
  custom: Map<string, Buffer>;
}

export const emptyGraph = (): Graph => ({
  imports: new Map(),
  exports: new Map(),
  imported: [],
  cores: [],
  resources: new Map(),
  destructors: new Map(),
  custom: new Map(),
});

/** Errors of this folder are phrases that follow the file's path. */
export const ASYNC =
  "uses WASI 0.3 or the component model's async functions, streams or futures, which are not supported; build it for WASI 0.2, without async";
