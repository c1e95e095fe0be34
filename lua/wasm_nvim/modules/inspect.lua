-- Looks at a module through a guest of its own, which leaves the module as it is.
local Guest = require("wasm_nvim.guest")
local Module = require("wasm_nvim.modules.module")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")
local settings = require("wasm_nvim.guest.settings")
local wait = require("wasm_nvim.calls.wait")

local M = {}

--- The report of :Wasm info. No guest code runs.
---@param module wasm_nvim.Subject|wasm_nvim.Module
---@return string
function M.report(module)
  local double =
    Module.new({ name = module.name, path = module.path, by_path = module.by_path, options = module.options })
  local guest, problem = Guest.start(double)
  if not guest then
    failure.raise_about(module.name, problem)
  end
  local request = settings.of(module)
  request.standing =
    { state = module.state or "unloaded", memoryInUse = module.guest and module.guest.memory }
  local call = guest:begin(module.name, limits.timeout, kinds.inspect, 0, "", request)
  wait.block(guest, call)
  guest:discard("it was only inspected")
  return call.failure and failure.raise_about(module.name, call.failure) or call.payload
end

--- Why the module does not load. Its start function and `functionality` run, but not its init function.
---@param module wasm_nvim.Module
---@return string?
function M.trial(module)
  local guest, problem = module:boot(wait.block)
  if guest then
    guest:discard("it was only tried")
  end
  return problem
end

return M
