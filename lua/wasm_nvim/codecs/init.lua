-- How Lua values become a payload and back. An error is a phrase that follows "the argument" or "its result".
local json = require("wasm_nvim.codecs.json")

---@class wasm_nvim.Codec
---@field encode fun(references?: wasm_nvim.References, ...): string
---@field decode fun(payload: string, references?: wasm_nvim.References): any...

---@param payload string
---@return string
local function untouched(payload)
  return payload
end

---@type table<string, wasm_nvim.Codec>
local codecs = {
  void = {
    encode = function()
      return ""
    end,
    decode = function()
      return nil
    end,
  },
  json = {
    encode = function(references, value)
      return json.encode(value, references)
    end,
    decode = json.decode,
  },
  bytes = {
    encode = function(_, value)
      return type(value) == "string" and value or error("must be a string, not " .. type(value), 0)
    end,
    decode = untouched,
  },
  text = {
    encode = function(_, value)
      return type(value) == "string" and value or value == nil and "" or json.encode(value)
    end,
    decode = untouched,
  },
}

-- Each of the others is a file beside this one, loaded at first use.
return setmetatable(codecs, {
  __index = function(_, name)
    codecs[name] = require("wasm_nvim.codecs." .. name)
    return codecs[name]
  end,
})
