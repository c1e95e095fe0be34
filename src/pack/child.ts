// Runs npm so that it cannot outlive the host, which may be ended by SIGKILL at any moment.
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure } from "../faults/failure";

export interface Ending {
  succeeded: boolean;
  stdout: string;
  stderr: string;
}

interface Options {
  cwd: string;
  env: Record<string, string>;
  signal: AbortSignal;
}

const KEPT_OUTPUT = 1024 * 1024;

/**
 * Descriptor 3 is a pipe from the host, which closes however the host ends. A subshell waits for that, and then ends
 * the whole process group, since `npm` may be the wrapper of a version manager.
 */
const GUARD = '(read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" 3<&-';

/**
 * On Windows, Node puts each child into a job that ends with the host, but the child's own children escape. So npm's
 * script is run by Node directly, and not through npm.cmd.
 */
export function windowsCommand(npm: string): [program: string, ...args: string[]] {
  if (!/\.(cmd|bat)$/i.test(npm)) return [npm];
  const script = [npm, process.execPath]
    .map((path) => join(dirname(path), "node_modules/npm/bin/npm-cli.js"))
    .find((path) => existsSync(path));
  if (script) return [process.execPath, script];
  const cause = `npm's own files were found neither beside ${npm} nor beside Node`;
  throw new Failure({ code: "npm", cause, hint: "install Node with npm, from nodejs.org" });
}

function start(npm: string, args: string[], { cwd, env }: Options): ChildProcess {
  if (process.platform === "win32") {
    const [program, ...first] = windowsCommand(npm);
    return spawn(program, [...first, ...args], {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
  }
  return spawn("/bin/sh", ["-c", GUARD, "sh", npm, ...args], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    detached: true,
  });
}

/** It settles only once npm has ended, so that its folder can then be erased. */
export function runChild(npm: string, args: string[], options: Options): Promise<Ending> {
  const { signal } = options;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const child = start(npm, args, options);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const)
      child[name]?.setEncoding("utf8").on("data", (text: string) => {
        if (output[name].length < KEPT_OUTPUT) output[name] += text;
      });
    const endGroup = () => child.stdio[3]?.destroy();
    const kill = () => {
      child.kill("SIGKILL");
      for (const stream of child.stdio) stream?.destroy();
    };
    signal.addEventListener("abort", kill);
    child.on("error", reject).on("exit", endGroup);
    child.on("close", (code, endedBy) => {
      signal.removeEventListener("abort", kill);
      if (endedBy) output.stderr += `\nit was ended by ${endedBy}`;
      if (signal.aborted) reject(signal.reason);
      else resolve({ succeeded: code === 0, ...output });
    });
  });
}
