local limits = require("wasm_nvim.config.limits")
local uv = require("wasm_nvim.platform.compat").uv

--- Counts crashes toward a cap on restarts. Old ones stop counting, so that a long session does not reach it.
---@param times number[] of earlier crashes; this one is added
---@return integer recent
return function(times)
  local now = uv.hrtime() / 1e6
  while times[1] and now - times[1] > limits.crash_window do
    table.remove(times, 1)
  end
  times[#times + 1] = now
  return #times
end
