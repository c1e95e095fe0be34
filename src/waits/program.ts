// Runs a program for a guest.
import { isUtf8 } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { MiB } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";
import { Failure } from "../faults/failure";
import type { Flow } from "./flow";
import { EventType, type StreamSpec } from "./protocol";
import { expectProgram, killGroup, watchGroup } from "./reaper";

/** As lua/wasm_nvim/editor/exec.lua resolves it. Its strings are bytes, one to a character. */
interface Command {
  program: string;
  args: string[];
  cwd: string;
  /** Each is NAME=value. */
  env: string[];
  /** The arguments are quoted for cmd.exe already. */
  verbatim?: boolean;
}

/** How long output may take to end after its program has, as a grandchild can keep it open for ever. */
const LAST_OUTPUT_MS = 200;
/** More than the system holds of a program's output when it exits. */
const LAST_OUTPUT_BYTES = 8 * MiB;
const WINDOWS = process.platform === "win32";

/** Its arguments are the folder, the variables, `--` and the command, each escaped for printf's %b. */
const UNESCAPING = `for word; do shift; word=$(printf '%bx' "$word"); set -- "$@" "\${word%x}"; done
cd "$1" || exit 126; shift
while [ "$1" != -- ]; do export "$1"; shift; done; shift
exec "$@"`;

const isText = (bytes: string) => isUtf8(Buffer.from(bytes, "latin1"));
const text = (bytes: string) => Buffer.from(bytes, "latin1").toString();
const escaped = (bytes: string) =>
  bytes.replace(/[\\\x80-\xff]/g, (byte) => `\\0${byte.charCodeAt(0).toString(8)}`);

/** Node passes on nothing but UTF-8, and a file's name need not be that. Such words reach the program through sh. */
function withAnyBytes(command: Command): Command {
  const { program, args, cwd, env } = command;
  const odd = env.filter((variable) => /^[a-z_]\w*=/i.test(variable) && !isText(variable));
  if (WINDOWS || (odd.length === 0 && [program, cwd, ...args].every(isText))) return command;
  const words = [cwd, ...odd, "--", program, ...args].map(escaped);
  return { program: "/bin/sh", args: ["-c", UNESCAPING, "sh", ...words], cwd: "/", env };
}

function start({ program, args, cwd, env, verbatim }: Command) {
  const pairs = env.map(text).map((variable) => {
    // Windows has names that begin with "=".
    const at = variable.indexOf("=", 1);
    return [variable.slice(0, at), variable.slice(at + 1)];
  });
  return spawn(text(program), args.map(text), {
    cwd: text(cwd),
    env: Object.fromEntries(pairs),
    windowsVerbatimArguments: verbatim,
    windowsHide: true,
    // A group of its own can be killed whole, and a session of its own gets none of the terminal's signals.
    detached: !WINDOWS,
  });
}

async function started(command: Command) {
  try {
    expectProgram();
    const child = start(withAnyBytes(command));
    if (child.pid === undefined) throw (await once(child, "error"))[0];
    child.once("exit", watchGroup(child.pid));
    return child;
  } catch (error) {
    const cause = `${text(command.program)} could not be started (${codeOf(error) ?? messageOf(error)})`;
    throw new Failure({ code: codeOf(error) ?? "failed", cause });
  }
}

export async function runProgram({ command }: StreamSpec & { command: Command }, flow: Flow) {
  const child = await started(command);
  const { pid = 0, stdin, stdout, stderr } = child;
  function stop(): void {
    if (child.exitCode === null && child.signalCode === null) killGroup(pid);
    for (const pipe of [stdin, stdout, stderr]) pipe.destroy();
  }
  flow.signal.addEventListener("abort", stop);
  if (flow.signal.aborted) stop();
  flow.start({ pid });
  // A program may close its stdin. What the guest writes after that is dropped.
  flow.input.pipe(stdin.on("error", () => flow.input.unpipe().resume()));
  const output = Promise.allSettled([flow.pour(stdout), flow.pour(stderr, EventType.stderr)]);

  const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  flow.makeRoom(LAST_OUTPUT_BYTES);
  // The loop reads once more between a timer and an immediate, however late the timer is.
  const timer = setTimeout(() => setImmediate(stop), LAST_OUTPUT_MS);
  await output;
  clearTimeout(timer);
  return { code: code ?? 128 + constants.signals[signal] };
}
