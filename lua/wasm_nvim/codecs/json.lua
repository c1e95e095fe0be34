return {
  encode = require("wasm_nvim.codecs.json_encode"),
  decode = require("wasm_nvim.codecs.json_decode"),
}
