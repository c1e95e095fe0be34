// The host's main thread, started by the editor as a job or loaded by Neovim's Node provider.
import type { NvimPlugin } from "neovim";
import { Supervisor } from "./supervisor";

/** process.exit() would wait for every worker, and a guest must not be able to keep the host alive. */
function endWithEditor(): void {
  const end = () => process.kill(process.pid, "SIGKILL");
  process.stdin.on("end", end).on("error", end);
  process.stdout.on("error", end);
}

const log = (text: string) => void process.stderr.write(`${text}\n`);

/** The first lane comes as an argument, so that its worker starts while the RPC client is still loading. */
export function runAsJob(firstLane: string | undefined): void {
  const supervisor = new Supervisor(log);
  supervisor.obey("start", firstLane);
  endWithEditor();
  const { listen } = require(`${__dirname}/rpc.js`) as typeof import("./rpc");
  listen((order, address) => supervisor.obey(order, address));
}

/** `:UpdateRemotePlugins` calls this too, only to list the function; nothing starts until that is called. */
export function register(plugin: NvimPlugin): void {
  let supervisor: Supervisor | undefined;
  plugin.registerFunction(
    "WasmNvimControl",
    (args: unknown[]) => {
      if (!supervisor) {
        supervisor = new Supervisor(log);
        endWithEditor();
      }
      supervisor.obey(args[0], args[1]);
    },
    { sync: false },
  );
}
