// What QuickJS lacks and npm packages expect. This runs before the plugin's own code.
import { host } from "./imports";

type Print = (...values: unknown[]) => void;

declare global {
  var console: Record<"log" | "info" | "debug" | "warn" | "error", Print>;
  var TextEncoder: new () => { encode(text?: string): Uint8Array };
  var TextDecoder: new () => { decode(bytes?: Uint8Array | ArrayBuffer): string };
}

const shown = (value: unknown) =>
  typeof value === "object" && !(value instanceof Error) ? JSON.stringify(value) : String(value);
const printer =
  (toStderr: boolean): Print =>
  (...values) =>
    host.print(`${values.map(shown).join(" ").toWellFormed()}\n`, toStderr);
const [out, err] = [printer(false), printer(true)];
globalThis.console = { log: out, info: out, debug: out, warn: err, error: err };

globalThis.TextEncoder = class {
  encode(text = ""): Uint8Array {
    return Uint8Array.from(unescape(encodeURIComponent(text.toWellFormed())), (byte) => byte.charCodeAt(0));
  }
};

/** UTF-8 alone, and other bytes are an error. */
globalThis.TextDecoder = class {
  decode(bytes: Uint8Array | ArrayBuffer = new Uint8Array()): string {
    const escaped = Array.from(new Uint8Array(bytes), (byte) => `%${byte.toString(16).padStart(2, "0")}`);
    return decodeURIComponent(escaped.join(""));
  }
};

// The engine's generator was seeded during the build, so each start would repeat the same numbers.
const engineRandom = Math.random;
let shift = 0;
Math.random = () => (engineRandom() + shift) % 1;

export function reseed(): void {
  shift = Math.abs(Math.sin(Date.now() + performance.now()) * 1e6) % 1;
}

declare const performance: { now(): number };
