// What a download must be before it is pinned.
import { Cursor, Truncated } from "../binary/cursor";
import { sectionsOf } from "../binary/sections";
import { SECTION } from "../binary/types";
import { formatBytes, MODULE_BYTES } from "../config/limits";
import { Failure } from "../faults/failure";

const MAGIC = Buffer.from("\0asm");
/** The version in the preamble of a core module. A component has another. */
const CORE_VERSION = 1;
const DATA_COUNT = 12;

const PINNED_BY = {
  lockfile: ["the lockfile", "use :Wasm del and add it again"],
  spec: ["its spec", "change the sha256 option"],
};

export function checkPin(
  what: string,
  found: string,
  pinned: string | undefined,
  by: keyof typeof PINNED_BY,
): void {
  if (pinned === undefined || pinned === found) return;
  const [pinner, fix] = PINNED_BY[by];
  const cause = `${what} has the sha256 ${found}, but ${pinner} pins it to ${pinned}`;
  throw new Failure({ code: "pin", cause, hint: `if you trust the new bytes, ${fix}` });
}

/** Whether a section ends early, or one is missing that an earlier one announces. */
export function isCutOff(bytes: Buffer): boolean {
  try {
    const sections = [...sectionsOf(new Cursor(bytes))];
    const filled = new Set(sections.filter(({ body }) => body.peek()).map(({ id }) => id));
    const lacks = (announcer: number, id: number) => filled.has(announcer) && !filled.has(id);
    const isCore = bytes.readUInt32LE(MAGIC.length) === CORE_VERSION;
    return isCore && (lacks(SECTION.function, SECTION.code) || lacks(DATA_COUNT, SECTION.data));
  } catch (error) {
    // Any other flaw is explained when the module loads.
    return error instanceof Truncated;
  }
}

export function checkModule(what: string, bytes: Buffer, hint?: string): void {
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) {
    const start = JSON.stringify(bytes.toString("latin1", 0, 20));
    throw new Failure({
      code: "module",
      cause: `${what} is not a wasm module: it begins with ${start}`,
      hint,
    });
  }
  if (bytes.length > MODULE_BYTES)
    throw new Error(`${what} is over the limit of ${formatBytes(MODULE_BYTES)}`);
}
