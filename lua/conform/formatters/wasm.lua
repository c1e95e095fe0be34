-- conform.nvim looks for its formatters by this path, so "wasm" works in `formatters_by_ft` as it is.
return require("wasm_nvim.format").conform()
