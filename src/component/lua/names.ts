// Where a component's functions stand in Lua.
import type { Func, Graph, Imported, Item } from "../link/graph";
import { handleOf, type Resource } from "../types";
import { partsOf } from "../wit";

export const snake = (name: string) => name.replaceAll("-", "_");

export interface Exported {
  /** Its table, such as `shapes` or `shapes.circle`. */
  owner: string | undefined;
  /** With its owner before it. */
  name: string;
  /** Its name as a method, if it is one. */
  method: string | undefined;
  func: Func;
}

/** An interface goes by its last word, or, where that is taken, by its package too, and then by its version. */
function tableNames(names: string[]): string[] {
  const forms = names.map((name) => {
    const unversioned = name.replace(/@.*/, "");
    return [unversioned.replace(/.*\//, ""), unversioned, name].map((form) => form.replace(/\W/g, "_"));
  });
  return forms.map(
    (own) =>
      own.find((form, at) => forms.every((other) => other === own || other[at] !== form)) ?? `${own[2]}`,
  );
}

export function exportedFunctions(exports: [string, Item][]): Exported[] {
  const tables = tableNames(exports.map(([name]) => name));
  return exports.flatMap(([outer, item], index) =>
    [...(item.kind === "instance" ? item.items : [[outer, item] as const])].flatMap(([name, func]) => {
      if (func.kind !== "function") return [];
      const { role, resource, own } = partsOf(name);
      const path = [item.kind === "instance" ? tables[index] : undefined, resource && snake(resource)];
      const owner = path.filter(Boolean).join(".") || undefined;
      const method = role === "method" ? snake(own) : undefined;
      return { owner, name: (owner ? `${owner}.` : "") + snake(own), method, func };
    }),
  );
}

/** The two keys under which the `imports` option has it. */
export function importKeys({ from, name }: Imported): { module: string; name: string } {
  const { resource, own } = partsOf(name);
  return { module: from?.replace(/@.*/, "") ?? "$root", name: snake(resource ? `${resource}.${own}` : own) };
}

/** The optional import `["file.drop"]`. A resource that has a function of that name keeps it, and has no other. */
export function destructorOf({ resources, imported }: Graph, resource: Resource): Imported | undefined {
  const { from, name } = resources.get(resource) ?? {};
  const taken = [`[method]${name}.drop`, `[static]${name}.drop`];
  if (!name || imported.some((other) => other.from === from && taken.includes(other.name))) return undefined;
  const params = [{ name: "self", type: handleOf("own", resource) }];
  return { from, name: `[static]${name}.drop`, type: { kind: "func", params, result: undefined } };
}
