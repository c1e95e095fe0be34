// A running copy of a package's JavaScript, in either engine.
import type { Action, ToolOutcome, ToolRequest } from "../../abi/tool";
import type { Surface } from "../contract";

/** The package threw an error, and is whole. */
export class Declined extends Error {}

export interface Realm {
  readonly surface: Surface;
  readonly memoryInUse: number;
  start(): void;
  /** A file that it has read has changed since. */
  isStale(): boolean;
  /** These two and `start` throw `Declined` for what the package throws. After any other error the realm is unusable. */
  invoke(name: string, payload: Buffer): Buffer;
  /** It takes and gives what `Served.act` does. */
  act(order: string, text: string, cwd?: string): string;
  close(): void;
}

const ACTIONS: Action[] = ["format", "lint", "fix", "organize", "describe"];

/** The list goes to the editor, and was made where the package could have changed it. */
export function checkedSurface({ members, actions }: Surface): Surface {
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  return {
    actions: ACTIONS.filter((action) => actions.includes(action)),
    members: members.map(({ name, owner, constant, doc }) => ({
      name: `${name}`,
      owner: text(owner),
      doc: text(doc),
      constant:
        constant && Object.fromEntries(Object.entries(constant).map(([key, value]) => [key, Number(value)])),
    })),
  };
}

export function perform(
  realm: Realm,
  action: Action,
  text: string,
  request: ToolRequest,
  cwd?: string,
): ToolOutcome {
  const answer = realm.act(JSON.stringify([action, request]), text, cwd);
  const end = answer.indexOf("\n");
  const { changed, ...outcome } = JSON.parse(answer.slice(0, end));
  return { ...outcome, text: changed ? answer.slice(end + 1) : undefined };
}
