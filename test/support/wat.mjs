import loadWabt from "wabt";

const wabt = await loadWabt();
const FEATURES = {
  exceptions: true,
  threads: true,
  multi_memory: true,
  memory64: true,
  tail_call: true,
  extended_const: true,
  relaxed_simd: true,
};

/** Assembles WebAssembly text, keeping its function names. */
export function wat(source) {
  const module = wabt.parseWat("test.wat", source, FEATURES);
  try {
    return Buffer.from(module.toBinary({ write_debug_names: true }).buffer);
  } finally {
    module.destroy();
  }
}

/** Text or bytes as a string literal of WebAssembly text. */
export function literal(data) {
  return `"${[...Buffer.from(data)].map((byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("")}"`;
}
