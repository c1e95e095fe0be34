// Makes a tool of a package's exports, which are recognised by their shape. This folder runs beside the package's
// own JavaScript, so it imports nothing of Node.
import type { Action, ToolOutcome, ToolRequest } from "../../abi/tool";
import type { Namespace } from "../sandbox/load";
import { biomeOf } from "./biome";
import { type Declared, formatterOf } from "./format";
import { harperOf } from "./harper";
import { ruffOf } from "./ruff";
import { tombiOf } from "./tombi";

/** A `Tool` whose actions may be asynchronous. */
export type Adapted = Partial<
  Record<Action, (text: string, request: ToolRequest) => ToolOutcome | Promise<ToolOutcome>>
>;

export function toolOf(namespace: Namespace, declared: Declared): Adapted | undefined {
  return (
    ruffOf(namespace) ??
    biomeOf(namespace) ??
    harperOf(namespace) ??
    tombiOf(namespace) ??
    formatterOf(namespace, declared)
  );
}
