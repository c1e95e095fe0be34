#!/usr/bin/env node
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { version } from "../../package.json";
import { neededFlags } from "../../rplugin/node/wasm_nvim/address-space.js";
import { messageOf } from "../faults/errors";
import { detachedServices, detachedSettings } from "../loader/detached";
import { report } from "../loader/report";
import { Runtime } from "../loader/runtime";
import { annotations } from "./annotations";
import { scaffold } from "./new";
import { release } from "./release";
import { LANGUAGES } from "./template";
import { upgrade } from "./upgrade";

const USAGE = `Usage:
  wasm-nvim new <language> <folder>   write a plugin (${LANGUAGES.join(", ")})
  wasm-nvim release [folder]          build a plugin, and check that it is ready to publish
  wasm-nvim upgrade [folder]          give a plugin this release's SDK; with --force, also over your changes to it
  wasm-nvim inspect <file.wasm>       show what a module is and asks for, without running it
  wasm-nvim types <file.wasm>         print LuaCATS annotations for its functions, and stubs for its imports
  wasm-nvim --version                 print the version of this release`;

function inspect(file: string): string {
  const settings = detachedSettings(file);
  const { program } = new Runtime(settings, detachedServices(settings));
  return report(program, settings);
}

function perform([command, ...args]: string[]): string | undefined {
  if (command === "--help" || command === "-h" || command === "help") return USAGE;
  if (command === "--version" || command === "-v") return version;
  const force = command === "upgrade" && args.includes("--force");
  const [first, second, ...extra] = args.filter((arg) => !(force && arg === "--force"));
  const packageRoot = join(__dirname, "..");
  if (extra.length > 0 || first?.startsWith("--")) return undefined;
  if (second !== undefined)
    return command === "new" ? scaffold(first as string, second, packageRoot) : undefined;
  if (command === "release") return release(first ?? ".", packageRoot);
  if (command === "upgrade") return upgrade(first ?? ".", packageRoot, force);
  if (first === undefined) return undefined;
  if (command === "inspect") return inspect(first);
  return command === "types" ? annotations(first) : undefined;
}

function main(): void {
  try {
    const text = perform(process.argv.slice(2));
    if (text === undefined) process.exitCode = 2;
    (text === undefined ? console.error : console.log)(text ?? USAGE);
  } catch (error) {
    console.error(`wasm-nvim: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}

const missing = neededFlags().filter((flag) => !process.execArgv.includes(flag));
if (missing.length === 0) main();
else
  process.exitCode =
    spawnSync(process.execPath, [...missing, ...process.argv.slice(1)], { stdio: "inherit" }).status ?? 1;
