-- What the user does to modules as a whole: reload, unload, change options, restart the host.
local host = require("wasm_nvim.host")
local log = require("wasm_nvim.log")
local registry = require("wasm_nvim.registry")
local run = require("wasm_nvim.run")
local startup = require("wasm_nvim.startup")

local M = {}

---@param module wasm_nvim.Module
local function need_main_loop(module)
  if vim.in_fast_event() then
    log.raise(module.name, "this cannot be done in a vim.loop callback; use vim.schedule")
  end
end

---@param module wasm_nvim.Module
function M.reload(module)
  need_main_loop(module)
  startup.forgive(module)
  registry.refresh(module)
  local problem = module:reload()
  if problem then
    log.raise(module.name, problem)
  end
end

---@param module wasm_nvim.Module
function M.unload(module)
  need_main_loop(module)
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
