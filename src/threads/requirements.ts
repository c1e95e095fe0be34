import type { Binary, Import } from "../binary/types";
import { formatImport, formatSignature } from "../binary/types";
import { isNumeric } from "../codecs/numbers";
import { THREAD_START } from "./protocol";

export const isThreadSpawn = ({ module, name, kind }: Import): boolean =>
  module === "wasi" && name === "thread-spawn" && kind === "function";

export const isSharedMemory = (entry: Import): boolean => entry.kind === "memory" && entry.limits.shared;

/** Why a module that imports thread-spawn cannot have threads. Each one is an instance of its own. */
export function obstacleToThreads({ imports, exports, memories, usesGc }: Binary): string | undefined {
  const start = exports.get(THREAD_START)?.signature;
  if (memories.length > 0 || imports.filter(isSharedMemory).length !== 1)
    return "threads need one memory, which is imported and shared; link with --import-memory --shared-memory";
  if (!start || formatSignature(start) !== "(i32, i32)")
    return `threads need the export ${THREAD_START}(i32, i32); link with --export=${THREAD_START}`;
  if (usesGc) return "a module that uses wasm GC cannot have threads";
  const unshared = imports.find((entry) =>
    entry.kind === "function" ? !isNumeric(entry.signature) : !isSharedMemory(entry),
  );
  return unshared && `threads cannot share its import ${formatImport(unshared)}`;
}
