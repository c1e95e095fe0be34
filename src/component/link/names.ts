// Names become keys of Lua tables, and text in reports and annotations, so each is checked.
import type { Cursor } from "../../binary/cursor";
import { ASYNC } from "./graph";

const LABEL = /^[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*$/;
/** A label, a resource's function, or an interface such as wasi:io/poll@0.2.0. */
const NAME =
  /^(\[constructor\][A-Za-z][A-Za-z0-9-]*|\[(method|static)\][A-Za-z][A-Za-z0-9-]*\.[A-Za-z][A-Za-z0-9-]*|[A-Za-z][A-Za-z0-9-]*((:[A-Za-z0-9-]+)+(\/[A-Za-z][A-Za-z0-9-]*)+(@[A-Za-z0-9.+-]+)?)?)$/;

function checked(name: string, shape: RegExp, from: Cursor): string {
  if (name.startsWith("[async")) throw new Error(ASYNC);
  if (name.length > 1000 || !shape.test(name))
    throw from.malformed(`${JSON.stringify(name.slice(0, 60))}, which is no WIT name,`);
  return name;
}

/** The name of a field, a case or a parameter. */
export const readLabel = (from: Cursor): string => checked(from.name(), LABEL, from);

/** The name of an import or an export. */
export function readName(from: Cursor): string {
  const form = from.choice(3);
  const name = checked(from.name(), NAME, from);
  if (form === 2) from.list(() => [from.byte(), from.name()]);
  return name;
}

const twice = (name: string, from: Cursor) =>
  from.malformed(`the name ${JSON.stringify(name.slice(0, 60))} twice`);

/** One of two members of the same name would be given the other's value. */
export function checkDistinct(members: { name: string }[], from: Cursor): void {
  const seen = new Map<string, true>();
  for (const { name } of members) addOnce(seen, name.toLowerCase(), true, from);
}

export function addOnce<T>(items: Map<string, T>, name: string, item: T, from: Cursor): void {
  if (items.has(name)) throw twice(name, from);
  items.set(name, item);
}

/** Reads a list of named items. */
export function readNamed<T>(from: Cursor, name: () => string, item: () => T): Map<string, T> {
  const items = new Map<string, T>();
  from.list(() => addOnce(items, name(), item(), from));
  return items;
}
