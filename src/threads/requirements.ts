import type { Binary, Import } from "../binary/types";
import { formatImport, formatSignature } from "../binary/types";
import { isNumeric } from "../codecs/numbers";
import { THREAD_START } from "./protocol";

const TABLE_ENTRIES_A_THREAD = 250_000;

export const isThreadSpawn = ({ module, name, kind }: Import): boolean =>
  module === "wasi" && name === "thread-spawn" && kind === "function";

export const isSharedMemory = (entry: Import): boolean => entry.kind === "memory" && entry.limits.shared;

/** Why a module that imports thread-spawn cannot have threads. Each one is an instance of its own. */
export function obstacleToThreads({
  imports,
  exports,
  memories,
  tables,
  usesGc,
}: Binary): string | undefined {
  const start = exports.get(THREAD_START)?.signature;
  if (memories.length > 0 || imports.filter(isSharedMemory).length !== 1)
    return "threads need one memory, which is imported and shared; link with --import-memory --shared-memory";
  if (!start || formatSignature(start) !== "(i32, i32)")
    return `threads need the export ${THREAD_START}(i32, i32); link with --export=${THREAD_START}`;
  if (tables.reduce((sum, { min }) => sum + min, 0) > TABLE_ENTRIES_A_THREAD)
    return `each thread needs a copy of its tables, which have more than the limit of ${TABLE_ENTRIES_A_THREAD} entries`;
  if (usesGc) return "a module that uses wasm GC cannot have threads";
  const unshared = imports.find((entry) =>
    entry.kind === "function" ? !isNumeric(entry.signature) : !isSharedMemory(entry),
  );
  return unshared && `threads cannot share its import ${formatImport(unshared)}`;
}
