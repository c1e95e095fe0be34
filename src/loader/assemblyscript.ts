import type { Offer } from "../abi/abi";
import type { Editor } from "../abi/services";
import type { FunctionImport } from "../binary/types";
import { lookUp } from "../codecs/look-up";
import type { GuestMemory } from "../memory/memory";

/** The three imports that AssemblyScript's runtime expects, whichever ABI the module speaks. */
export function assemblyScriptImport(
  entry: FunctionImport,
  memory: GuestMemory,
  editor: Editor,
): Offer | undefined {
  // A string is UTF-16, and its length in bytes stands just before it.
  const text = (pointer: number) =>
    pointer === 0
      ? ""
      : memory.bytes(pointer, memory.view(pointer - 4, 4).getUint32(0, true)).toString("utf16le");

  function abort(message: number, file: number, line: number, column: number): never {
    // C's abort() has this name too, and no arguments.
    if (entry.signature.params.length !== 4) throw new Error("the module aborted");
    throw new Error(
      `the module aborted: ${text(message) || "no message"} at ${text(file)}:${line}:${column}`,
    );
  }

  function trace(message: number, count: number, ...numbers: number[]): void {
    const line = `trace: ${text(message)} ${numbers.slice(0, count).join(", ")}`;
    editor.output("stderr", Buffer.from(`${line.trimEnd()}\n`));
  }

  const offers: Record<string, Offer> = {
    abort: { run: abort, purpose: "report its own errors" },
    trace: { run: trace, purpose: "print", signature: "(i32, i32, f64, f64, f64, f64, f64)" },
    seed: { run: () => Math.random() * 2 ** 53, purpose: "get random numbers", signature: "() -> f64" },
  };
  return entry.module === "env" ? lookUp(offers, entry.name) : undefined;
}
