import { loadBundle } from "../config/bundles";
import { clockCalls } from "./clocks";
import { contentCalls, seekCall } from "./contents";
import type { Calls, Context } from "./context";
import { descriptorCalls } from "./descriptors";
import { entryCalls } from "./entries";
import { errnoOf } from "./errno";
import { listingCalls } from "./listing";
import { moveProject, openRoots } from "./mounts";
import { openCalls } from "./open";
import type { Wasi, WasiOptions, WasiStarters } from "./options";
import { PREVIEW_1, pollCall } from "./poll";
import { processCalls } from "./process";
import type * as SocketsBundle from "./sockets";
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

/** WASI preview 1 for one guest. Throws if a mount's host folder cannot be used. */
export function createWasi(options: WasiOptions): Wasi {
  const { net, waits } = options;
  const sockets = net && loadBundle<typeof SocketsBundle>("sockets").createSockets(net, waits);
  // A program that is given sockets and no folders expects the first socket at descriptor 3.
  const onlySockets = sockets?.hasListeners && options.mounts.length === 0;
  const roots = openRoots(options.mounts, (options.command ?? false) && !onlySockets);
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
    pollCall(context, PREVIEW_1, options),
  );
  if (sockets) Object.assign(preview1, returningErrno(sockets.refresh, sockets.calls(context)));
  const unstable = returningErrno(
    follow,
    seekCall(context, ["current", "end", "start"]),
    statCalls(context, times, 4),
    pollCall(context, { size: 56, clock: 24 }, options),
  );

  return {
    starters: { wasi_snapshot_preview1: preview1, wasi_unstable: { ...preview1, ...unstable } },
    finish: (started) => (typeof started === "number" ? started : finish(started, waits)),
    start: () => void (sockets?.hasListeners && sockets.openListeners(context)),
    close: () => table.closeAll(),
  };
}
