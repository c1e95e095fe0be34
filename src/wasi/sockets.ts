import type { Calls, Context } from "./context";
import { fail } from "./errno";

/** Preview 1 cannot open a socket, only use one that it was handed, and no guest is handed one. */
export function socketCalls({ table }: Context): Calls {
  function refuse(fd: number): void {
    table.get(fd);
    fail("NOTSOCK");
  }
  return { sock_accept: refuse, sock_recv: refuse, sock_send: refuse, sock_shutdown: refuse };
}
