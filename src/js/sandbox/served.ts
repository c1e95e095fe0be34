// What a package offers to Lua and to the service. This file, with those that it imports, runs in QuickJS, and for
// `sandbox = false` on Node's own engine, so it uses only what both have.
import type { Action, ToolOutcome, ToolRequest } from "../../abi/tool";
import { Refusal } from "../../faults/errors";
import { type Adapted, toolOf } from "../adapters";
import type { Declared } from "../adapters/format";
import type { Surface } from "../contract";
import type { Namespace } from "./load";
import { membersOf } from "./members";
import { describeThrown } from "./thrown";

export class Served {
  readonly surface: Surface;
  private readonly tool: Adapted | undefined;

  /** `load` gives another script of the package, by a subpath such as "./sync". */
  constructor(namespace: Namespace, declared: Declared, load: (subpath: string) => Promise<Namespace>) {
    this.tool = toolOf(namespace, declared, load);
    this.surface = { members: membersOf(namespace), actions: Object.keys(this.tool ?? {}) as Action[] };
  }

  /** Gives a line of JSON and then the new text, which so crosses without being escaped. */
  async act(order: string, text: string): Promise<string> {
    const [action, request] = JSON.parse(order) as [Action, ToolRequest];
    const { text: result = text, ...rest } = await this.outcomeOf(action, text, request);
    const changed = result !== text;
    return `${JSON.stringify({ ...rest, changed })}\n${changed ? result : ""}`;
  }

  private async outcomeOf(action: Action, text: string, request: ToolRequest): Promise<ToolOutcome> {
    const perform = this.tool?.[action];
    if (!perform) throw new Refusal(`it does not export the functions that the action "${action}" needs`);
    try {
      return await perform(text, request);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      return { error: describeThrown(error) };
    }
  }
}
