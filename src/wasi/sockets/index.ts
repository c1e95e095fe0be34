// The guest's side of all sockets. It is a bundle of its own, which only a module that imports a socket call loads.
import { netPolicy } from "../../net/policy";
import type { Waits } from "../../waits/client";
import type { Calls, Context } from "../context";
import { isErrno } from "../errno";
import type { NetOptions } from "../options";
import { finish } from "../waiting";
import { openListeners, socketCalls } from "./calls";
import { Network } from "./network";

export { checkTcp } from "../../net/tcp-request";

export interface Sockets {
  /** Whether the guest starts with listening sockets among its descriptors. */
  hasListeners: boolean;
  calls(context: Context): Calls;
  /** Takes in what has happened to the sockets. */
  refresh(): void;
  openListeners(context: Context): void;
}

export function createSockets({ settings, acceptsOnly, log }: NetOptions, waits: Waits | undefined): Sockets {
  const network = new Network(netPolicy(settings), waits, log);
  return {
    hasListeners: acceptsOnly && network.policy.listen.some(({ port }) => port !== "*"),
    calls: (context) => socketCalls(context, network),
    refresh: () => waits?.drain(),
    openListeners(context) {
      try {
        finish(openListeners(context, network), waits);
      } catch (error) {
        if (!isErrno(error)) throw error;
        throw new Error(
          `an address in permissions.net.listen cannot be opened (E${error.errnoName}); choose another port or address`,
        );
      }
    },
  };
}
