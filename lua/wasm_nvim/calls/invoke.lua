-- Calls of a guest's functions: arguments in, results out.
local codecs = require("wasm_nvim.codecs")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local kinds = require("wasm_nvim.config.constants").kinds
local log = require("wasm_nvim.report.log")

local M = {}

---@param ok boolean
---@param ... any
---@return any ...
local function decoded(ok, ...)
  if not ok then
    failure.raise("its result %s", tostring((...)))
  end
  return ...
end

---@param call wasm_nvim.Call
---@param guest wasm_nvim.Guest
---@param entry wasm_nvim.Function
---@param ... any
---@return string? payload see Call:try_exchange
function M.send(call, guest, entry, ...)
  local ok, payload = pcall(codecs[entry.params].encode, guest.references, ...)
  if not ok then
    failure.raise("the argument %s", tostring(payload))
  elseif config.options.debug then
    log.add(guest.owner.name, ("%s is called with %d bytes"):format(entry.name, #payload))
  end
  if call.wait then
    -- That of the load, or of the init function.
    call.wait:outlive(call)
  end
  local result =
    call:try_exchange(guest, kinds.call, entry.index or 0, payload, not entry.index and entry.name or nil)
  return call.wait and call.wait.deferred and call.wait:result(call) or result
end

---@param guest wasm_nvim.Guest
---@param entry wasm_nvim.Function
---@param payload string
---@return any ...
function M.results(guest, entry, payload)
  return decoded(pcall(codecs[entry.returns].decode, payload, guest.references))
end

---@param call wasm_nvim.Call
---@param guest wasm_nvim.Guest
---@param entry wasm_nvim.Function
---@param ... any
---@return any ...
function M.on(call, guest, entry, ...)
  return M.results(guest, entry, M.send(call, guest, entry, ...) or failure.raise(assert(guest.dead)))
end

--- The functions that Lua sees.
---@param guest wasm_nvim.Guest
---@return string[]
function M.names(guest)
  local names = {}
  for name, entry in pairs(guest.functions or {}) do
    names[#names + 1] = not entry.hidden and name or nil
  end
  table.sort(names)
  return names
end

---@param guest wasm_nvim.Guest
---@param name string
---@return wasm_nvim.Function
function M.find(guest, name)
  local entry, any = (guest.functions or {})[name], guest.any_function
  if entry and not entry.hidden then
    return entry
  elseif any and name ~= "" then
    return { name = name, params = any.params, returns = any.returns }
  end
  local names = table.concat(M.names(guest), ", ")
  local hint = guest.is_command and "; it is a WASI command, for wasm.run() or :Wasm run" or ""
  return failure.raise("the module has no such function. It has %s%s", names ~= "" and names or "none", hint)
end

return M
