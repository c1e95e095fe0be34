// Runs scripts/demo.lua in a headless Neovim that has no config but this plugin.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findNeovim } from "./neovim.mjs";

const args = [
  "--headless",
  "--clean",
  "-n",
  "--cmd",
  "set runtimepath^=.",
  "-c",
  "luafile scripts/demo.lua",
  "-c",
  "cquit",
];
try {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  process.exitCode = spawnSync(findNeovim(), args, { cwd, stdio: ["ignore", 1, 2] }).status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
