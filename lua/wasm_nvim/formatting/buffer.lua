-- Formats a buffer in place.
local Range = require("wasm_nvim.editor.range")
local failure = require("wasm_nvim.report.failure")
local files = require("wasm_nvim.formatting.file")
local formatting = require("wasm_nvim.formatting")

local M = {}

--- Neovim keeps the ends of lines in 'fileformat', and would show each CR of the text as ^M.
---@param text string
---@param formatted string
---@return string
---@return boolean is_dos
function M.for_buffer(text, formatted)
  if text:find("\r\n", 1, true) or not formatted:find("\r\n", 1, true) then
    return formatted, false
  end
  return formatted:gsub("\r\n", "\n"), true
end

--- Raises rather than let a formatter wipe a text.
---@param text string
---@param result wasm_nvim.Formatted
function M.check_kept(text, result)
  if result.module and text:find("%S") and not result.text:find("%S") then
    failure.raise_about(result.module.name, "it left nothing of the text, so the buffer is unchanged")
  end
end

--- Takes the buffer's text now, and gives the work that formats it and puts the result in.
---@param buffer integer
---@param order { module?: wasm_nvim.Module, config?: table, range?: [integer, integer], optional?: boolean }
---@return fun(job: wasm_nvim.FormatJob): wasm_nvim.Formatted, boolean changed
function M.prepare(buffer, order)
  local lines = Range.new(buffer, 1, -1)
  local text, file = lines:text(), files.of_buffer(lines.buffer)
  local whole_order = vim.tbl_extend("error", order, { text = text, file = file }) --[[@as wasm_nvim.FormatOrder]]
  return function(job)
    local result = formatting.perform(job, whole_order)
    local formatted, is_dos = M.for_buffer(text, result.text)
    M.check_kept(text, result)
    -- A buffer always has a line.
    local changed = formatted ~= text and not (formatted == "" and text == "\n")
    if result.module and (changed or is_dos) then
      failure.within(failure.message(result.module.name, ""), lines.replace, lines, formatted)
    end
    if is_dos and vim.bo[lines.buffer].fileformat ~= "dos" then
      vim.bo[lines.buffer].fileformat = "dos"
    end
    return result, changed
  end
end

return M
