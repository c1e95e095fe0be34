-- The option `format_on_save`. Whatever goes wrong, the file is written.
local failure = require("wasm_nvim.report.failure")

local M = {}

---@alias wasm_nvim.FormatOnSave boolean|string[]|fun(buffer: integer): boolean?

---@param option wasm_nvim.FormatOnSave
---@param buffer integer
local function format(option, buffer)
  local wanted = option == true
    or type(option) == "table" and vim.tbl_contains(option, vim.bo[buffer].filetype)
    or type(option) == "function" and option(buffer)
  if wanted and vim.bo[buffer].modifiable and not vim.bo[buffer].binary then
    require("wasm_nvim.tools.buffer").before_save(buffer, {})
  end
end

---@param option? wasm_nvim.FormatOnSave
function M.set(option)
  local group = vim.api.nvim_create_augroup("wasm_nvim.format", {})
  if not option then
    return
  end
  vim.api.nvim_create_autocmd("BufWritePre", {
    group = group,
    desc = "Format with a wasm module",
    callback = function(event)
      local ok, problem = pcall(format, option, event.buf)
      failure.show(not ok and tostring(problem) or nil, vim.log.levels.WARN)
    end,
  })
end

return M
