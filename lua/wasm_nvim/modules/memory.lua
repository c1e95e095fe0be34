-- `wasm.memory`: a guest's linear memory, from Lua.
local invoke = require("wasm_nvim.calls.invoke")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")

local M = {}

---@class wasm_nvim.Memory
---@field private module wasm_nvim.Module
local Memory = {}
Memory.__index = Memory

---@param module wasm_nvim.Module
---@param request table
---@param await wasm_nvim.Await
---@param bytes string
---@return boolean, wasm_nvim.Call|string
local function access(module, request, await, bytes)
  -- Inside an import it is the guest that called, even one that is still starting.
  local guest, problem = module.served, nil
  if not guest or guest.dead then
    guest, problem = module:ensure(await)
  end
  if not guest then
    return false, problem
  end
  local call =
    guest:begin(module.name, invoke.timeout(module.options, await), kinds.memory, 0, bytes, request)
  await(guest, call)
  return not call.failure, call.failure or call
end

---@private
---@param request { op: string, pointer?: integer, length?: integer }
---@param bytes? string
---@return wasm_nvim.Call
function Memory:ask(request, bytes)
  local module = self.module
  for _, runner in ipairs(require("wasm_nvim.modules.run").runners) do
    if runner.served and runner.path == module.path then
      module = runner
    end
  end
  return invoke.blocking(module, module.name .. " memory:" .. request.op, access, request, bytes or "")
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
  return self:ask({ op = "read", pointer = pointer, length = length }).payload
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
  return vim.mpack.decode(self:ask({ op = "size" }).meta)
end

---@param module wasm_nvim.Module
---@return wasm_nvim.Memory
function M.of(module)
  return setmetatable({ module = module }, Memory)
end

return M
