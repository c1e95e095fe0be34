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
  /** The packages that an update would change, and those whose damaged files it has replaced. */
  changes?: Change[];
  repaired?: string[];
}

interface Change {
  name: string;
  /** The version in use, the one in the lockfile, and the one on offer. */
  old: Pin;
  pinned: Pin;
  new: Pin;
  /** The lines by which a review shows the first and the last of those. */
  facts: { old: string[]; new: string[] };
}

function factsOf({ src, version, file, sha256, dependencies = {} }: Pin): string[] {
  const needs = Object.values(dependencies).map((each) => `  needs:   ${each.package} ${each.version}`);
  const onNpm = version ? [`  version: ${version}`, `  file:    ${file}`] : [];
  return [`  source:  ${src}`, ...onNpm, `  sha256:  ${sha256}`, ...new Set(needs.sort())];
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
  params: Machine & { packages: (Wanted & { running?: Pin })[]; offline?: boolean },
  caller: Caller,
): Promise<Answer> {
  const { pins } = readLockfile(params.lockfile);
  const { results, problems, warnings } = await runBatch(
    params,
    caller,
    params.packages,
    async (task, wanted) => {
      const { name, src, earlier } = wanted;
      if (params.offline) {
        const pin = (!wanted.exact && offered(params, wanted)) || earlier;
        if (pin && isOnDisk(params, name, pin)) return { pin, repaired: false };
        const cause = "the version in the lockfile has not been downloaded";
        throw new Failure({ code: "offline", cause, hint: "update it without `offline`" });
      }
      const { pin, repaired } = await fetchPackage(task, wanted);
      if (!isSame(pin, earlier)) {
        const offer: Offer = { format: 1, src, from: earlier, pin };
        writeFileSync(offerPath(params, name), JSON.stringify(offer));
      }
      return { pin, repaired };
    },
  );
  const changes = params.packages.flatMap(({ name, running }): Change[] => {
    const [pin, pinned] = [results.get(name)?.pin, pins.get(name)];
    if (!pin || !pinned) return [];
    const old = running ?? pinned;
    if (isSame(old, pin) && isSame(pinned, pin)) return [];
    return [{ name, old, pinned, new: pin, facts: { old: factsOf(old), new: factsOf(pin) } }];
  });
  const repaired = params.packages.map(({ name }) => name).filter((name) => results.get(name)?.repaired);
  return { problems, warnings, changes, repaired };
}

/** Pins all of the updates or none. A review may stay open for long, so what it was made from is looked at again. */
export async function applyUpdates(
  params: Machine & { changes: Change[] },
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
