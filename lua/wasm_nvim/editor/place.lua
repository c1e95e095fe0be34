-- Where a background call began: its window, buffer and cursor. Its requests are served there.
local Anchor = require("wasm_nvim.editor.anchor")

local api = vim.api

--- These run a function in another window or buffer, and then go back.
---@type table<any, true>
local BORROWERS =
  { [api.nvim_buf_call] = true, [api.nvim_win_call] = true, [rawget(vim, "_with_c") or 0] = true }

---@class wasm_nvim.Place
---@field private window integer
---@field private anchor wasm_nvim.Anchor
---@field private passing? boolean it is in a picker, a dashboard or the like, which is there to lead somewhere else
---@field private stand_in? integer the buffer that stands for a passing one that is gone
local Place = {}
Place.__index = Place

---@return boolean
local function is_passing()
  return vim.bo.buftype ~= "" or not vim.bo.buflisted
end

---@return wasm_nvim.Place
function Place.here()
  local fields = { window = api.nvim_get_current_win(), anchor = Anchor.at_cursor(), passing = is_passing() }
  return setmetatable(fields, Place)
end

--- The place of a task that was spawned by a call whose own is gone.
---@return wasm_nvim.Place
function Place.nowhere()
  return setmetatable({ window = -1, anchor = setmetatable({ buffer = -1 }, Anchor) }, Place)
end

---@return boolean
local function is_borrowed()
  local level, frame = 3, debug.getinfo(2, "f")
  while frame and not BORROWERS[frame.func] do
    level, frame = level + 1, debug.getinfo(level, "f")
  end
  return frame ~= nil or vim.fn.win_gettype() == "autocmd"
end

--- Whether no text may be changed from here.
---@return boolean
function Place.is_locked()
  -- The lock is checked before the arguments are.
  local _, refusal = pcall(api.nvim_buf_set_lines, -1, 0, 0, false, {})
  return not tostring(refusal):find("Invalid buffer", 1, true)
end

--- Why a background call may not be served from here, if so.
---@param place? wasm_nvim.Place the call's own; it may be what is borrowed
---@return string?
function Place.confinement(place)
  if Place.is_locked() then
    return "under textlock, as in an expression mapping"
  end
  local own = place
    and place.window == api.nvim_get_current_win()
    and place.anchor.buffer == api.nvim_get_current_buf()
  return not own and is_borrowed() and "inside nvim_buf_call or the like" or nil
end

---@return boolean
function Place:is_gone()
  return not self.passing and self.anchor:position() == nil
end

--- Whatever was meant for the buffer that is gone must not reach the user's, so it goes to one that refuses it.
---@private
function Place:take_stand_in()
  self:release()
  local buffer = api.nvim_create_buf(false, true)
  -- :edit would take over an empty buffer.
  api.nvim_buf_set_lines(buffer, 0, -1, true, { "", "" })
  api.nvim_buf_call(buffer, function()
    vim.cmd("noautocmd setlocal nomodifiable")
    self.anchor, self.stand_in = Anchor.at_cursor(), buffer
  end)
end

--- Runs `run` in a buffer that no window of the call's shows. A file that it opens from a passing place is shown to
--- the user, as it would have been had the call been quicker.
---@private
---@param run fun()
function Place:visit_unseen(run)
  local window, buffer, passing = self.window, self.anchor.buffer, self.passing
  local name = api.nvim_buf_get_name(buffer)
  api.nvim_buf_call(buffer, run)
  local opened, position = self.anchor.buffer, self.anchor:position()
  local moved = opened ~= buffer or position and api.nvim_buf_get_name(buffer) ~= name
  if passing and moved and position and self.window == window and pcall(api.nvim_set_current_buf, opened) then
    self.window = api.nvim_get_current_win()
    api.nvim_win_set_cursor(0, position)
  end
end

---@param a [integer, integer]
---@param b [integer, integer]
---@return boolean
local function same(a, b)
  return a[1] == b[1] and a[2] == b[2]
end

--- Lends the window's cursor to `run`. The user gets it back, unless `run` has only moved it.
---@param position [integer, integer]
---@param run fun()
local function with_cursor(position, run)
  local window, view, users = api.nvim_get_current_win(), vim.fn.winsaveview(), Anchor.at_cursor()
  api.nvim_win_set_cursor(0, position)
  position = api.nvim_win_get_cursor(0)
  run()
  local back = api.nvim_win_is_valid(window)
    and api.nvim_win_get_buf(window) == users.buffer
    and users:position()
  if back and (same(position, api.nvim_win_get_cursor(window)) or not users:is_current()) then
    view.lnum, view.topline = back[1], math.max(view.topline + back[1] - view.lnum, 1)
    api.nvim_win_call(window, function()
      vim.fn.winrestview(view)
    end)
  end
  users:release()
end

--- Runs `run`, which must not raise, in a place that is not gone. Where `run` goes, the place follows.
---@param run fun()
function Place:visit(run)
  if not self.anchor:position() then
    self:take_stand_in()
  end
  local anchor = self.anchor
  local position = assert(anchor:position())

  local function follow()
    local window = api.nvim_get_current_win()
    run()
    self.window = api.nvim_get_current_win() ~= window and api.nvim_get_current_win() or self.window
    local stayed = api.nvim_get_current_buf() == anchor.buffer and same(position, api.nvim_win_get_cursor(0))
    if not (stayed and anchor:is_current()) then
      anchor:release()
      self.anchor, self.passing = Anchor.at_cursor(), is_passing()
    end
  end

  local function there()
    if same(position, api.nvim_win_get_cursor(0)) then
      return follow()
    end
    with_cursor(position, follow)
  end

  if not api.nvim_win_is_valid(self.window) or api.nvim_win_get_buf(self.window) ~= anchor.buffer then
    self:visit_unseen(there)
  elseif self.window ~= api.nvim_get_current_win() then
    api.nvim_win_call(self.window, there)
  else
    there()
  end
end

function Place:release()
  self.anchor:release()
  if self.stand_in then
    pcall(api.nvim_buf_delete, self.stand_in, { force = true })
  end
end

return Place
