-- :[range]Wasm format [name] and :Wasm tools
local buffers = require("wasm_nvim.tools.buffer")
local failure = require("wasm_nvim.report.failure")
local registry = require("wasm_nvim.modules.registry")
local screen = require("wasm_nvim.commands.screen")

local M = {}

---@param args string[]
---@param invocation table
function M.format(args, invocation)
  local result = buffers.format(0, {
    module = args[1] and registry.get(args[1]),
    range = invocation.range > 0 and { math.max(invocation.line1, 1), invocation.line2 } or nil,
  })
  if result.skipped then
    screen.print(failure.words(result.skipped), "WarningMsg")
  end
end

function M.tools()
  local chunks = {}
  for index, line in ipairs(require("wasm_nvim.tools.report")(vim.api.nvim_get_current_buf())) do
    chunks[index] = { (index > 1 and "\n" or "") .. line.text, line.level == "warn" and "WarningMsg" or nil }
  end
  vim.api.nvim_echo(chunks, true, {})
end

return M
