import { clockCalls } from "./clocks";
import { contentCalls, seekCall } from "./contents";
import type { Calls, Context } from "./context";
import { descriptorCalls } from "./descriptors";
import { entryCalls } from "./entries";
import { errnoOf, Failure } from "./errno";
import { listingCalls } from "./listing";
import { moveProject, openRoots } from "./mounts";
import { openCalls } from "./open";
import type { Wasi, WasiOptions, WasiStarters } from "./options";
import { pollCall } from "./poll";
import { processCalls } from "./process";
import { openListeners, socketCalls } from "./sockets/calls";
import { Network } from "./sockets/network";
import { statCalls } from "./stat";
import { Table } from "./table";
import { FileTimes } from "./times";
import { finish, type Waiting } from "./waiting";

let project: string | undefined;

/** From now on, each mount with `project` stands for this folder, in every guest of this worker. */
export function followProject(host: string): void {
  project = host;
}

function* errnoAfter(waiting: Waiting): Waiting<number> {
  try {
    yield* waiting;
    return 0;
  } catch (error) {
    return errnoOf(error);
  }
}

function returningErrno(before: () => void, ...topics: Calls[]): WasiStarters {
  const functions: WasiStarters = {};
  for (const [name, call] of topics.flatMap((calls) => Object.entries(calls))) {
    functions[name] = (...args) => {
      try {
        before();
        const waiting = call(...args);
        return typeof waiting === "object" ? errnoAfter(waiting) : 0;
      } catch (error) {
        return errnoOf(error);
      }
    };
  }
  return functions;
}

function start(context: Context, network: Network, { waits }: WasiOptions): void {
  try {
    finish(openListeners(context, network), waits);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Error(
      `an address of permissions.net.listen cannot be opened (E${error.errno}); choose another`,
    );
  }
}

/** WASI preview 1 for one guest. Throws if a mount's host folder cannot be used. */
export function createWasi(options: WasiOptions): Wasi {
  const { net, waits } = options;
  const network = net && new Network(net.policy, waits, net.log);
  // Programs that are handed sockets and no folders expect the first at descriptor 3.
  const handed = net?.handed && net.policy.listen.some(({ port }) => port !== "*");
  const roots = openRoots(
    options.mounts,
    (options.command ?? false) && !(handed && options.mounts.length === 0),
  );
  const table = new Table(options, roots);
  let followed: string | undefined;
  function follow(): void {
    if (project === undefined || project === followed) return;
    followed = project;
    table.cutOff(moveProject(roots, project));
  }
  const context: Context = { memory: options.memory, table };
  const times = new FileTimes();

  const preview1 = returningErrno(
    follow,
    processCalls(context, options),
    clockCalls(context),
    descriptorCalls(context, options),
    openCalls(context),
    contentCalls(context, options),
    listingCalls(context),
    entryCalls(context),
    seekCall(context, ["start", "current", "end"]),
    statCalls(context, times, 8),
    pollCall(context, { size: 48, clock: 16 }, options),
  );
  if (network)
    Object.assign(
      preview1,
      returningErrno(() => network.refresh(), socketCalls(context, network)),
    );
  const unstable = returningErrno(
    follow,
    seekCall(context, ["current", "end", "start"]),
    statCalls(context, times, 4),
    pollCall(context, { size: 56, clock: 24 }, options),
  );

  return {
    starters: { wasi_snapshot_preview1: preview1, wasi_unstable: { ...preview1, ...unstable } },
    finish: (started) => (typeof started === "number" ? started : finish(started, waits)),
    start: () => void (handed && network && start(context, network, options)),
    close: () => table.closeAll(),
  };
}
