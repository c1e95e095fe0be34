-- An Ex command or Lua code that a guest runs can stop at a prompt, such as hit-enter or "-- More --", in the middle
-- of a request. Only the event loop runs then, so it is watched from there.
local uv = require("wasm_nvim.platform.compat").uv
local wait = require("wasm_nvim.lane.wait")

local M = {}

--- The ns that requests have spent at prompts, all told.
local waited = 0.0
local depth, watching = 0, false
---@type number?
local asleep
local before_sleep, after_sleep = uv.new_prepare(), uv.new_check()

local function on_sleep()
  if depth == 0 then
    watching = false
    before_sleep:stop()
    after_sleep:stop()
  elseif vim.api.nvim_get_mode().blocking then
    asleep = uv.hrtime()
  end
end

local function on_wake()
  if asleep then
    waited, asleep = waited + uv.hrtime() - asleep, nil
  end
end

--- A request begins. Requests nest, and each must end with `leave`.
---@return number mark
function M.enter()
  depth = depth + 1
  if not watching then
    watching = true
    before_sleep:start(on_sleep)
    after_sleep:start(on_wake)
  end
  return waited
end

---@param mark number what `enter` gave
---@return number ns that the request spent at prompts
function M.leave(mark)
  depth = depth - 1
  return waited - mark
end

--- CTRL-C at a prompt, or the pager's `q`, leaves Neovim interrupted. This ends that.
---@return boolean interrupted
function M.take_interrupt()
  -- vim.wait() then reads the key that interrupted. The prompt has had it, so it would block for another.
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes("<Ignore>", true, true, true), "in", false)
  local interrupts, interrupted = wait.interrupts, wait.sleep(0)
  -- Whether it ends the call is for the caller to say.
  wait.interrupts = interrupts
  return interrupted
end

return M
