// The host calls core functions from JavaScript, which converts any arguments without a word. So what the engine
// would check between two core modules is checked here between a core function and its WIT type.
import type { Cursor } from "../../binary/cursor";
import { readBinary } from "../../binary/read";
import { type Export, formatSignature, SECTION, type Signature } from "../../binary/types";
import type { Options } from "../canon/calls";
import { type FunctionType, Holds, MOST_FLAT, tupleOf } from "../types";
import type { CoreItem, CoreModule } from "./graph";

const REALLOC: Signature = { params: ["i32", "i32", "i32", "i32"], results: ["i32"] };

const exportsRead = new WeakMap<CoreModule, Map<string, Export>>();

/** A component's modules are first read without their exports, as only a few have any that are lifted. */
export function exportOf(module: CoreModule, name: string): Export | undefined {
  const exports = exportsRead.get(module) ?? readBinary(module.binary.bytes, [SECTION.data]).exports;
  exportsRead.set(module, exports);
  return exports.get(name);
}

export function checkSignature(item: CoreItem, wanted: Signature, role: string, from: Cursor): void {
  const found = item.signature();
  if (!found || formatSignature(found) !== formatSignature(wanted)) {
    const actual = found ? formatSignature(found) : "no function";
    throw from.malformed(`${role} must be ${formatSignature(wanted)}, but is ${actual},`);
  }
}

/** Checks the options of a `canon lift` or `canon lower`, and gives the signature of its core function. */
export function coreSignature(
  direction: "lift" | "lower",
  { params, result }: FunctionType,
  { memory, realloc, postReturn }: Options,
  from: Cursor,
): Signature {
  const all = tupleOf(params.map(({ type }) => type));
  const [spills, returnsPointer] = [all.flat.length > MOST_FLAT, (result?.flat.length ?? 0) > 1];
  const signature: Signature = { params: spills ? ["i32"] : [...all.flat], results: result?.flat ?? [] };
  if (returnsPointer && direction === "lift") signature.results = ["i32"];
  else if (returnsPointer) [signature.params, signature.results] = [[...signature.params, "i32"], []];

  const paramsInMemory = spills || all.holds & Holds.POINTER;
  const allocates = direction === "lift" ? paramsInMemory : (result?.holds ?? 0) & Holds.POINTER;
  if (!memory && (paramsInMemory || returnsPointer || realloc))
    throw from.malformed("a function that needs a memory and names none");
  if (!realloc && allocates) throw from.malformed("a function that needs a realloc and names none");
  if (realloc) checkSignature(realloc, REALLOC, "a realloc", from);
  if (postReturn && direction === "lower") throw from.malformed("a post-return for an import");
  if (postReturn)
    checkSignature(postReturn, { params: signature.results, results: [] }, "a post-return", from);
  return signature;
}
