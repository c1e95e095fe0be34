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

/** The module with a `wasm_nvim` section, in which each part is a line. */
export function withManifest(module, ...parts) {
  return withSection(module, parts.map((part) => JSON.stringify(part)).join("\n"));
}

/** The same with any text for a manifest. */
export function withSection(module, text) {
  const body = Buffer.from(`\x09wasm_nvim${text}`);
  const size = [0, 7, 14, 21].map((shift) => ((body.length >> shift) & 0x7f) | (shift < 21 ? 0x80 : 0));
  return Buffer.concat([module, Buffer.of(0, ...size), body]);
}
