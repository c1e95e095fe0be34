import type { MessagePort } from "node:worker_threads";
import type { Services } from "../abi/services";
import { blockingHttp } from "./blocking";
import { Waits } from "./client";

/**
 * The services of a worker that need no editor. Its parent must have an event loop, and hand the message that has
 * the key `waits` to `serveWaits` of server.ts.
 */
export function waitingServices(
  parent: MessagePort,
  doorbell?: Int32Array,
): Required<Omit<Services, "editor">> {
  const waits = new Waits(parent, doorbell);
  return { waits, http: (request, policy) => blockingHttp(waits, request, policy) };
}
