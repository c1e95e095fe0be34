// A wrapper's wrap.info: its methods, and the types that say how Lua's values are to be packed.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode } from "@msgpack/msgpack";
import { messageOf } from "../../faults/errors";

/** An argument, a property or an item. At most one of `array`, `map` and `object` is set. */
export interface Typed {
  name?: string;
  type?: string;
  array?: { item?: Typed } & Typed;
  map?: { key?: Typed; value?: Typed };
  object?: { type?: string };
}

export interface Method {
  name: string;
  comment?: string;
  arguments?: Typed[];
}

interface ObjectType {
  type?: string;
  properties?: Typed[];
}

export interface Manifest {
  methods: Method[];
  /** The properties of each object type, by its name. */
  objects: Map<string | undefined, Typed[]>;
  env: Typed[];
}

interface Abi {
  moduleType?: { methods?: Method[] };
  objectTypes?: ObjectType[];
  importedObjectTypes?: ObjectType[];
  envType?: ObjectType;
}

/** Undefined if there is no wrap.info beside the module. */
export function readManifest(modulePath: string): Manifest | undefined {
  const path = join(dirname(modulePath), "wrap.info");
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    const { abi } = decode(readFileSync(path)) as { abi: Abi };
    const objects = [...(abi.objectTypes ?? []), ...(abi.importedObjectTypes ?? [])];
    return {
      methods: (abi.moduleType?.methods ?? []).filter(({ name }) => typeof name === "string"),
      objects: new Map(objects.map(({ type, properties }) => [type, properties ?? []])),
      env: abi.envType?.properties ?? [],
    };
  } catch (error) {
    throw new Error(`${path} is not a Polywrap manifest (${messageOf(error)}); build it again, or remove it`);
  }
}
