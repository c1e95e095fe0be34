// Runs a package on Node's own engine, with no sandbox. The first thread only watches a second one, which does the
// work: its caller is blocked, and would never hear that it had run out of memory.
import { readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { type MessagePort, Worker, workerData } from "node:worker_threads";
import { MiB } from "../../config/limits";
import { codeOf } from "../../faults/errors";
import { Declarations } from "../declarations";
import { Files } from "../host/files";
import { Resolver } from "../host/resolve";
import { readied } from "../sandbox/load";
import { invoke } from "../sandbox/members";
import { Served } from "../sandbox/served";
import { describeThrown } from "../sandbox/thrown";
import type { Answer, Call, Setup } from "./contract";

const { deaths, ...setup } = workerData as Setup;
const { entry, wasm, calls, signal } = setup;
const folder = dirname(entry);
let cwd = folder;
let served: Served;

function answer(port: MessagePort, message: Answer): void {
  port.postMessage(message);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function watch(port: MessagePort): void {
  const resourceLimits = { maxOldGenerationSizeMb: setup.memoryLimit / MiB };
  new Worker(__filename, { workerData: setup, transferList: [calls], resourceLimits })
    .on("error", (error) =>
      answer(port, {
        died: codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? setup.outOfMemory : describeThrown(error),
      }),
    )
    .on("exit", (code) => answer(port, { died: `its JavaScript exited with code ${code}` }));
}

function load(subpath: string) {
  const script = entry.endsWith("package.json")
    ? new Resolver(new Files([{ path: folder }], folder)).entryOf(folder, subpath)
    : entry;
  return import(pathToFileURL(script).href);
}

async function perform(call: Call): Promise<unknown> {
  if (call.kind === "invoke") return invoke(call.name, call.payload);
  if (call.kind === "act") {
    cwd = call.cwd ?? folder;
    return served.act(call.order, call.text);
  }
  const declarations = new Declarations(folder);
  served = new Served(
    await readied(await load("."), wasm ? () => readFileSync(wasm) : undefined),
    {
      typeOf: (property) => declarations.typeOf(property),
      listsConfig: (name) => declarations.describes(name),
    },
    load,
  );
  return served.surface;
}

function work(): void {
  const log = (...values: unknown[]) => answer(calls, { log: format(...values) });
  Object.assign(console, { log, info: log, debug: log, warn: log, error: log });
  // A thread cannot change its folder.
  process.cwd = () => cwd;
  syncBuiltinESMExports();
  calls.on("message", (call: Call) =>
    perform(call).then(
      (value) => answer(calls, { value }),
      (error: unknown) => answer(calls, { threw: describeThrown(error) }),
    ),
  );
}

if (deaths) watch(deaths);
else work();
