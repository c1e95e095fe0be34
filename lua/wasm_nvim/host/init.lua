-- The life of the one host process: started at need, replaced when it dies, up to a cap.
local Listener = require("wasm_nvim.lane.listener")
local constants = require("wasm_nvim.config.constants")
local count_crash = require("wasm_nvim.host.crashes")
local failure = require("wasm_nvim.report.failure")
local launch = require("wasm_nvim.host.launch")
local limits = require("wasm_nvim.config.limits")
local log = require("wasm_nvim.report.log")

local M = {}

---@type wasm_nvim.Process?
local current
local crashes = {}
local capped = false

--- The editor is quitting and has ended the host, which is nothing to tell anyone.
M.dismissed = false

---@param process wasm_nvim.Process
---@return boolean
function M.is_alive(process)
  if process.refresh then
    process.refresh()
  end
  return process == current and not process.ending
end

local function kill()
  if current then
    current.kill()
  end
  current = nil
end

--- Gives up on a host that has died or does not answer.
---@param process wasm_nvim.Process
function M.abandon(process)
  if process ~= current then
    return
  end
  kill()
  if process.proven then
    log.add("host", ("process %d died or stopped answering"):format(process.pid))
    capped = count_crash(crashes) >= limits.host_crashes
  end
end

--- A host ends when its stdin does, but not one that is stopped or stuck in a wrapper.
local function end_with_editor()
  local group = vim.api.nvim_create_augroup("wasm_nvim.host", {})
  local function leave()
    M.dismissed = true
    kill()
    Listener.close_all()
  end
  -- Made this late, it comes after the autocommands that still call a module.
  local function leave_last()
    vim.api.nvim_create_autocmd("VimLeave", { group = group, callback = leave })
  end
  vim.api.nvim_create_autocmd("VimLeavePre", { group = group, callback = leave_last })
end

--- Starts a host if there is none.
---@param order wasm_nvim.Order
---@return wasm_nvim.Process
local function tell(order)
  if current and not M.is_alive(current) then
    M.abandon(current)
  end
  if current then
    current.tell(order)
    return current
  elseif capped then
    local text =
      "the host has died %d times, and will not be restarted again; see :Wasm log, then run :Wasm restart"
    failure.raise(text, limits.host_crashes)
  end
  current = launch.start(order)
  end_with_editor()
  return current
end

--- When the host is next to be told that the editor is in use.
---@type number
local spare_due = 0

--- Has a worker connect to the lane.
---@param lane wasm_nvim.Lane
---@param order "start"|"serve" a guest's worker, or the service
---@return wasm_nvim.Process
function M.start_worker(lane, order)
  spare_due = 0
  return tell({ order = order, address = lane.address, secret = lane.secret })
end

--- A call has been answered, so the host is to keep a spare worker for a while.
---@param now number
function M.in_use(now)
  if now > spare_due and current then
    spare_due = now + constants.spare_ms * 1e6 / 2
    current.tell({ order = "spare" })
  end
end

--- Starts the host ahead of its first call. If it cannot start, that call says why.
function M.warm()
  if not current then
    pcall(tell, { order = "spare" })
  end
end

--- Ends the host and lifts the cap. The next call starts a new one.
function M.reset()
  kill()
  crashes, capped = {}, false
end

---@return integer? pid of the running host
function M.pid()
  return current and M.is_alive(current) and current.pid or nil
end

return M
