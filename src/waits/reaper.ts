// No program may outlive the editor, and the host ends by SIGKILL, which leaves it no time to kill them. So while
// there are programs, a shell holds a pipe from the host, and kills their groups when that pipe closes.
// Windows needs none: it ends a process's children with it.
import { spawn } from "node:child_process";
import type { Writable } from "node:stream";

/** Each line that it reads lists all the groups that are running. */
const SCRIPT = `while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done`;
/** How long the shell stays for the next program. */
const IDLE_MS = 1000;
const WINDOWS = process.platform === "win32";

const groups = new Set<number>();
let shell: Writable | undefined;
let idle: NodeJS.Timeout | undefined;

function startShell(): Writable | undefined {
  const child = spawn("/bin/sh", ["-c", SCRIPT], {
    env: {},
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const forget = () => {
    if (shell === child.stdin) shell = undefined;
  };
  child.on("error", forget).on("exit", forget);
  // There is no pipe when the host is out of descriptors.
  return child.stdin?.on("error", forget);
}

function report(): void {
  clearTimeout(idle);
  shell?.write(`${[...groups].join(" ")}\n`);
  if (groups.size > 0) return;
  idle = setTimeout(() => {
    shell?.end();
    shell = undefined;
  }, IDLE_MS);
}

/** To be called just before a program is started. */
export function expectProgram(): void {
  if (WINDOWS || shell) return;
  shell = startShell();
  report();
}

/** Gives the function to call once the group's leader has exited. */
export function watchGroup(pid: number): () => void {
  groups.add(pid);
  report();
  return () => {
    groups.delete(pid);
    report();
  };
}

export function killGroup(pid: number): void {
  try {
    process.kill(WINDOWS ? pid : -pid, "SIGKILL");
  } catch {
    // It has just ended.
  }
}
