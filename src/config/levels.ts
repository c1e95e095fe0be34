import { levels } from "../../lua/wasm_nvim/config/constants.json";
import lists from "../../lua/wasm_nvim/editor/levels.json";

export type Level = "none" | "read" | "edit" | "full";
export const LEVELS = levels as Level[];

/** The lowest level that may call an API function. One that no list names needs "full". */
export function levelOf(name: string): Level {
  if (lists.read.includes(name)) return "read";
  return lists.edit.includes(name) ? "edit" : "full";
}

export function covers(granted: Level, needed: Level): boolean {
  return LEVELS.indexOf(granted) >= LEVELS.indexOf(needed);
}

/** Whether an API function cannot run user code, so that calls of it may wait in a queue. */
export function isQueued(name: string): boolean {
  return lists.read.includes(name) || lists.queued.includes(name);
}
