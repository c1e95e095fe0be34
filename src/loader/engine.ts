// V8's flags are set only when a module needs them, since any flag makes each later worker slower to start.

/**
 * The one final feature that Node 20 has behind a flag, and gets right. Its GC, typed references and 64-bit
 * memories are drafts, and its relaxed SIMD miscomputes i32x4.relaxed_dot_i8x16_i7x16_add_s.
 */
const EXTENDED_CONSTANTS = "--experimental-wasm-extended-const";
/** Otherwise a loop can be measured or ended only every few thousand rounds, each of which may take 1 GiB. */
const INTERRUPTIBLE_LOOPS = "--no-wasm-dynamic-tiering";

const NODE_20 = process.versions.node.startsWith("20.");

const setFlag = (flag: string) => (require("node:v8") as typeof import("node:v8")).setFlagsFromString(flag);

export function compileModule(bytes: Uint8Array, usesGc: boolean): WebAssembly.Module {
  if (usesGc && !NODE_20) setFlag(INTERRUPTIBLE_LOOPS);
  try {
    return new WebAssembly.Module(bytes as BufferSource);
  } catch (error) {
    if (!NODE_20 || !(error instanceof WebAssembly.CompileError)) throw error;
    setFlag(EXTENDED_CONSTANTS);
    return new WebAssembly.Module(bytes as BufferSource);
  }
}
