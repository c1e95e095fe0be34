// Makes a tool of a loaded module, in a worker of the service or in a guest's own.
import type { GuestFunction } from "../../abi/abi";
import type { Action, Tool, ToolOutcome, ToolRequest } from "../../abi/tool";
import { Refusal } from "../../faults/errors";
import type { Runtime } from "../../loader/runtime";
import { type Declared, declaredTool } from "./declared";
import { filterTool } from "./filter";

/** One request to a tool. Without an action, the answer only lists the actions that it has. */
export interface Task {
  action?: Action;
  text: string;
  request: ToolRequest;
  declared: Declared;
}

export interface Done {
  outcome: ToolOutcome;
  actions: Action[];
}

/** A command gets a new instance for each text. */
export const isFilter = ({ program }: Runtime) =>
  program.root.file.binary.exports.has("_start") && !program.root.session.tool;

export function toolOf(runtime: Runtime, declared: Declared, functions: () => GuestFunction[]): Tool {
  if (declared.formatter || declared.linter) return declaredTool(functions(), declared);
  return isFilter(runtime) ? filterTool(runtime) : (runtime.program.root.session.tool?.() ?? {});
}

export function perform(tool: Tool, { action, text, request }: Task): Done {
  const run = action && tool[action];
  if (action && !run) throw new Refusal(`it cannot ${action}`);
  return { outcome: run ? run(text, request) : {}, actions: Object.keys(tool) as Action[] };
}

/** The hidden function by which the editor runs a tool that cannot do without it, such as one with Lua imports. */
export function toolFunction(runtime: Runtime, functions: GuestFunction[]): GuestFunction {
  let tool: Tool | undefined;
  function call(payload: Buffer): Buffer {
    const task = JSON.parse(payload.toString()) as Task;
    tool ??= toolOf(runtime, task.declared, () => functions);
    return Buffer.from(JSON.stringify(perform(tool, task)));
  }
  return { name: "wasm_nvim:tool", params: "bytes", returns: "bytes", hidden: true, call };
}
