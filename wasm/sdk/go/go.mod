module wasm_nvim

go 1.24
