// What the editor can ask for: to add, update and remove packages.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, type FailureData } from "../faults/failure";
import { type Caller, type Machine, runBatch } from "./batch";
import { commit } from "./commit";
import { fetchPackage, type Wanted, withNotes } from "./fetch";
import { homeOf, isOnDisk, remove } from "./folders";
import { formatPin, type Pin, readLockfile } from "./lockfile";

export interface Answer {
  problems?: FailureData[];
  warnings?: FailureData[];
  /** The version that each package could be updated to, which may be the one that it has. */
  found?: { name: string; pin: Pin; repaired?: boolean }[];
}

const isSame = (a: Pin | undefined, b: Pin | undefined) => (a && formatPin(a)) === (b && formatPin(b));

/** Says why the lockfile cannot be read, if it cannot. */
export async function check({ lockfile }: Machine): Promise<Answer> {
  readLockfile(lockfile);
  return {};
}

/** Each package is pinned as soon as it is there, so those that are done outlast a CTRL-C. */
export async function add(params: Machine & { packages: Wanted[] }, caller: Caller): Promise<Answer> {
  const { pins: atStart } = readLockfile(params.lockfile);
  const { problems, warnings } = await runBatch(params, caller, params.packages, async (task, wanted) => {
    const { name, earlier } = wanted;
    const isThere = wanted.exact && earlier && isOnDisk(params, name, earlier);
    const ours = isThere ? earlier : (await fetchPackage(task, wanted)).pin;
    await commit(params, task.signal, (pins) => {
      // Another editor may have been quicker, and has its version in use.
      const theirs = isSame(pins.get(name), atStart.get(name)) ? undefined : pins.get(name);
      const serves =
        theirs?.src === ours.src &&
        theirs.file === ours.file &&
        theirs.sha256 === (wanted.sha256 ?? theirs.sha256) &&
        isOnDisk(params, name, theirs);
      pins.set(name, withNotes(serves ? theirs : ours, wanted.notes));
    });
  });
  return { problems, warnings };
}

/** The update that was last downloaded and has not been applied, for `offline`. */
interface Offer {
  format: 1;
  src: string;
  from: Pin | undefined;
  pin: Pin;
}

const offerPath = (params: Machine, name: string) => join(homeOf(params, name), "offer.json");

function offered(params: Machine, { name, src, earlier }: Wanted): Pin | undefined {
  try {
    const offer = JSON.parse(readFileSync(offerPath(params, name), "utf8")) as Offer;
    const holds = offer.format === 1 && offer.src === src && isSame(offer.from, earlier);
    return holds && isOnDisk(params, name, offer.pin) ? offer.pin : undefined;
  } catch {
    return undefined;
  }
}

/** Downloads what each spec allows, and repairs it if it is there already. It leaves the lockfile as it is. */
export async function findUpdates(
  params: Machine & { packages: Wanted[]; offline?: boolean },
  caller: Caller,
): Promise<Answer> {
  readLockfile(params.lockfile);
  const { results, problems, warnings } = await runBatch(
    params,
    caller,
    params.packages,
    async (task, wanted) => {
      const { name, src, earlier } = wanted;
      if (params.offline) {
        const pin = (!wanted.exact && offered(params, wanted)) || earlier;
        if (pin && isOnDisk(params, name, pin)) return { name, pin };
        const cause = "the version in the lockfile has not been downloaded";
        throw new Failure({ code: "offline", cause, hint: "update it without `offline`" });
      }
      const { pin, repaired } = await fetchPackage(task, wanted);
      if (!isSame(pin, earlier)) {
        const offer: Offer = { format: 1, src, from: earlier, pin };
        writeFileSync(offerPath(params, name), JSON.stringify(offer));
      }
      return { name, pin, repaired };
    },
  );
  return { problems, warnings, found: params.packages.flatMap(({ name }) => results.get(name) ?? []) };
}

/** Pins all of the updates or none. A review may stay open for long, so what it was made from is looked at again. */
export async function applyUpdates(
  params: Machine & { changes: { name: string; pinned: Pin; new: Pin }[] },
  { signal }: Caller,
): Promise<Answer> {
  await commit(params, signal, (pins) => {
    for (const change of params.changes) {
      const { name } = change;
      const isUnchanged = isSame(pins.get(name), change.pinned) || isSame(pins.get(name), change.new);
      if (!isUnchanged || !isOnDisk(params, name, change.new)) {
        const cause = "it has changed since this update was prepared";
        throw new Failure({ code: "outdated", subject: name, cause, hint: "run :Wasm update again" });
      }
      pins.set(name, change.new);
    }
  });
  return {};
}

/** What a package has stored stays, as it would for a module that has left runtimepath. */
export async function del(params: Machine & { names: string[] }, { signal }: Caller): Promise<Answer> {
  await commit(params, signal, (pins) => {
    for (const name of params.names) pins.delete(name);
  });
  for (const name of params.names) remove(params, homeOf(params, name));
  return {};
}
