-- :[range]Wasm format [name]
local Job = require("wasm_nvim.formatting.job")
local buffers = require("wasm_nvim.formatting.buffer")
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")
local screen = require("wasm_nvim.commands.screen")

---@param args string[]
---@param invocation table
return function(args, invocation)
  local result = buffers.prepare(0, {
    module = args[1] and registry.get(args[1]),
    range = invocation.range > 0 and { math.max(invocation.line1, 1), invocation.line2 } or nil,
  })(Job.blocking())
  if result.module and result.skipped then
    screen.print(failure.message(result.module.name, result.skipped), "WarningMsg")
  end
end
