-- The functions and objects that one guest and Lua have given each other.
local failure = require("wasm_nvim.report.failure")
local limits = require("wasm_nvim.config.limits")
local uv = require("wasm_nvim.platform.compat").uv

---@class wasm_nvim.References: wasm_nvim.Tokens
---@field count integer
---@field bytes integer that they keep alive
---@field call? fun(name: string, ...): any... makes a blocking call of any function of their guest
---@field private functions table<string, any> by token
---@field private tokens table<any, string>
---@field private weights table<any, integer>
local References = {}
References.__index = References

---@return wasm_nvim.References
function References.new()
  local self = setmetatable({}, References)
  self:release()
  return self
end

--- Each has one token for as long as the guest holds it.
---@param run any
---@param bytes? integer that the guest has put behind it
---@return string
function References:token_of(run, bytes)
  if not self.tokens[run] then
    if self.count >= limits.references then
      failure.raise(
        "would be reference %d of the module, which is over the limit; it must use drop_ref",
        self.count + 1
      )
    end
    local token = ("%02x"):rep(16):format(assert(uv.random(16)):byte(1, 16))
    self.tokens[run], self.functions[token], self.weights[run] = token, run, bytes
    self.count, self.bytes = self.count + 1, self.bytes + (bytes or 0)
  end
  return self.tokens[run]
end

---@param token any
---@return any
function References:function_of(token)
  return self.functions[token]
end

---@param run any
---@return boolean
function References:holds(run)
  return self.tokens[run] ~= nil
end

---@param run any
function References:drop(run)
  local token = self.tokens[run]
  if token then
    self.count, self.bytes = self.count - 1, self.bytes - (self.weights[run] or 0)
    self.tokens[run], self.functions[token], self.weights[run] = nil, nil, nil
  end
end

function References:release()
  self.count, self.bytes, self.functions, self.tokens, self.weights = 0, 0, {}, {}, {}
end

return References
