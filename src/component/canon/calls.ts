// Calls across a component's edge, under the canonical ABI.
import type { Callable, CoreItem, Func, Run } from "../link/graph";
import { type FunctionType, Holds, MOST_FLAT, type Resource, tupleOf } from "../types";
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

const coreFunction = (run: Run, item: CoreItem) => item.of(run) as CoreFunction;

function sideOf(run: Run, { instance, encoding, memory, realloc }: Options): Side {
  const found = memory?.of(run);
  const checked = found instanceof WebAssembly.Memory ? found : undefined;
  return new Side(instance, run.handles(instance), encoding, checked, realloc && coreFunction(run, realloc));
}

const paramsOf = ({ params }: FunctionType) => tupleOf(params.map(({ type }) => type));

/** A core function as one that takes and gives values. */
export function lifted(run: Run, item: CoreItem, type: FunctionType, options: Options): Callable {
  const [side, core, params] = [sideOf(run, options), coreFunction(run, item), paramsOf(type)];
  const postReturn = options.postReturn && coreFunction(run, options.postReturn);
  const { result } = type;
  const call: Callable = (args) => {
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
  if (!(params.holds & Holds.BORROW)) return call;
  return (args) => {
    const before = side.handles.borrowed;
    const value = call(args);
    if (side.handles.borrowed > before)
      throw new Error("bad handle: the module kept a resource that it had only borrowed for the call");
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
  const [side, call, params] = [sideOf(run, options), func.bind(run), paramsOf(func.type)];
  const { result } = func.type;
  return (...flat) => {
    const lifter = new Lifter(side);
    const args =
      params.flat.length <= MOST_FLAT
        ? lifter.flat(params, flat, 0)
        : lifter.load(params, (flat[0] as number) >>> 0);
    const value = call(args as unknown[]);
    lifter.endLoans();
    const returned: Core[] = [];
    if (result?.flat.length === 1) lowerFlat(side, result, value, returned);
    else if (result) store(side, result, value, (flat.at(-1) as number) >>> 0);
    return returned[0];
  };
}

export function dropResource(run: Run, resource: Resource, rep: unknown): void {
  const destructor = run.graph.destructors.get(resource);
  if (resource.owner === undefined) run.dropped(resource, rep);
  else if (destructor) coreFunction(run, destructor)(rep as number);
}
