import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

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

/** An editor's hosts, on Linux, known by the variables that they inherit: Wine keeps no tree of processes. */
export function nodesOf(editor) {
  return readdirSync("/proc").filter((pid) => {
    try {
      const [command, variables] = ["cmdline", "environ"].map((name) => readFileSync(`/proc/${pid}/${name}`));
      return command.includes("wasm_nvim/index.js") && variables.includes(editor.home);
    } catch {
      return false;
    }
  });
}
