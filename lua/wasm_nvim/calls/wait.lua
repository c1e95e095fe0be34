-- How a blocking call waits: it polls briefly, then sleeps in slices that CTRL-C can end.
local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

local M = {}

M.INTERRUPTED = "interrupted by CTRL-C"

--- In ms. Neovim 0.7 notices CTRL-C only between slices.
local SLICE = 20

--- Counted, so that one CTRL-C ends every call on the stack, whichever of them saw it.
M.interrupts = 0

local listened = 0

---@param ms integer
---@param ready? fun(): boolean
local function sleep(ms, ready)
  -- Only fast events: a scheduled callback must not run in the middle of a call.
  local _, reason = vim.wait(ms, ready, SLICE, true)
  if reason == -2 then
    M.interrupts = M.interrupts + 1
  end
  listened = hrtime()
end

--- Takes a guest one step further, waiting for at most one slice.
---@param guest wasm_nvim.Guest
---@param call wasm_nvim.Call
function M.advance(guest, call)
  local lane = guest.lane
  if not lane:is_ready() and not lane:poll() and not lane:doze() then
    sleep(SLICE, function()
      return lane:is_ready()
    end)
  end
  guest:step()
  if not call.done then
    local now = hrtime()
    guest:check_time(now)
    -- A guest that keeps the editor busy never lets it sleep, and keys are read only then.
    M.listen(now)
  end
end

local function never()
  return false
end

--- Looks for CTRL-C, if that has not been done for a while.
---@param now number
function M.listen(now)
  if now - listened > SLICE * 1e6 then
    sleep(0, never)
  end
end

--- Waits until the call is done, one way or another.
---@param guest wasm_nvim.Guest
---@param call wasm_nvim.Call
function M.block(guest, call)
  local interrupts = M.interrupts
  while not call.done do
    M.advance(guest, call)
    if interrupts ~= M.interrupts and not call.done then
      guest:discard(M.INTERRUPTED, true)
    end
  end
end

return M
