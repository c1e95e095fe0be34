-- `wasm.memory`: a guest's linear memory, from Lua.
local config = require("wasm_nvim.config")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")
local run = require("wasm_nvim.modules.run")
local scheduler = require("wasm_nvim.calls.scheduler")

local M = {}

---@class wasm_nvim.Memory
---@field module wasm_nvim.Module
local Memory = {}
Memory.__index = Memory

---@private
---@param request { op: string, pointer?: integer, length?: integer }
---@param bytes? string
---@return string payload
---@return string meta
function Memory:ask(request, bytes)
  local module = self.module
  -- Inside an import it is the guest that called, even a command or one that is still starting.
  local caller = run.caller(module.path) or module:caller()
  local label, timeout = module.name .. " memory:" .. request.op, config.blocking_timeout(module.options)
  return scheduler.blocking(caller and caller.queue or module.queue, label, timeout, function(call)
    return call:exchange(caller or module:ensure(call), kinds.memory, 0, bytes or "", request)
  end)
end

---@param self wasm_nvim.Memory
---@param op string
---@param what string
---@param value any
---@param most integer
local function check(self, op, what, value, most)
  if getmetatable(self) ~= Memory then
    failure.raise_about("memory", ("call it as memory:%s(...), with a colon"):format(op))
  elseif type(value) ~= "number" or value < 0 or value > most or value % 1 ~= 0 then
    local text = "the %s must be a whole number from 0 to %d, not %s"
    failure.raise_about(self.module.name .. " memory:" .. op, text:format(what, most, vim.inspect(value)))
  end
end

---@param pointer integer 0-based
---@param length integer
---@return string
function Memory:read(pointer, length)
  check(self, "read", "address", pointer, 2 ^ 32 - 1)
  check(self, "read", "length", length, limits.payload)
  return (self:ask({ op = "read", pointer = pointer, length = length }))
end

---@param pointer integer 0-based
---@param bytes string
function Memory:write(pointer, bytes)
  check(self, "write", "address", pointer, 2 ^ 32 - 1)
  if type(bytes) ~= "string" then
    failure.raise_about(
      self.module.name .. " memory:write",
      "the bytes must be a string, not a " .. type(bytes)
    )
  end
  self:ask({ op = "write", pointer = pointer }, bytes)
end

---@return integer bytes
function Memory:size()
  check(self, "size", "address", 0, 0)
  return vim.mpack.decode((select(2, self:ask({ op = "size" }))))
end

---@param module wasm_nvim.Module
---@return wasm_nvim.Memory
function M.of(module)
  return setmetatable({ module = module }, Memory)
end

return M
