// What the host calls. Each entry gives its result, or throws the text of an error that leaves the guest whole.
import type { Start } from "../contract";
import { startGlue } from "./bindgen";
import { runFinalizers } from "./finalizers";
import { installGlobals } from "./globals";
import { type Namespace, readied } from "./load";
import { invoke as invokeMember } from "./members";
import { host, query } from "./natives";
import { Buffer } from "./node/buffer";
import { awaited } from "./promises";
import { load } from "./require";
import { Served } from "./served";
import { describeThrown } from "./thrown";
import { takeReleased } from "./values";

let served: Served;

function answering<Args extends unknown[]>(work: (...args: Args) => unknown) {
  return (...args: Args) => {
    try {
      return awaited(work(...args));
    } catch (error) {
      throw describeThrown(error);
    }
  };
}

function namespaceOf({ entry, wasm, guest }: Start): Namespace {
  if (guest) {
    // The loader gets the guest whatever bytes it has read, and that file may be very large.
    const { readFile } = host;
    host.readFile = (path) => (path.endsWith(".wasm") ? new ArrayBuffer(0) : readFile(path));
    const { default: _, ...glue } = { ...startGlue(entry, guest) };
    return glue;
  }
  Object.assign(globalThis, { process: load("node:process"), Buffer });
  return awaited(readied(load(entry), wasm ? () => new Uint8Array(host.readFile(wasm)) : undefined));
}

function start(json: string): string {
  const options: Start = JSON.parse(json);
  installGlobals();
  served = new Served(
    namespaceOf(options),
    {
      typeOf: (property) => query("declaredType", property),
      listsConfig: (name) => query("declaresConfig", name),
    },
    async (subpath) => load(query("subpath", subpath)) as Namespace,
  );
  return JSON.stringify(served.surface);
}

function finish(): void {
  runFinalizers(takeReleased());
  host.runJobs();
}

/** In the order that host/sandbox.ts lists them. */
export const entries = [
  answering(start),
  answering((path: string) => void load(path)),
  answering(
    async (name: string, payload: ArrayBuffer) => (await invokeMember(name, new Uint8Array(payload))).buffer,
  ),
  answering((order: string, text: string) => served.act(order, text)),
  answering(finish),
];
