// Runs the wasm-nvim command of the wasm_nvim that is installed here, for `npm run release` and `npm run upgrade`.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const noted = new URL("../test/wasm_nvim.path", import.meta.url);
const home = process.env.WASM_NVIM ?? (existsSync(noted) ? readFileSync(noted, "utf8").trim() : "");
const command = join(home, "dist/cli.js");
if (!home || !existsSync(command)) {
  console.error("Set WASM_NVIM to the folder where wasm_nvim is installed and built.");
  process.exit(1);
}
const { status } = spawnSync(process.execPath, [command, ...process.argv.slice(2)], { stdio: "inherit" });
process.exit(status ?? 1);
