-- What a guest's change of a buffer's text could set off.
local failure = require("wasm_nvim.report.failure")
local values = require("wasm_nvim.editor.checks.values")

local M = {}

local LINES = 1000000
local BYTES = 32 * 1024 * 1024
local SEARCHED_BYTES = 1024 * 1024

M.line = values.text(BYTES)

local lines = values.list(M.line, LINES)

---@param value any
---@param what string
function M.lines(value, what)
  lines(value, what)
  local bytes = 0
  for index = 1, #value do
    bytes = bytes + #value[index]
  end
  if bytes > BYTES then
    failure.raise('%s has %d bytes, over the limit of %d below "full"', what, bytes, BYTES)
  end
end

--- It takes a little more for a modeline than Neovim does, and any text that is too long to search.
---@param written string[]
---@return boolean
local function may_hold_modeline(written)
  local bytes = 0
  for _, line in ipairs(written) do
    bytes = bytes + #line
    if bytes > SEARCHED_BYTES or line:find("%f[%a][vV]im?[<=>]?[%z%s%d+-]*:") or line:find("[%z%s]ex:") then
      return true
    end
  end
  return false
end

---@param buffer integer
---@param row integer
---@return string
local function line_at(buffer, row)
  return vim.api.nvim_buf_get_lines(buffer, row < 0 and row - 1 or row, row < 0 and row or row + 1, false)[1]
    or ""
end

--- The lines as they will be after nvim_buf_set_text, which can make a modeline out of harmless parts.
---@param args any[]
---@return string[]
function M.spliced(args)
  local buffer, first_row, first_column, last_row, last_column, replacement = unpack(args, 1, 6)
  local before, after = line_at(buffer, first_row), line_at(buffer, last_row)
  local result = vim.list_extend({}, replacement)
  result[1] = before:sub(1, first_column) .. (result[1] or "")
  result[#result] = result[#result] .. after:sub((last_column < 0 and #after + 1 or 0) + last_column + 1)
  return result
end

--- Readies a buffer for a change, or says why that change needs "full".
---@param buffer integer
---@param written fun(args: any[]): string[]
---@param args any[]
---@return string?
function M.prepare(buffer, written, args)
  if not vim.api.nvim_buf_is_valid(buffer) then
    values.reject("the buffer", "one that exists", buffer)
  elseif not vim.api.nvim_buf_is_loaded(buffer) then
    return "changing a buffer that is not loaded, which would read its file,"
  elseif vim.bo[buffer].readonly then
    return "changing a 'readonly' buffer, which would run FileChangedRO,"
  elseif vim.bo[buffer].modeline and may_hold_modeline(written(args)) then
    -- Any :doautocmd reads a buffer's modelines again, and would set the options that the guest wrote there.
    local number = buffer == 0 and vim.api.nvim_get_current_buf() or buffer
    vim.cmd(("noautocmd call setbufvar(%d, '&modeline', 0)"):format(number))
  end
end

return M
