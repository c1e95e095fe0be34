-- The edits that the host has found between a buffer's lines and a result; src/tools/diff.ts gives their form.
-- They are read in place, so a large result costs nothing until it goes in. Rows and columns start at 0.
local lines_codec = require("wasm_nvim.codecs.lines")

local byte = string.byte

local HEAD_BYTES, EDIT_BYTES = 4, 32

---@class wasm_nvim.Changes
---@field count integer of edits, which are numbered from 1
---@field size integer of the new text, in bytes
---@field private bytes string
---@field private top integer the buffer's row of the text's first line
---@field private lines? string[]
local Changes = {}
Changes.__index = Changes

---@param bytes string
---@param at integer
---@return integer
local function number_at(bytes, at)
  local a, b, c, d = byte(bytes, at + 1, at + 4)
  return a + 256 * (b + 256 * (c + 256 * d))
end

---@param bytes string not empty
---@param top integer
---@return wasm_nvim.Changes
function Changes.new(bytes, top)
  local count = number_at(bytes, 0)
  local size = #bytes - HEAD_BYTES - EDIT_BYTES * count
  return setmetatable({ bytes = bytes, top = top, count = count, size = size }, Changes)
end

---@param offset integer of a position within an edit
---@return fun(self: wasm_nvim.Changes, index: integer): integer, integer
local function position(offset)
  return function(self, index)
    local at = (HEAD_BYTES + EDIT_BYTES * (index - 1) + offset) --[[@as integer]]
    return self.top + number_at(self.bytes, at), number_at(self.bytes, at + 4)
  end
end

--- Where an edit starts and ends in the old text, and in the new one.
Changes.from, Changes.to = position(0), position(8)
Changes.new_from, Changes.new_to = position(16), position(24)

--- A line of the new text.
---@param row integer
---@return string
function Changes:line(row)
  self.lines = self.lines or lines_codec.decode(self.bytes:sub(#self.bytes - self.size + 1))
  return self.lines[row - self.top + 1] or ""
end

--- What takes the place of some edits and the text between them.
---@param first integer
---@param last integer
---@return string[]
function Changes:replacement(first, last)
  local row, col = self:new_from(first)
  local end_row, end_col = self:new_to(last)
  local lines = {}
  for at = row, end_row do
    lines[at - row + 1] = self:line(at):sub(at == row and col + 1 or 1, at == end_row and end_col or -1)
  end
  return lines
end

--- Finds the edit that is nearest before a position.
---@param row integer
---@param col integer
---@return integer index of the last edit that starts at or before it, or 0
---@return boolean replaced whether that edit replaces the character there
function Changes:find(row, col)
  local low, high = 0, self.count
  while low < high do
    local middle = math.ceil((low + high) / 2)
    local from_row, from_col = self:from(middle)
    if from_row < row or from_row == row and from_col <= col then
      low = middle
    else
      high = middle - 1
    end
  end
  if low == 0 then
    return 0, false
  end
  local end_row, end_col = self:to(low)
  return low, row < end_row or row == end_row and col < end_col
end

--- Where the character at a position goes. One that is replaced goes to the nearest place in its replacement.
---@param row integer
---@param col integer
---@return integer row
---@return integer col
function Changes:follow(row, col)
  local index, replaced = self:find(row, col)
  if index == 0 then
    return row, col
  end
  local end_row, end_col = self:to(index)
  local new_end_row, new_end_col = self:new_to(index)
  if not replaced then
    return row + new_end_row - end_row, row == end_row and col + new_end_col - end_col or col
  end
  local from_row, from_col = self:from(index)
  local new_row, new_col = self:new_from(index)
  local at = row > from_row and row == end_row and new_end_row
    or math.min(new_row + row - from_row, new_end_row)
  col = math.max(row == from_row and col + new_col - from_col or col, at == new_row and new_col or 0)
  return at, at == new_end_row and math.min(col, new_end_col) or col
end

return Changes
