import { formatBytes, MiB } from "../config/limits";
import { sourceLines } from "../dwarf";
import { messageOf } from "../faults/errors";
import { trapOf } from "../faults/trap";
import type { Runtime } from "./runtime";

const FRAME = /^\s+at (?:(.+) \()?wasm:\/\/.*wasm-function\[(\d+)\](?::(0x[0-9a-f]+))?/;
const SHOWN_FRAMES = 12;
/** A language's own way from a panic to the trap, which would crowd out the author's frames. */
const PANICKING = /panic|abort|unwind|__rust_|backtrace/i;

/** Rust's `_ZN4core3fmt5write17h0123456789abcdefE` is `core::fmt::write`. */
function demangled(name: string): string {
  const parts: string[] = [];
  let rest = /^_ZN(.*)17h[0-9a-f]{16}E/.exec(name)?.[1] ?? "";
  for (let digits = /^\d+/.exec(rest)?.[0]; digits; digits = /^\d+/.exec(rest)?.[0]) {
    parts.push(rest.slice(digits.length, digits.length + Number(digits)));
    rest = rest.slice(digits.length + Number(digits));
  }
  return parts.join("::") || name;
}

/** The guest's frames, innermost first, with runs of one function folded. */
function wasmStack(error: Error, runtime: Runtime | undefined): string[] {
  // An index says nothing of which module it belongs to, unless there is only one.
  const only = runtime?.program.units.length === 1 ? runtime.program.root : undefined;
  const exports = [...(only?.file.binary.exports.values() ?? [])].filter(({ signature }) => signature);
  const frames: { name: string; count: number; offset: number }[] = [];
  for (const line of error.stack?.split("\n") ?? []) {
    const [, given, index, offset] = FRAME.exec(line) ?? [];
    if (index === undefined) continue;
    const named =
      given === undefined || given === "<anonymous>"
        ? undefined
        : demangled(given.replace(/^.*\.(?=_ZN)|^[\w-]+\.wasm\./, ""));
    const name = named ?? exports.find((entry) => entry.index === Number(index))?.name ?? `function ${index}`;
    const last = frames.at(-1);
    if (last?.name === name) last.count++;
    else frames.push({ name, count: 1, offset: Number(offset) });
  }
  const first = Math.max(
    frames.findIndex(({ name }) => !PANICKING.test(name)),
    0,
  );
  const shown = frames.slice(first, first + SHOWN_FRAMES);
  const offsets = shown.map(({ offset }) => offset);
  const places = only && sourceLines(only.file.binary.bytes, () => only.file.compiledBytes(), offsets);
  return shown.map(({ name, count, offset }) => {
    const notes = [places?.get(offset), count > 1 && "repeatedly"].filter(Boolean);
    return notes.length > 0 ? `${name} (${notes.join(", ")})` : name;
  });
}

function causeOf(error: unknown): string {
  const trap = trapOf(error);
  return trap === undefined ? messageOf(error) : `trap: ${trap}`;
}

/** Describes an error that went through a guest's frames. */
export function describeFault(error: unknown, runtime: Runtime | undefined): string {
  const stack = error instanceof Error ? wasmStack(error, runtime) : [];
  const lines = [causeOf(error), ...stack.map((name) => `  at ${name}`)];
  // Allocators grow in steps, often by doubling, so they give up well short of the limit.
  const used = runtime?.program.memoryInUse ?? 0;
  if (runtime && stack.length > 0 && used >= MiB && used * 2 >= runtime.settings.memoryLimit) {
    const limit = formatBytes(runtime.settings.memoryLimit);
    lines.push(
      `It had ${formatBytes(used)} of its memory_limit of ${limit}; if it ran out, raise that option.`,
    );
  }
  return lines.join("\n");
}
