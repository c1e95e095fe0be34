-- A position that stays with its line while the buffer changes.
local api = vim.api

--- Made at first use, as this file may be required in a vim.loop callback.
local namespace = 0

---@class wasm_nvim.Anchor
---@field buffer integer
---@field private cursor [integer, integer]
---@field private tick integer
---@field private line? string
---@field private name string
---@field private mark integer
local Anchor = {}
Anchor.__index = Anchor

---@param buffer integer
---@param row integer 0-based
---@return string?
local function line_at(buffer, row)
  return api.nvim_buf_get_lines(buffer, row, row + 1, false)[1]
end

---@return wasm_nvim.Anchor
function Anchor.at_cursor()
  local buffer, cursor = api.nvim_get_current_buf(), api.nvim_win_get_cursor(0)
  -- The cursor is on line 0 during the commands of the command line.
  local row, col = math.max(cursor[1] - 1, 0), cursor[2]
  namespace = namespace > 0 and namespace or api.nvim_create_namespace("")
  -- Its ends have opposite gravity, so they come to span whatever is put in its place.
  local span =
    { end_row = row, end_col = col, right_gravity = false, end_right_gravity = true, strict = false }
  return setmetatable({
    buffer = buffer,
    cursor = { row + 1, col },
    tick = api.nvim_buf_get_changedtick(buffer),
    line = line_at(buffer, row),
    name = api.nvim_buf_get_name(buffer),
    mark = api.nvim_buf_set_extmark(buffer, namespace, row, col, span),
  }, Anchor)
end

---@return boolean
function Anchor:is_current()
  return api.nvim_buf_is_loaded(self.buffer) and api.nvim_buf_get_changedtick(self.buffer) == self.tick
end

--- In the form of nvim_win_get_cursor, or nil if its buffer is gone.
---@return [integer, integer]?
function Anchor:position()
  local buffer, cursor = self.buffer, self.cursor
  if self:is_current() then
    return cursor
  elseif not api.nvim_buf_is_loaded(buffer) then
    return nil
  end
  local row, last = cursor[1] - 1, api.nvim_buf_line_count(buffer) - 1
  local first, _, span =
    unpack(api.nvim_buf_get_extmark_by_id(buffer, namespace, self.mark, { details = true }))
  if first and span then
    local final = span.end_row or first
    row = line_at(buffer, final) == self.line and final
      or line_at(buffer, first) == self.line and first
      or math.max(first, math.min(row, final))
  elseif api.nvim_buf_get_name(buffer) ~= self.name then
    -- :edit gives the number of an empty buffer to its file.
    return nil
  end
  return { math.min(row, last) + 1, cursor[2] }
end

function Anchor:release()
  pcall(api.nvim_buf_del_extmark, self.buffer, namespace, self.mark)
end

return Anchor
