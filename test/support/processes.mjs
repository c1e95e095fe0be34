import { execFileSync } from "node:child_process";

/** The processes that a process has started and that still run. */
export function childrenOf(pid) {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="]).toString().trim().split("\n");
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([, parent, state]) => Number(parent) === pid && !state.startsWith("Z"))
    .map(([child]) => Number(child));
}

export function isRunning(pid) {
  try {
    return !execFileSync("ps", ["-o", "stat=", "-p", `${pid}`])
      .toString()
      .trim()
      .startsWith("Z");
  } catch {
    return false;
  }
}

export const hostOf = (editor) => childrenOf(editor.child.pid)[0];
