// Makes a tool of a package's exports, which are recognised by their shape. This folder runs beside the package's
// own JavaScript, so it imports nothing of Node.
import type { Action, ToolOutcome, ToolRequest } from "../../abi/tool";
import type { Namespace } from "../sandbox/load";
import { biomeOf } from "./biome";
import { clangFormatOf } from "./clang-format";
import { type Declared, formatterOf } from "./format";
import { harperOf } from "./harper";
import { markdownlintOf } from "./markdownlint";
import { prettierOf } from "./prettier";
import { prismaOf } from "./prisma";
import { ruffOf } from "./ruff";
import { tombiOf } from "./tombi";

/** A `Tool` whose actions may be asynchronous. */
export type Adapted = Partial<
  Record<Action, (text: string, request: ToolRequest) => ToolOutcome | Promise<ToolOutcome>>
>;

/** @param load gives another script of the package, by a subpath such as "./sync" */
export function toolOf(
  namespace: Namespace,
  declared: Declared,
  load: (subpath: string) => Promise<Namespace>,
): Adapted | undefined {
  return (
    ruffOf(namespace) ??
    biomeOf(namespace) ??
    harperOf(namespace) ??
    tombiOf(namespace) ??
    prismaOf(namespace) ??
    prettierOf(namespace) ??
    clangFormatOf(namespace) ??
    markdownlintOf(namespace, load) ??
    formatterOf(namespace, declared)
  );
}
