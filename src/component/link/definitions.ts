// Reads the definitions of value types and function types.
import type { Cursor } from "../../binary/cursor";
import * as wit from "../types";
import { ASYNC, type Item } from "./graph";
import { checkDistinct, readLabel } from "./names";

const PRIMITIVES = Object.keys(wit.PRIMITIVES) as wit.Primitive[];
/** Those written in place can share these. One that is defined may get a name, so it needs its own. */
const UNNAMED = PRIMITIVES.map(wit.primitive);
const ERROR_CONTEXT = 0x64;

function primitive(code: number, from: Cursor): wit.Type {
  if (code === ERROR_CONTEXT) throw new Error(ASYNC);
  const kind = PRIMITIVES[0x7f - code];
  if (!kind) throw from.malformed(`the unknown type 0x${code.toString(16)}`);
  return wit.primitive(kind);
}

/** @param typeAt gives an earlier type by its index */
export function readDefinition(from: Cursor, typeAt: (index: number) => Item): wit.Type | wit.FunctionType {
  function type(): wit.Type {
    const index = from.signed();
    if (index < 0) return UNNAMED[-1 - index] ?? primitive(index + 0x80, from);
    const item = typeAt(index);
    if (!("flat" in item)) throw from.malformed(`a ${item.kind} in the place of a value's type`);
    return item;
  }
  function some<T>(items: T[]): T[] {
    if (items.length === 0) throw from.malformed("an empty type");
    return items;
  }
  function members<T>(rest: () => T): wit.Member<T>[] {
    const items = from.list(() => ({ name: readLabel(from), type: rest() }));
    checkDistinct(items, from);
    return items;
  }
  const maybe = () => (from.choice(2) === 0 ? undefined : type());
  const nothing = () => undefined;

  const code = from.byte();
  switch (code) {
    case 0x72:
      return wit.fieldsOf("record", some(members(type)));
    case 0x6f:
      return wit.tupleOf(some(from.list(type)));
    case 0x71:
      return wit.casesOf(
        "variant",
        some(
          members(() => {
            const payload = maybe();
            // Early versions let a case refine another.
            if (from.choice(2) !== 0) from.unsigned();
            return payload;
          }),
        ),
      );
    case 0x6d:
      return wit.casesOf("enum", some(members(nothing)));
    case 0x6b:
      return wit.casesOf("option", [
        { name: "none", type: undefined },
        { name: "some", type: type() },
      ]);
    case 0x6a:
      return wit.casesOf("result", [
        { name: "ok", type: maybe() },
        { name: "err", type: maybe() },
      ]);
    case 0x70:
      return wit.listOf(type());
    case 0x67:
      return wit.fixedListOf(type(), from.unsigned());
    case 0x63:
      return { ...wit.listOf(wit.tupleOf([type(), type()])), written: "map" };
    case 0x6e:
      return wit.flagsOf(some(members(nothing)).map(({ name }) => name));
    case 0x69:
    case 0x68: {
      const resource = typeAt(from.unsigned());
      if (resource.kind !== "resource") throw from.malformed(`a ${resource.kind} in the place of a resource`);
      return wit.handleOf(code === 0x69 ? "own" : "borrow", resource);
    }
    case 0x40: {
      const params = members(type);
      const result = from.choice(2) === 0 ? type() : undefined;
      if (!result && from.byte() !== 0)
        throw new Error("has named results, which WIT has dropped; build it again");
      if (result && result.holds & wit.Holds.BORROW) throw from.malformed("a function that returns a borrow");
      return { kind: "func", params, result };
    }
    case 0x3e:
    case 0x43:
    case 0x65:
    case 0x66:
      throw new Error(ASYNC);
    default:
      return primitive(code, from);
  }
}
