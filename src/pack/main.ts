// The entry of dist/pack.js. It is a bundle of its own, so that no other request of the service pays for its libraries.
import { failureOf } from "../faults/failure";
import * as actions from "./actions";
import type { Caller } from "./batch";
import { explainDisk } from "./folders";

/** An error is part of the answer, since one request can have several. */
export async function serve(params: { action: keyof typeof actions }, caller: Caller): Promise<actions.Answer> {
  try {
    return await actions[params.action](params as never, caller);
  } catch (error) {
    return { problems: [failureOf(explainDisk(error))] };
  }
}
