// The host's main thread, started by the editor or loaded by Neovim's Node provider.
import { parse } from "node:path";
import type { NvimPlugin } from "neovim";
import type { Endpoint } from "../lane/socket";
import { startService, stopService } from "./service";
import { type Order as GuestOrder, Supervisor } from "./supervisor";

type Order = GuestOrder | ({ order: "serve" } & Endpoint);

/** process.exit() would wait for every worker, and a guest must not be able to keep the host alive. */
function endWithEditor(): void {
  const end = () => process.kill(process.pid, "SIGKILL");
  process.stdin.on("end", end).on("error", end);
  process.stdout.on("error", end);
}

/** Gives the function that carries out the editor's orders. */
function supervise(): (order: Order) => void {
  // No worker starts in a folder that an update has removed, and Windows could not remove it.
  process.chdir(parse(process.execPath).root);
  const log = (text: string) => void process.stderr.write(`${text}\n`);
  const supervisor = new Supervisor(log);
  return (message) => {
    if (message.order === "serve") return startService(message, log);
    if (message.order === "stop") stopService(message.address);
    supervisor.obey(message);
  };
}

/** The first order comes in a variable, so that its worker starts before stdin is set up. */
export function runAsJob(): void {
  const carryOut = supervise();
  const obey = (line: string) => carryOut(JSON.parse(line) as Order);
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
  let carryOut: ReturnType<typeof supervise> | undefined;
  plugin.registerFunction(
    "WasmNvimControl",
    ([order]: Order[]) => {
      if (!carryOut) {
        carryOut = supervise();
        endWithEditor();
      }
      carryOut(order as Order);
    },
    { sync: false },
  );
}
