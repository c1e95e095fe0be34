-- :[range]Wasm run name args…
local Range = require("wasm_nvim.editor.range")
local failure = require("wasm_nvim.report.failure")
local log = require("wasm_nvim.report.log")
local run = require("wasm_nvim.modules.run")
local screen = require("wasm_nvim.commands.screen")

---@param name string
---@param args string[]
---@param invocation table
return function(name, args, invocation)
  local range = invocation.range > 0 and Range.new(0, invocation.line1, invocation.line2)
  local stdin = range and range:text() or nil
  local result = run.blocking(run.subject(name, { args = args, stdin = stdin }))
  local stdout, stderr = result.stdout:gsub("\n$", ""), log.trim(result.stderr)

  if not range and stdout ~= "" then
    screen.print(stdout)
  end
  local cause = result.code ~= 0 and ("it exited with code %d"):format(result.code)
    or stdin and stdin:find("%S") and not stdout:find("%S") and "it printed nothing"
  if cause then
    local said = stderr ~= "" and stderr or range and log.shorten(log.trim(stdout)) or ""
    failure.raise_about(
      name,
      cause .. (range and ", so the buffer is unchanged" or "") .. (said ~= "" and "\n" .. said or "")
    )
  end
  if range then
    failure.within(failure.message(name, ""), range.replace, range, result.stdout)
  end
  if stderr ~= "" then
    screen.print(stderr, "WarningMsg")
  end
end
