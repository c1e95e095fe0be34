-- Looks at a module through a guest of its own, which leaves the module as it is.
local Queue = require("wasm_nvim.calls.queue")
local boot = require("wasm_nvim.modules.boot")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local registry = require("wasm_nvim.modules.registry")
local scheduler = require("wasm_nvim.calls.scheduler")
local settings = require("wasm_nvim.guest.settings")

local M = {}

---@param subject wasm_nvim.Subject
---@param timeout number|false
---@param use fun(call: wasm_nvim.Call, guest: wasm_nvim.Guest): any
---@return any
local function with_guest(subject, timeout, use)
  return scheduler.blocking(Queue.new(), subject.name, timeout, function(call)
    local guest = boot.start(subject, call.queue, registry.neighbours)
    local ok, result = pcall(use, call, guest)
    guest:discard("it was only looked at")
    return not ok and failure.raise(result) or result
  end)
end

--- The report of :Wasm info. No guest code runs.
---@param subject wasm_nvim.Subject|wasm_nvim.Module
---@return string
function M.report(subject)
  local request = settings.of(subject)
  request.standing =
    { state = subject.state or "unloaded", memoryInUse = subject.guest and subject.guest.memory }
  return with_guest(subject, limits.timeout, function(call, guest)
    return (call:exchange(guest, kinds.inspect, 0, "", request))
  end)
end

--- Why the module does not load. Its start function and `functionality` run, but not its init function.
---@param module wasm_nvim.Module
---@return string?
function M.trial(module)
  local ok, problem = pcall(with_guest, module, config.blocking_timeout(module.options), boot.load)
  return not ok and tostring(problem):sub(#failure.message(module.name, "") + 1) or nil
end

return M
