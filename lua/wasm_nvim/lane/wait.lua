-- The one way to block the editor: sleep in slices that CTRL-C can end. A lane is polled briefly first.
local failure = require("wasm_nvim.report.failure")
local hrtime = require("wasm_nvim.platform.compat").uv.hrtime

local M = {}

M.INTERRUPTED = "interrupted by CTRL-C"

--- In ms. Neovim 0.7 notices CTRL-C only between slices.
local SLICE = 20

--- Counted, so that one CTRL-C ends every call on the stack, whichever of them saw it.
M.interrupts = 0

local listened = 0

--- Blocks until `is_over()`, for at most `ms`, or until CTRL-C.
---@param ms integer
---@param is_over? fun(): boolean
---@return boolean interrupted
function M.sleep(ms, is_over)
  -- Only fast events: a scheduled callback must not run in the middle of a call.
  local interrupted = select(2, vim.wait(ms, is_over, SLICE, true)) == -2
  M.interrupts, listened = M.interrupts + (interrupted and 1 or 0), hrtime()
  return interrupted
end

--- Waits for at most one slice.
---@param lane wasm_nvim.Lane
function M.for_frame(lane)
  if not lane:is_ready() and not lane:poll() and not lane:doze() then
    M.sleep(SLICE, function()
      return lane:is_ready()
    end)
  end
end

--- Looks for CTRL-C, if that has not been done for a while: a guest that keeps the editor busy never lets it
--- sleep, and keys are read only then.
---@param now number
function M.listen(now)
  if now - listened > SLICE * 1e6 then
    M.sleep(0)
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

--- Calls one of Neovim's functions, and again if CTRL-C broke it off. For work that must not stop half-way.
---@param run function
---@param ... any
---@return any
function M.uninterrupted(run, ...)
  while true do
    local ok, result = pcall(run, ...)
    if ok then
      return result
    end
    local interrupts = M.interrupts
    M.noted(result)
    if interrupts == M.interrupts then
      error(result, 0)
    end
  end
end

--- `vim.fn` for such work.
---@type table<string, fun(...): any>
M.fn = setmetatable({}, {
  __index = function(functions, name)
    functions[name] = function(...)
      return M.uninterrupted(vim.fn[name], ...)
    end
    return functions[name]
  end,
})

return M
