// The entry of dist/pack.js. It is a bundle of its own, so that no other request of the service pays for its libraries.
import { failureOf } from "../faults/failure";
import { type Answer, add, applyUpdates, check, del, findUpdates } from "./actions";
import type { Caller } from "./batch";
import { explainDisk } from "./folders";

const ACTIONS = { check, add, findUpdates, applyUpdates, del };

/** An error is part of the answer, since one request can have several. */
export async function serve(params: { action: keyof typeof ACTIONS }, caller: Caller): Promise<Answer> {
  try {
    return await ACTIONS[params.action](params as never, caller);
  } catch (error) {
    return { problems: [failureOf(explainDisk(error))] };
  }
}
