// Calls across a component's edge, under the canonical ABI.
import type { Callable, CoreItem, Func, Run } from "../link/graph";
import { type FunctionType, fieldsOf, MOST_FLAT, type Resource } from "../types";
import { Lifter } from "./lift";
import { lowerFlat, store } from "./lower";
import { type Core, type CoreFunction, type Encoding, Side } from "./side";

export interface Options {
  instance: number;
  encoding: Encoding;
  memory?: CoreItem;
  realloc?: CoreItem;
  postReturn?: CoreItem;
}

function coreFunction(run: Run, item: CoreItem): CoreFunction {
  const found = item(run);
  if (typeof found !== "function") throw new Error("the component names a core function that is not there");
  return found as CoreFunction;
}

function sideOf(run: Run, { instance, encoding, memory, realloc }: Options): Side {
  const found = memory?.(run);
  const checked = found instanceof WebAssembly.Memory ? found : undefined;
  return new Side(instance, run.handles(instance), encoding, checked, realloc && coreFunction(run, realloc));
}

const tupleOf = ({ params }: FunctionType) =>
  fieldsOf(
    "tuple",
    params.map(({ type }, index) => ({ name: `${index}`, type })),
  );

/** A core function as one that takes and gives values. */
export function lifted(run: Run, item: CoreItem, type: FunctionType, options: Options): Callable {
  const [side, core, params] = [sideOf(run, options), coreFunction(run, item), tupleOf(type)];
  const postReturn = options.postReturn && coreFunction(run, options.postReturn);
  const { result } = type;
  return (args) => {
    const flat: Core[] = [];
    if (params.flat.length <= MOST_FLAT) lowerFlat(side, params, args, flat);
    else {
      flat.push(side.allocate(params.size, params.align));
      store(side, params, args, flat[0] as number);
    }
    const returned = core(...flat) as Core;
    let value: unknown;
    if (result?.flat.length === 1) value = new Lifter(side).flat(result, [returned], 0);
    else if (result) value = new Lifter(side).load(result, (returned as number) >>> 0);
    postReturn?.(returned);
    return value;
  };
}

/** A function that takes and gives values, as an import of a core module. */
export function lowered(run: Run, func: Func, options: Options): CoreFunction {
  // Of the hundreds that a runtime imports, it calls a few.
  let made: CoreFunction | undefined;
  return (...flat) => {
    made ??= lower(run, func, options);
    return made(...flat);
  };
}

function lower(run: Run, func: Func, options: Options): CoreFunction {
  const [side, call, params] = [sideOf(run, options), func.bind(run), tupleOf(func.type)];
  const { result } = func.type;
  return (...flat) => {
    const lifter = new Lifter(side);
    const args =
      params.flat.length <= MOST_FLAT
        ? lifter.flat(params, flat, 0)
        : lifter.load(params, (flat[0] as number) >>> 0);
    const value = call(args as unknown[]);
    const returned: Core[] = [];
    if (result?.flat.length === 1) lowerFlat(side, result, value, returned);
    else if (result) store(side, result, value, (flat.at(-1) as number) >>> 0);
    return returned[0];
  };
}

/** What stands for one of the host's resources has a `drop`, if it holds anything that must be given back. */
export function dropResource(run: Run, resource: Resource, rep: unknown): void {
  const destructor = run.graph.destructors.get(resource);
  if (resource.owner === undefined) (rep as { drop?(): void }).drop?.();
  else if (destructor) coreFunction(run, destructor)(rep as number);
}
