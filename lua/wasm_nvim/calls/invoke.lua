-- Calls of a guest's functions: arguments in, results or an error out.
local codecs = require("wasm_nvim.codecs")
local config = require("wasm_nvim.config")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local wait = require("wasm_nvim.calls.wait")

local M = {}

---@param options wasm_nvim.Resolved
---@param await wasm_nvim.Await
---@return number|false
function M.timeout(options, await)
  return await == wait.block and config.blocking_timeout(options) or options.timeout or false
end

--- Gives true and the result, or false, the cause, and whether the guest never got the call.
---@param guest wasm_nvim.Guest
---@param entry wasm_nvim.Function
---@param await wasm_nvim.Await
---@param ... any
---@return boolean, ...
function M.on(guest, entry, await, ...)
  local ok, payload = pcall(codecs[entry.params].encode, guest.references, ...)
  if not ok then
    return false, "the argument " .. tostring(payload)
  end
  if config.options.debug then
    log.add(guest.owner.name, ("%s is called with %d bytes"):format(entry.name, #payload))
  end
  local timeout = M.timeout(guest.owner.options, await)
  local name = not entry.index and entry.name or nil
  local call = guest:begin(entry.label, timeout, kinds.call, entry.index or 0, payload, name)
  await(guest, call)
  if call.failure then
    return false, call.failure, call.undelivered
  end
  local result
  ok, result = pcall(codecs[entry.returns].decode, call.payload, guest.references)
  if not ok then
    return false, "its result " .. tostring(result)
  end
  return true, result
end

---@param guest wasm_nvim.Guest
---@param name string
---@return wasm_nvim.Function?
---@return string? error
function M.find(guest, name)
  local entry, any = guest.functions[name], guest.any_function
  if entry and not entry.hidden then
    return entry
  elseif any then
    return { name = name, label = guest.owner.name .. "." .. name, params = any.params, returns = any.returns }
  end
  local names = vim.tbl_keys(guest.owner.exports)
  table.sort(names)
  local hint = guest.is_command and "; it is a WASI command, for wasm.run() or :Wasm run" or ""
  return nil,
    "the module has no such function. It has " .. (names[1] and table.concat(names, ", ") or "none") .. hint
end

---@param module wasm_nvim.Module
---@param name string
---@param await wasm_nvim.Await
---@param ... any
---@return boolean, ...
function M.by_name(module, name, await, ...)
  local entry
  local guest, problem = module:ensure(await)
  if guest then
    entry, problem = M.find(guest, name)
  end
  if not entry then
    return false, problem
  end
  local ok, result, undelivered = M.on(guest, entry, await, ...)
  -- A host that died while it was idle shows only now, and the call can still go to a new one.
  if undelivered then
    return M.by_name(module, name, await, ...)
  end
  if ok and entry.returns == "numbers" then
    return true, unpack(result)
  end
  return ok, result
end

local depth = 0

---@param module wasm_nvim.Module
---@param work function
---@param subject any
---@param ... any
---@return boolean, ...
local function in_turn(module, work, subject, ...)
  local problem = module.turns:acquire(config.blocking_timeout(module.options))
  if problem then
    return false, problem
  end
  return work(module, subject, wait.block, ...)
end

---@param module wasm_nvim.Module
---@param label string
---@param served? wasm_nvim.Guest as it was before the call
---@param returned boolean
---@param ok any
---@param ... any
---@return any ...
local function conclude(module, label, served, returned, ok, ...)
  depth = depth - 1
  module.turns:release()
  if not returned then
    -- The editor raised where nothing should (no memory, or CTRL-C inside vim.fn), so the lane is out of step.
    module.served = served
    module:unload(tostring(ok))
    failure.raise_about(
      label,
      tostring(ok) .. "\nThe module's state was reset; the next call starts it afresh."
    )
  elseif not ok then
    failure.raise_about(label, (...))
  end
  return ...
end

--- Raises unless a blocking call can be made from here.
---@param label string
function M.check_place(label)
  if vim.in_fast_event() then
    failure.raise_about(
      label,
      "a blocking call cannot be made in a vim.loop callback; use wasm.async, or vim.schedule"
    )
  elseif depth >= limits.call_depth then
    failure.raise_about(
      label,
      ("calls may nest %d deep, and no deeper; look for endless recursion"):format(depth)
    )
  end
end

--- Waits for the module's turn, runs `work(module, subject, await, ...)`, and raises its error.
---@generic T
---@param module wasm_nvim.Module
---@param label string
---@param work fun(module: wasm_nvim.Module, subject: T, await: wasm_nvim.Await, ...): boolean, ...
---@param subject T
---@param ... any
---@return any ...
function M.blocking(module, label, work, subject, ...)
  M.check_place(label)
  depth = depth + 1
  return conclude(module, label, module.served, pcall(in_turn, module, work, subject, ...))
end

---@param module wasm_nvim.Module
---@param _ nil
---@param await wasm_nvim.Await
---@return boolean
---@return wasm_nvim.Guest|string
function M.ensure(module, _, await)
  local guest, problem = module:ensure(await)
  return guest ~= nil, guest or problem
end

--- The module's guest, loaded now if it has none.
---@param module wasm_nvim.Module
---@return wasm_nvim.Guest
function M.load(module)
  return module.guest or M.blocking(module, module.name, M.ensure)
end

--- Fills the module's table. Its functions go by name, so those that Lua has kept outlive a reload.
---@param module wasm_nvim.Module
---@param guest wasm_nvim.Guest
function M.publish(module, guest)
  local function callable(_, name)
    local label = module.name .. "." .. tostring(name)
    return type(name) == "string"
        and function(...)
          return M.blocking(module, label, M.by_name, name, ...)
        end
      or nil
  end

  local exports = setmetatable(module.exports, nil)
  for name in pairs(exports) do
    if not guest.functions[name] or guest.functions[name].hidden then
      exports[name] = nil
    end
  end
  for name, entry in pairs(guest.functions) do
    if not entry.hidden then
      exports[name] = exports[name] or callable(exports, name)
    end
  end
  setmetatable(exports, guest.any_function and { __index = callable } or nil)
end

return M
