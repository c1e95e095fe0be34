// Reads the definitions that join core functions to a component's.
import type { Cursor } from "../../binary/cursor";
import type { Signature } from "../../binary/types";
import { uncatchable } from "../../faults/uncatchable";
import { dropResource, lifted, lowered, type Options } from "../canon/calls";
import { ASYNC, type CoreItem, type Run } from "./graph";
import { type Scope, Sort } from "./scope";
import { checkSignature, coreSignature } from "./signatures";

const ENCODINGS = ["utf8", "utf16", "latin1+utf16"] as const;
const Code = { LIFT: 0, LOWER: 1, NEW: 2, DROP: 3, REP: 4 } as const;

function readOptions(from: Cursor, scope: Scope, instance: number): Options {
  const options: Partial<Options> = {};
  function set<K extends keyof Options>(key: K, value: Options[K]): void {
    if (options[key]) throw from.malformed(`the option ${key} twice`);
    options[key] = value;
  }
  from.list(() => {
    const code = from.byte();
    if (code === 3) set("memory", scope.read<CoreItem>(Sort.coreMemory, from));
    else if (code === 4) set("realloc", scope.read<CoreItem>(Sort.coreFunc, from));
    else if (code === 5) set("postReturn", scope.read<CoreItem>(Sort.coreFunc, from));
    else if (code === 6 || code === 7) throw new Error(ASYNC);
    else if (code > 7) throw from.malformed(`the unknown option ${code}`);
    else set("encoding", ENCODINGS[code] as Options["encoding"]);
  });
  return { instance, encoding: "utf8", ...options };
}

/** @param instance the number of the component instance that it stands in */
export function readCanon(from: Cursor, scope: Scope, instance: number): void {
  const addCore = (signature: Signature, make: (run: Run) => (...args: never[]) => unknown) =>
    scope.add(Sort.coreFunc, {
      of: (run) => uncatchable(make(run)),
      signature: () => signature,
      canon: true,
    });
  const code = from.byte();
  if (code > Code.REP) throw new Error(ASYNC);
  if (code <= Code.LOWER) from.choice(1);
  if (code === Code.LIFT) {
    const core = scope.read<CoreItem>(Sort.coreFunc, from);
    const options = readOptions(from, scope, instance);
    const type = scope.expect(Sort.type, "func", from);
    checkSignature(core, coreSignature("lift", type, options, from), "a lifted function", from);
    scope.add(Sort.func, { kind: "function", type, bind: (run) => lifted(run, core, type, options) });
  } else if (code === Code.LOWER) {
    const func = scope.expect(Sort.func, "function", from);
    const options = readOptions(from, scope, instance);
    addCore(coreSignature("lower", func.type, options, from), (run) => lowered(run, func, options));
  } else {
    const resource = scope.expect(Sort.type, "resource", from);
    if (code !== Code.DROP && resource.owner !== instance)
      throw from.malformed("a look inside another's resource");
    addCore({ params: ["i32"], results: code === Code.DROP ? [] : ["i32"] }, (run) => {
      const handles = run.handles(instance);
      if (code === Code.NEW) return (rep: number) => handles.add(resource, rep, true);
      if (code === Code.REP) return (handle: number) => handles.get(resource, handle).rep;
      return (handle: number) => {
        const { rep, own } = handles.remove(resource, handle);
        if (own) dropResource(run, resource, rep);
      };
    });
  }
}
