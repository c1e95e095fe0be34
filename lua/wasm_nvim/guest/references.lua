-- The functions that one guest and Lua have given each other.
local limits = require("wasm_nvim.config.limits")
local uv = require("wasm_nvim.platform.compat").uv

---@class wasm_nvim.References
---@field count integer
---@field registrations? wasm_nvim.Registrations what the guest has made with its callbacks
---@field private functions table<string, function> by token
---@field private tokens table<function, string>
local References = {}
References.__index = References

---@return wasm_nvim.References
function References.new()
  return setmetatable({ count = 0, functions = {}, tokens = {} }, References)
end

--- A function has one token for as long as the guest holds it.
---@param run function
---@return string
function References:token_of(run)
  if not self.tokens[run] then
    if self.count >= limits.references then
      error(
        ("would be reference %d of the module, which is over the limit; it must use drop_ref"):format(
          self.count + 1
        ),
        0
      )
    end
    local token = ("%02x"):rep(16):format(uv.random(16):byte(1, 16))
    self.tokens[run], self.functions[token], self.count = token, run, self.count + 1
  end
  return self.tokens[run]
end

---@param token any
---@return function?
function References:function_of(token)
  return self.functions[token]
end

---@param run function
---@return boolean
function References:holds(run)
  return self.tokens[run] ~= nil
end

---@param run function
function References:drop(run)
  local token = self.tokens[run]
  if token then
    self.tokens[run], self.functions[token], self.count = nil, nil, self.count - 1
  end
end

--- Removes the autocommands, keymaps, commands and timers that the guest made with its callbacks.
function References:unregister()
  if self.registrations then
    self.registrations:undo()
  end
end

function References:release()
  self:unregister()
  self.count, self.functions, self.tokens, self.registrations = 0, {}, {}, nil
end

return References
