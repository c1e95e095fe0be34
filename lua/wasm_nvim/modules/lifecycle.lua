-- What the user does to modules as a whole: reload, unload, change options, restart the host.
local host = require("wasm_nvim.host")
local registry = require("wasm_nvim.modules.registry")
local run = require("wasm_nvim.modules.run")
local scheduler = require("wasm_nvim.calls.scheduler")
local startup = require("wasm_nvim.modules.startup")

local M = {}

---@param module wasm_nvim.Module
function M.reload(module)
  scheduler.check_blocking(module.name)
  registry.refresh(module)
  module:reload()
end

---@param module wasm_nvim.Module
function M.unload(module)
  scheduler.check_blocking(module.name)
  run.stop("the module was unloaded", module.path)
  registry.unload(module)
end

--- Ends every guest and the host, and lifts the caps on restarts. Start-up plugins come back.
function M.restart()
  for _, module in ipairs(registry.known()) do
    local wanted = module.state ~= "unloaded"
    module:stop("the host was restarted")
    if wanted then
      startup.revive(module)
    end
  end
  run.stop("the host was restarted")
  host.reset()
end

---@param host_changed boolean
function M.reconfigure(host_changed)
  for _, module in ipairs(registry.reconfigure()) do
    startup.revive(module)
  end
  run.reconfigure()
  if host_changed then
    M.restart()
  end
end

return M
