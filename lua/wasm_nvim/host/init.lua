-- The life of the one host process: started at need, replaced when it dies, up to a cap.
local count_crash = require("wasm_nvim.host.crashes")
local failure = require("wasm_nvim.report.failure")
local launch = require("wasm_nvim.host.launch")
local limits = require("wasm_nvim.config.limits")
local log = require("wasm_nvim.report.log")
local uv = require("wasm_nvim.platform.compat").uv

local M = {}

---@type wasm_nvim.Process?
local current
local crashes = {}
local capped = false

---@param process wasm_nvim.Process
---@return boolean
function M.is_alive(process)
  return process == current and not process.code and uv.kill(process.pid, 0) == 0
end

--- Only a notification: a request would have no deadline.
---@param process wasm_nvim.Process
---@param order "start"|"stop"
---@param address string
function M.tell(process, order, address)
  if process.method == "control" then
    pcall(vim.rpcnotify, process.channel, process.method, order, address)
  else
    pcall(vim.rpcnotify, process.channel, process.method, { order, address })
  end
end

local function kill()
  -- SIGKILL, as a stopped process takes no other signal. The job's pid is ours until Neovim reaps it.
  if current and vim.fn.jobwait({ current.channel }, 0)[1] == -1 then
    uv.kill(current.pid, "sigkill")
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

--- Has a worker connect to the lane, starting a host if there is none.
---@param address string
---@return wasm_nvim.Process
function M.start_worker(address)
  if current and not M.is_alive(current) then
    M.abandon(current)
  end
  if current then
    M.tell(current, "start", address)
    return current
  elseif capped then
    local text =
      "the host has died %d times, and will not be restarted again; see :Wasm log, then run :Wasm restart"
    failure.raise(text, limits.host_crashes)
  end
  current = launch.start(address)
  return current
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
