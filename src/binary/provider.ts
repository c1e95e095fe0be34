// The JavaScript API can make only some memories, tables and tags, and differs between Nodes. A module can
// define any that the engine knows.
import { type Binary, type Import, KINDS, type Limits, SECTION } from "./types";
import { boundedLimits, exportEntry, leb, PREAMBLE, section } from "./write";

/** A module that exports, as "", a memory, table or tag of the type that another imports. */
export function provider(importer: Binary, entry: Import, limits?: Limits & { max: number }): Buffer {
  // The same types in the same order are the same types to the engine.
  const types = importer.sections.find(({ id }) => id === SECTION.type);
  const definition = [
    ...("encoded" in entry ? [entry.encoded] : []),
    ...(limits ? [boundedLimits(limits, limits.max)] : []),
  ];
  return Buffer.concat([
    PREAMBLE,
    importer.bytes.subarray(types?.header ?? 0, types?.end ?? 0),
    section(SECTION[entry.kind], [leb(1), ...definition]),
    section(SECTION.export, [leb(1), exportEntry("", KINDS.indexOf(entry.kind), 0)]),
  ]);
}
