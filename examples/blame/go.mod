module example.com/blame

//nvim:output plugin/blame.wasm

go 1.24

require wasm_nvim v0.0.0

replace wasm_nvim => ../../wasm/sdk/go
