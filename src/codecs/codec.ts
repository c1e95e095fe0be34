/** How Lua turns arguments into a payload, and a payload into results: see lua/wasm_nvim/codecs/. */
export type Codec = "void" | "json" | "bytes" | "lines" | "numbers" | "text" | "values" | "wit";
