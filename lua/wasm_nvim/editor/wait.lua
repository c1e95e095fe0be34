return require("wasm_nvim.lane.wait")
