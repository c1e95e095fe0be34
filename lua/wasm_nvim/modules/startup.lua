-- The modules in plugin/: started without being called, and brought back when they crash.
local count_crash = require("wasm_nvim.host.crashes")
local failure = require("wasm_nvim.report.failure")
local limits = require("wasm_nvim.config.limits")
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
  if not plugins[module] or module.crashes[1] then
    scheduler.background(module.queue, { label = module.name, roams = true }, function(call)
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

---@param module wasm_nvim.Module
---@param crashed? boolean
local function on_reset(module, crashed)
  plugins[module] = false
  if vim.v.exiting ~= vim.NIL or #module.crashes >= limits.plugin_crashes then
    return
  elseif not crashed or count_crash(module.crashes) < limits.plugin_crashes then
    return load(module)
  end
  local text = "it has crashed %d times, and stays off until :Wasm reload %s. The last time: %s"
  failure.show(failure.message(module.name, text:format(#module.crashes, module.name, module.error)))
end

--- A package could hold Lua, which would run at once too. A file in the user's config waits for their setup().
---@param found wasm_nvim.Found
---@return boolean
local function is_users_own(found)
  return vim.startswith(found.path, vim.fn.stdpath("config") --[[@as string]])
end

--- Starts each that has not been started before.
---@param at_once? boolean rather than in the background
function M.load_new(at_once)
  for _, found in ipairs((scan.all())) do
    local module = found.startup and registry.adopt(found)
    if module and plugins[module] == nil then
      plugins[module], module.on_reset = at_once == true and not is_users_own(found), on_reset
      load(module)
      vim.schedule(function()
        plugins[module] = false
      end)
    end
  end
end

--- Waits for those that are starting, until one has made the command.
---@param command string
function M.await(command)
  M.load_new()
  for module in pairs(plugins) do
    if vim.fn.exists(":" .. command) == 0 and not module.guest and module.queue:is_busy() then
      scheduler.await(module.queue, module.name)
    end
  end
end

--- Loads a module again, if it is a start-up plugin.
---@param module wasm_nvim.Module
function M.revive(module)
  module.crashes = {}
  if plugins[module] ~= nil then
    load(module)
  end
end

return M
