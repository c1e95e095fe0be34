-- How a blocking call waits: it polls briefly, then sleeps in slices that CTRL-C can end.
local failure = require("wasm_nvim.report.failure")
local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

local M = {}

M.INTERRUPTED = "interrupted by CTRL-C"

--- In ms. Neovim 0.7 notices CTRL-C only between slices.
local SLICE = 20

--- Counted, so that one CTRL-C ends every call on the stack, whichever of them saw it.
M.interrupts = 0

local listened = 0

---@param ms integer
---@param lane wasm_nvim.Lane
local function sleep(ms, lane)
  -- Only fast events: a scheduled callback must not run in the middle of a call.
  local _, reason = vim.wait(ms, function()
    return ms > 0 and lane:is_ready()
  end, SLICE, true)
  M.interrupts, listened = M.interrupts + (reason == -2 and 1 or 0), hrtime()
end

--- Waits for at most one slice.
---@param lane wasm_nvim.Lane
function M.for_frame(lane)
  if not lane:is_ready() and not lane:poll() and not lane:doze() then
    sleep(SLICE, lane)
  end
end

--- Looks for CTRL-C, if that has not been done for a while: a guest that keeps the editor busy never lets it
--- sleep, and keys are read only then.
---@param now number
---@param lane wasm_nvim.Lane
function M.listen(now, lane)
  if now - listened > SLICE * 1e6 then
    sleep(0, lane)
  end
end

--- An error takes CTRL-C for itself, and would hide it from the calls that wait further down.
---@param problem any
---@return string
function M.noted(problem)
  local text = type(problem) == "table" and vim.inspect(problem) or failure.cause(problem)
  if vim.endswith(text, "Keyboard interrupt") or vim.endswith(text, "Vim:Interrupt") then
    M.interrupts = M.interrupts + 1
  end
  return text
end

return M
