-- What the user does to modules as a whole: reload, unload, change options, restart the host.
local host = require("wasm_nvim.host")
local invoke = require("wasm_nvim.calls.invoke")
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")
local run = require("wasm_nvim.modules.run")
local startup = require("wasm_nvim.modules.startup")

local M = {}

---@param module wasm_nvim.Module
function M.reload(module)
  invoke.check_place(module.name)
  startup.forgive(module)
  registry.refresh(module)
  local problem = module:reload()
  if problem then
    failure.raise_about(module.name, problem)
  end
end

---@param module wasm_nvim.Module
function M.unload(module)
  invoke.check_place(module.name)
  run.stop(module.path)
  registry.unload(module)
end

--- Ends every guest and the host, and lifts the caps on restarts. Start-up plugins come back.
function M.restart()
  for _, module in ipairs(registry.known()) do
    local wanted = module.state ~= "unloaded"
    module:unload("the host was restarted")
    if wanted then
      startup.revive(module)
    end
  end
  run.stop()
  host.reset()
end

---@param host_changed boolean
function M.reconfigure(host_changed)
  for _, module in ipairs(registry.reconfigure()) do
    startup.revive(module)
  end
  if host_changed then
    M.restart()
  end
end

return M
