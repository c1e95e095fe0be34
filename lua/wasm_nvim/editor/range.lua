-- Some lines of a buffer, and the one way in which a result takes their place.
local edits = require("wasm_nvim.editor.edits")
local failure = require("wasm_nvim.report.failure")
local lines_codec = require("wasm_nvim.codecs.lines")
local positions = require("wasm_nvim.editor.positions")

local api = vim.api

local BOM = "\239\187\191"
--- Each edit copies its line, so a hunk is replaced whole where that would come to more bytes than this.
local MOST_COPIED = 64 * 1024 * 1024

---@class wasm_nvim.Range
---@field lines string[]
---@field buffer integer
---@field private first integer 1-based
---@field private tick integer
local Range = {}
Range.__index = Range

---@param buffer integer
---@param first integer 1-based
---@param last integer or -1 for the buffer's last line
---@return wasm_nvim.Range
function Range.new(buffer, first, last)
  buffer = buffer == 0 and api.nvim_get_current_buf() or buffer
  local row = math.max(first - 1, 0)
  local lines, tick = api.nvim_buf_get_lines(buffer, row, last, true), api.nvim_buf_get_changedtick(buffer)
  return setmetatable({ buffer = buffer, first = row + 1, lines = lines, tick = tick }, Range)
end

---@return string
function Range:text()
  return lines_codec.encode(nil, self.lines)
end

--- Whether the buffer is as it was when the lines were taken.
---@return boolean
function Range:is_current()
  return api.nvim_buf_is_loaded(self.buffer) and api.nvim_buf_get_changedtick(self.buffer) == self.tick
end

--- The result's lines, without what the buffer's options stand for: a BOM, and the CR of a DOS file.
---@private
---@param result any
---@return string[]
function Range:lines_of(result)
  local text = type(result) == "string" and result
    or failure.within("the buffer is unchanged, as the result ", lines_codec.encode, nil, result)
  if self.first == 1 and text:sub(1, 3) == BOM and (self.lines[1] or ""):sub(1, 3) ~= BOM then
    text = text:sub(4)
  end
  if vim.bo[self.buffer].fileformat == "dos" and not self:text():find("\r\n", 1, true) then
    text = text:gsub("\r\n", "\n"):gsub("\r$", "")
  end
  return lines_codec.decode(text)
end

---@param buffer integer
---@param hunk wasm_nvim.Hunk
local function apply(buffer, hunk)
  local longest, old = 0, api.nvim_buf_get_lines(buffer, hunk.row, hunk.row + hunk.removed, true)
  for _, line in ipairs(vim.list_extend(old, hunk.lines)) do
    longest = math.max(longest, #line)
  end
  if hunk.removed == 0 or not hunk.lines[1] or #hunk.edits * longest > MOST_COPIED then
    return api.nvim_buf_set_lines(buffer, hunk.row, hunk.row + hunk.removed, true, hunk.lines)
  end
  for index = #hunk.edits, 1, -1 do
    local edit = hunk.edits[index]
    api.nvim_buf_set_text(buffer, edit.row, edit.col, edit.end_row, edit.end_col, edit.lines)
  end
end

--- Changes only the text that differs, in one undo step.
---@param result any text, or a list of lines
---@param within? [integer, integer] leave out the changes that do not touch these lines of the buffer
function Range:replace(result, within)
  if not self:is_current() then
    failure.raise("the buffer changed during the call, so the result was not put in; run it again")
  elseif not vim.bo[self.buffer].modifiable then
    failure.raise("the buffer is not 'modifiable'")
  end
  local hunks = vim.tbl_filter(function(hunk)
    return not within or hunk.row < within[2] and hunk.row + hunk.removed >= within[1]
  end, edits.between(self.first - 1, self.lines, self:lines_of(result)))
  if not hunks[1] then
    return
  end
  positions.keep(self.buffer, hunks, edits.follower(hunks), function()
    -- Last first, so that each leaves the places of the others as they are.
    for index = #hunks, 1, -1 do
      apply(self.buffer, hunks[index])
    end
  end)
end

return Range
