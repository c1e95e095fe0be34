-- The lines that a command works on, and their replacement.
local compat = require("wasm_nvim.platform.compat")
local lines_codec = require("wasm_nvim.codecs.lines")
local failure = require("wasm_nvim.report.failure")

local api = vim.api

---@class wasm_nvim.Range
---@field lines string[]
---@field private buffer integer
---@field private first integer 1-based
---@field private tick integer
local Range = {}
Range.__index = Range

---@param invocation { line1: integer, line2: integer }
---@return wasm_nvim.Range
function Range.of(invocation)
  local buffer, first = api.nvim_get_current_buf(), math.max(invocation.line1, 1)
  local lines = api.nvim_buf_get_lines(buffer, first - 1, invocation.line2, true)
  return setmetatable(
    { buffer = buffer, first = first, lines = lines, tick = api.nvim_buf_get_changedtick(buffer) },
    Range
  )
end

---@return string
function Range:text()
  return lines_codec.encode(nil, self.lines)
end

--- setbufline keeps the marks on a line, where nvim_buf_set_lines deletes them.
---@private
---@param at integer 1-based, in the buffer
---@param removed integer
---@param added string[]
function Range:splice(at, removed, added)
  local paired = math.min(removed, #added)
  if removed ~= #added then
    api.nvim_buf_set_lines(
      self.buffer,
      at + paired - 1,
      at + removed - 1,
      true,
      vim.list_slice(added, paired + 1)
    )
  end
  local changed = {}
  for index = 1, paired do
    -- Vimscript writes a line's NUL as a newline.
    changed[index] = added[index]:gsub("%z", "\n")
  end
  if paired > 0 then
    vim.fn.setbufline(self.buffer, at, changed)
  end
end

--- Changes only the lines that differ, in one undo step.
---@param subject string for errors
---@param text string the new lines
function Range:replace(subject, text)
  if not api.nvim_buf_is_loaded(self.buffer) or api.nvim_buf_get_changedtick(self.buffer) ~= self.tick then
    failure.raise_about(
      subject,
      "the buffer changed during the call, so the result was not put in; run it again"
    )
  elseif not vim.bo[self.buffer].modifiable then
    failure.raise_about(subject, "the buffer is not 'modifiable'")
  end
  local lines = lines_codec.decode(text)
  local hunks = compat.diff(self:text(), lines_codec.encode(nil, lines))
  -- Last first, so that each leaves the places of the others as they are.
  for index = #hunks, 1, -1 do
    local old_start, removed, new_start, count = unpack(hunks[index])
    local added = count > 0 and vim.list_slice(lines, new_start, new_start + count - 1) or {}
    self:splice(self.first + old_start - (removed > 0 and 1 or 0), removed, added)
  end
end

return Range
