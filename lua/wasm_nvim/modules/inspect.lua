-- Looks at a module through a guest of its own, which leaves the module as it is.
local Queue = require("wasm_nvim.calls.queue")
local boot = require("wasm_nvim.modules.boot")
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local kinds = require("wasm_nvim.config.constants").kinds
local limits = require("wasm_nvim.config.limits")
local manifests = require("wasm_nvim.modules.manifest")
local registry = require("wasm_nvim.modules.registry")
local scheduler = require("wasm_nvim.calls.scheduler")
local settings = require("wasm_nvim.guest.settings")

local M = {}

--- How long a module may take to list its functions for :Wasm info, in ms.
local LISTING = 2000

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

--- Each function with its doc, or nothing for a module that does not list them so.
---@param subject wasm_nvim.Subject|wasm_nvim.Module
---@return string[]?
local function functions_of(subject)
  ---@type boolean, any
  local ok, described = true, subject.guest and vim.tbl_values(subject.guest.functions or {})
  if not described then
    ok, described = pcall(with_guest, subject, LISTING, function(call, guest)
      return vim.mpack.decode((select(2, call:exchange(guest, kinds.inspect, 1, "", settings.of(subject)))))
    end)
  end
  local lines = {}
  for _, entry in ipairs(ok and described or {}) do
    lines[#lines + 1] = not entry.hidden and entry.name .. (entry.doc and ": " .. entry.doc or "") or nil
  end
  table.sort(lines)
  return lines[1] and lines or nil
end

---@param subject wasm_nvim.Subject
---@param standing table see src/loader/report.ts
---@return string
local function ask(subject, standing)
  standing.objection = manifests.objection(manifests.read(subject.path))
  local request = vim.tbl_extend("error", settings.of(subject), { standing = standing })
  return with_guest(subject, limits.timeout, function(call, guest)
    return (call:exchange(guest, kinds.inspect, 0, "", request))
  end)
end

--- The report of :Wasm info.
---@param subject wasm_nvim.Subject|wasm_nvim.Module
---@return string
function M.report(subject)
  return ask(subject, {
    state = subject.state or "unloaded",
    memoryInUse = subject.guest and subject.guest.memory,
    functions = functions_of(subject),
  })
end

--- The part of that which says what the module declares, asks for and is granted. Nothing of the module runs.
---@param subject wasm_nvim.Subject
---@return string
function M.permissions(subject)
  return ask(subject, { state = "unloaded", permissionsOnly = true })
end

--- What a package asks for and is not granted, in words, or "". Nothing of the module runs.
---@param subject wasm_nvim.Subject
---@param asking table see src/loader/grants.ts
---@return string
function M.lacking(subject, asking)
  return ask(subject, { state = "unloaded", asking = asking })
end

--- Why the module does not load. Its start function and `functionality` run, but not its init function.
---@param module wasm_nvim.Module
---@return string?
function M.trial(module)
  local objection = manifests.objection(module.manifest)
  if objection then
    return objection
  end
  local cause
  local ok, problem = pcall(with_guest, module, config.blocking_timeout(module.options), function(call, guest)
    local loaded, why = pcall(boot.load, call, guest)
    cause = not loaded and failure.cause(why) or nil
  end)
  return cause or not ok and tostring(problem) or nil
end

return M
