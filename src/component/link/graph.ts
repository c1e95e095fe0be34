// What reading a component yields: its parts, wired to each other, but with nothing compiled or run.
import type { Headroom } from "../../binary/rewrite";
import type { Binary } from "../../binary/types";
import type { Handles } from "../canon/handles";
import type { FunctionType, Resource, Type } from "../types";

export type Callable = (args: unknown[]) => unknown;

/** The state of one running copy of the graph. */
export interface Run {
  graph: Graph;
  cores: WebAssembly.Exports[];
  handles(instance: number): Handles;
  supplied(imported: Imported): Callable;
}

export interface CoreModule {
  binary: Binary;
  compile(headroom: Headroom): WebAssembly.Module;
}

/** A function, memory, table, global or tag of a core instance that has been made by the time it is asked for. */
export type CoreItem = (run: Run) => unknown;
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

export type Item =
  | Func
  | Instance
  | Type
  | Resource
  | FunctionType
  | { kind: "module"; module: CoreModule }
  | { kind: "component"; instantiate(args: Map<string, Item>): Instance }
  /** A type that linking has no use for. */
  | { kind: "ignored" };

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
  destructors: Map<Resource, CoreItem>;
  custom: Map<string, Buffer>;
}

/** Errors of this folder are phrases that follow the file's path. */
export const ASYNC =
  "uses WASI 0.3 or the component model's async functions, streams or futures, which are not supported; build it for WASI 0.2, without async";
