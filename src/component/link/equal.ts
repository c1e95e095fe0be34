import type { Member, Type } from "../types";
import type { Item } from "./graph";

function sameMembers(ours: Member<Type | undefined>[], theirs: Member<Type | undefined>[]): boolean {
  return (
    ours.length === theirs.length &&
    ours.every(({ name, type }, index) => name === theirs[index]?.name && sameType(type, theirs[index].type))
  );
}

/** Types are the same if they have the same structure, whatever their names. A resource is only itself. */
export function sameType(ours: Item | undefined, theirs: Item | undefined): boolean {
  if (ours === theirs) return true;
  if (!ours || !theirs || ours.kind !== theirs.kind || ours.kind === "resource") return false;
  if ("flat" in ours && ours.written !== (theirs as Type).written) return false;
  switch (ours.kind) {
    case "func": {
      const { params, result } = theirs as typeof ours;
      return sameMembers(ours.params, params) && sameType(ours.result, result);
    }
    case "record":
    case "tuple":
      return sameMembers(ours.fields, (theirs as typeof ours).fields);
    case "variant":
    case "enum":
    case "option":
    case "result":
      return sameMembers(ours.cases, (theirs as typeof ours).cases);
    case "flags":
      return ours.names.join() === (theirs as typeof ours).names.join();
    case "list":
      return sameType(ours.element, (theirs as typeof ours).element);
    case "own":
    case "borrow":
      return ours.resource === (theirs as typeof ours).resource;
    default:
      // Primitives. The type of an instance or a component is checked where something is given for it.
      return true;
  }
}
