module example.com/my_plugin

//nvim:output plugin/my_plugin.wasm

go 1.24

require wasm_nvim v0.0.0

replace wasm_nvim => ./sdk
