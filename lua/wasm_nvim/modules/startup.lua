-- The modules in plugin/: loaded in the background, and brought back when they crash.
local count_crash = require("wasm_nvim.host.crashes")
local limits = require("wasm_nvim.config.limits")
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")
local scan = require("wasm_nvim.modules.scan")

local M = {}

--- The start-up plugins, each with the times of its crashes.
---@type table<wasm_nvim.Module, number[]>
local plugins = {}

---@param module wasm_nvim.Module
local function load(module)
  local failed = false
  module.turns:add({
    label = module.name,
    work = function(await)
      local guest, problem = module:ensure(await)
      failed = module.state == "failed"
      return guest ~= nil, problem
    end,
    callback = function(problem)
      -- One that crashed in its init function is being tried again, and is reported at the cap.
      if failed and not plugins[module][1] then
        failure.show(failure.message(module.name, problem))
      end
    end,
  })
end

---@param module wasm_nvim.Module
---@param crashed boolean
local function on_reset(module, crashed)
  local crashes = crashed and count_crash(plugins[module]) or 0
  if crashes < limits.plugin_crashes then
    return load(module)
  end
  vim.schedule(function()
    local text = "it has crashed %d times, and stays off until :Wasm reload %s. The last time: %s"
    failure.show(failure.message(module.name, text:format(crashes, module.name, module.error)))
  end)
end

--- Starts each that has not been started before.
function M.load_all()
  for _, found in ipairs((scan.all())) do
    local module = found.startup and registry.adopt(found)
    if module and not plugins[module] then
      plugins[module], module.on_reset = {}, on_reset
      load(module)
    end
  end
end

--- Lifts a start-up plugin's cap on restarts.
---@param module wasm_nvim.Module
function M.forgive(module)
  plugins[module] = plugins[module] and {}
end

--- Loads a module again, if it is a start-up plugin.
---@param module wasm_nvim.Module
function M.revive(module)
  M.forgive(module)
  if plugins[module] then
    load(module)
  end
end

return M
