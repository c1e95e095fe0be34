// As much of a browser and of Node as glue needs. Whichever way it loads "its" module, it gets the guest.
import { type Layout, STAND_INS } from "../contract";
import { type Imports, link, Memory } from "./instance";
import { installViews } from "./memory";
import { host } from "./natives";
import { clearTimeout, setTimeout } from "./promises";
import { TextDecoder, TextEncoder, wellFormed } from "./text";

export class Module {}

function shown(value: unknown): string {
  try {
    return typeof value === "object" && !(value instanceof Error) ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

const printer =
  (isError: number) =>
  (...values: unknown[]) =>
    host.log(wellFormed(values.map(shown).join(" ").replaceAll("\0", " ")), isError);

function getRandomValues(target: Uint8Array): Uint8Array {
  new Uint8Array(target.buffer, target.byteOffset, target.byteLength).set(
    new Uint8Array(host.random(target.byteLength)),
  );
  return target;
}

class URL {
  readonly protocol = "file:";
  readonly href: string;
  readonly pathname: string;

  constructor(path: unknown) {
    this.href = this.pathname = String(path);
  }
}

/** Stands in for each object of which glue calls methods only to measure or report. */
const ignoring = (known: Record<string | symbol, unknown>) =>
  new Proxy(known, { get: (target, key) => target[key] ?? (() => undefined) });

export function installGlobals(layout: Layout, guest: Record<string, unknown>): Record<string, unknown> {
  class Instance {
    readonly exports = guest;

    constructor(_: unknown, imports: Imports) {
      link(layout, imports);
    }
  }
  const instantiate = async (source: unknown, imports: Imports) => {
    const instance = new Instance(source, imports);
    return source instanceof Module ? instance : { instance, module: new Module() };
  };
  const compile = async () => new Module();
  const crypto = { getRandomValues };
  const print = printer(0);
  const path = (...parts: unknown[]) => parts.join("/");
  const modules = {
    guest,
    fs: { readFileSync: () => new Uint8Array() },
    path: { join: path, resolve: path, dirname: path },
    url: { fileURLToPath: String, pathToFileURL: String, URL },
    util: { TextDecoder, TextEncoder, inspect: Object.assign(shown, { custom: Symbol("inspect") }) },
    crypto: { randomFillSync: getRandomValues, webcrypto: crypto },
  };

  installViews();
  Object.assign(globalThis, {
    [STAND_INS]: modules,
    self: globalThis,
    WebAssembly: {
      Module,
      Instance,
      Memory,
      instantiate,
      instantiateStreaming: instantiate,
      compile,
      compileStreaming: compile,
      RuntimeError: class extends Error {},
    },
    TextDecoder,
    TextEncoder,
    URL,
    crypto,
    setTimeout,
    clearTimeout,
    queueMicrotask: (run: () => void) => void Promise.resolve().then(run),
    fetch: () => Promise.reject(new TypeError("glue has no network")),
    console: ignoring({ log: print, info: print, debug: print, warn: print, error: printer(1) }),
  });
  Object.defineProperty(globalThis, "performance", {
    value: ignoring({ now: () => host.now(), timeOrigin: Date.now() - host.now() }),
  });
  return modules;
}
