-- The plugins that declare nothing. They are started without being called, and brought back when they crash.
local config = require("wasm_nvim.config")
local failure = require("wasm_nvim.report.failure")
local manifests = require("wasm_nvim.modules.manifest")
local registry = require("wasm_nvim.modules.registry")
local scan = require("wasm_nvim.modules.scan")
local scheduler = require("wasm_nvim.calls.scheduler")

local M = {}

--- The start-up plugins, and whether each is needed before the editor's next turn.
---@type table<wasm_nvim.Module, boolean>
local plugins = {}

---@param module wasm_nvim.Module
local function load(module)
  local crashes = #module.crashes
  local function report(problem)
    -- One that crashed in its init function is being tried again, and is reported at the cap.
    if module.state == "failed" and #module.crashes == crashes and vim.v.exiting == vim.NIL then
      failure.show(problem)
    end
  end
  if not plugins[module] or module.crashes[1] or scheduler.holder(module.queue) then
    scheduler.background(module.queue, { label = module.name, follows_user = true }, function(call)
      return module.guest or module:ensure(call)
    end, report)
    return
  end
  local ok, problem = pcall(module.load, module)
  -- A setup() may yet follow, with the options that it lacked.
  vim.schedule(function()
    report(not ok and problem or nil)
  end)
end

--- A folder that is added could hold Lua, which would run at once too. A file in the user's config waits for their setup().
---@param found wasm_nvim.Found
---@return boolean
local function is_users_own(found)
  return vim.startswith(found.path, vim.fn.stdpath("config") --[[@as string]])
end

---@param module wasm_nvim.Module
---@return boolean
local function waits_for_use(module)
  return manifests.declares(module.manifest) and not manifests.objection(module.manifest)
end

--- Starts each that has not been started before.
---@param at_once? boolean rather than in the background
function M.load_new(at_once)
  for _, found in ipairs((scan.all())) do
    local module = found.startup and registry.adopt(found)
    if module and plugins[module] == nil and not waits_for_use(module) then
      plugins[module], module.revive = at_once == true and not is_users_own(found), load
      load(module)
      vim.schedule(function()
        plugins[module] = false
      end)
    end
  end
end

--- Starts a package in the background, unless it has been started before.
---@param name string
function M.load_package(name)
  local module = registry.packages[name]
  if module and plugins[module] == nil and vim.v.exiting == vim.NIL then
    plugins[module], module.revive = false, load
    load(module)
  end
end

--- Waits for those that are starting, until one has made the command.
---@param command string
function M.await(command)
  M.load_new()
  for module in pairs(plugins) do
    if vim.fn.exists(":" .. command) == 0 and not module.guest and module.queue:is_busy() then
      scheduler.await(module.queue, module.name, config.blocking_timeout(module.options))
    end
  end
end

return M
