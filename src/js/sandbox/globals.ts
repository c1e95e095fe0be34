// The globals of the web that tools use, and that QuickJS lacks. Those of Node are in node/.
import { console, performance } from "./console";
import { Finalizers } from "./finalizers";
import { installViews } from "./memory";
import { host, query } from "./natives";
import { clearTimeout, setInterval, setTimeout } from "./promises";
import { installStacks } from "./stacks";
import { TextDecoder, TextEncoder } from "./text";
import { pathOf, URL, URLSearchParams } from "./url";
import { WebAssembly } from "./wasm";

export function getRandomValues<T extends ArrayBufferView>(target: T): T {
  const bytes = new Uint8Array(target.buffer, target.byteOffset, target.byteLength);
  for (let at = 0; at < bytes.length; at += 65536)
    bytes.set(new Uint8Array(host.random(bytes.length - at)), at);
  return target;
}

export const crypto = {
  getRandomValues,
  randomUUID: () =>
    (host.decode(host.random(15), "hex", false) as string).replace(
      /(.{8})(.{4})(.{3})(.{3})/,
      "$1-$2-4$3-a$4-",
    ),
};

/** It reads a file, as glue that was written for a browser does to get its wasm. */
async function fetch(input: unknown) {
  if (!String(input).startsWith("file:")) throw new TypeError("the sandbox has no network");
  const bytes = host.readFile(pathOf(new URL(input)));
  const text = async () => new TextDecoder().decode(bytes);
  return {
    ok: true,
    status: 200,
    arrayBuffer: async () => bytes,
    text,
    json: async () => JSON.parse(await text()),
  };
}

function cloned(value: unknown, seen: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return seen.get(value);
  if (value instanceof Date) return new Date(value);
  if (value instanceof RegExp) return new RegExp(value);
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return (value as ArrayBuffer).slice();
  const copy =
    value instanceof Map
      ? new Map()
      : value instanceof Set
        ? new Set()
        : Array.isArray(value)
          ? new Array(value.length)
          : {};
  seen.set(value, copy);
  if (copy instanceof Map)
    for (const [key, item] of value as typeof copy) copy.set(cloned(key, seen), cloned(item, seen));
  else if (copy instanceof Set) for (const item of value as typeof copy) copy.add(cloned(item, seen));
  else for (const [key, item] of Object.entries(value)) Reflect.set(copy, key, cloned(item, seen));
  return copy;
}

/** In printable ASCII each character is a grapheme, which spares most lines the crossing. */
const PLAIN = /^[ -~]*$/;

const intl = {
  Segmenter: class {
    constructor(
      private readonly locale?: string,
      private readonly options?: { granularity?: string },
    ) {}

    segment(input: string): Iterable<object> {
      const isPlain = (this.options?.granularity ?? "grapheme") === "grapheme" && PLAIN.test(input);
      let end = 0;
      return (isPlain ? [...input] : query("segments", input, this.locale, this.options)).map((segment) => {
        end += segment.length;
        return { segment, index: end - segment.length, input };
      });
    }
  },
  /** It may be called without `new`. */
  Collator: (locale?: string, options?: object) => ({
    compare: (a: unknown, b: unknown) => query("compare", String(a), String(b), locale, options),
  }),
};

export function installGlobals(): void {
  installViews();
  installStacks();
  const latin1 = (bytes: ArrayBuffer) => host.decode(bytes, "latin1", false);
  const globals = {
    self: globalThis,
    global: globalThis,
    WebAssembly,
    FinalizationRegistry: Finalizers,
    TextDecoder,
    TextEncoder,
    URL,
    URLSearchParams,
    Intl: intl,
    crypto,
    console,
    performance,
    fetch,
    setTimeout,
    setInterval,
    clearTimeout,
    clearInterval: clearTimeout,
    setImmediate: (run: () => void, ...args: unknown[]) => setTimeout(run, 0, ...args),
    clearImmediate: clearTimeout,
    queueMicrotask: (run: () => void) => void Promise.resolve().then(run),
    structuredClone: (value: unknown) => cloned(value, new Map()),
    atob: (text: string) => latin1(host.encode(text, "base64")),
    btoa: (text: string) => host.decode(host.encode(text, "latin1"), "base64", false),
  };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  // QuickJS compares code points, so a plugin that sorts would silently give another order than in Node.
  String.prototype.localeCompare = function (other: string, locale?: string, options?: object) {
    return query("compare", String(this), String(other), locale, options);
  };
}
