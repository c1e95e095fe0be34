// The host's main thread, started by the editor as a job or loaded by Neovim's Node provider.
import { parse } from "node:path";
import type { NvimPlugin } from "neovim";
import { type Order, Supervisor } from "./supervisor";

/** process.exit() would wait for every worker, and a guest must not be able to keep the host alive. */
function endWithEditor(): void {
  const end = () => process.kill(process.pid, "SIGKILL");
  process.stdin.on("end", end).on("error", end);
  process.stdout.on("error", end);
}

function supervise(): Supervisor {
  // No worker starts in a folder that an update has removed, and Windows could not remove it.
  process.chdir(parse(process.execPath).root);
  return new Supervisor((text) => void process.stderr.write(`${text}\n`));
}

/** The first order comes in a variable, so that its worker starts before stdin is set up. */
export function runAsJob(): void {
  const supervisor = supervise();
  const obey = (line: string) => supervisor.obey(JSON.parse(line) as Order);
  if (process.env.WASM_NVIM_ORDER) obey(process.env.WASM_NVIM_ORDER);
  endWithEditor();
  let unfinished = "";
  process.stdin.setEncoding("utf8").on("data", (text: string) => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() as string;
    lines.forEach(obey);
  });
}

/** `:UpdateRemotePlugins` calls this too, only to list the function; nothing starts until that is called. */
export function register(plugin: NvimPlugin): void {
  let supervisor: Supervisor | undefined;
  plugin.registerFunction(
    "WasmNvimControl",
    ([order]: Order[]) => {
      if (!supervisor) {
        supervisor = supervise();
        endWithEditor();
      }
      supervisor.obey(order as Order);
    },
    { sync: false },
  );
}
