import { clockCalls } from "./clocks";
import { contentCalls, seekCall } from "./contents";
import type { Calls, Context } from "./context";
import { descriptorCalls } from "./descriptors";
import { entryCalls } from "./entries";
import { errnoOf } from "./errno";
import { listingCalls } from "./listing";
import { moveProject, openRoots } from "./mounts";
import { openCalls } from "./open";
import type { Wasi, WasiFunctions, WasiOptions } from "./options";
import { pollCall } from "./poll";
import { processCalls } from "./process";
import { socketCalls } from "./sockets";
import { statCalls } from "./stat";
import { Table } from "./table";
import { FileTimes } from "./times";

let project: string | undefined;

/** From now on, each mount with `project` stands for this folder, in every guest of this worker. */
export function followProject(host: string): void {
  project = host;
}

function returningErrno(before: () => void, ...topics: Calls[]): WasiFunctions {
  const functions: WasiFunctions = {};
  for (const [name, call] of topics.flatMap((calls) => Object.entries(calls))) {
    functions[name] = (...args) => {
      try {
        before();
        call(...args);
        return 0;
      } catch (error) {
        return errnoOf(error);
      }
    };
  }
  return functions;
}

/** WASI preview 1 for one guest. Throws if a mount's host folder cannot be used. */
export function createWasi(options: WasiOptions): Wasi {
  const roots = openRoots(options.mounts, options.command ?? false);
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
    socketCalls(context),
    seekCall(context, ["start", "current", "end"]),
    statCalls(context, times, 8),
    pollCall(context, { size: 48, clock: 16 }),
  );
  const unstable = returningErrno(
    follow,
    seekCall(context, ["current", "end", "start"]),
    statCalls(context, times, 4),
    pollCall(context, { size: 56, clock: 24 }),
  );

  return {
    imports: { wasi_snapshot_preview1: preview1, wasi_unstable: { ...preview1, ...unstable } },
    close: () => table.closeAll(),
  };
}
