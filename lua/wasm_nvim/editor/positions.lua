-- The marks, cursors and selection of a buffer. Neovim moves them by whole lines at best, so they are noted before
-- a change and put back after it.
local folds = require("wasm_nvim.editor.folds")
local wait = require("wasm_nvim.lane.wait")

local api, fn = vim.api, wait.fn

local M = {}

--- It stands for the end of any line.
local LAST_COLUMN = 2147483647

--- Where a position of getpos() goes.
---@param position integer[]
---@param changes wasm_nvim.Changes
---@return integer[]
local function moved(position, changes)
  local col = position[3] < 0 and LAST_COLUMN or position[3]
  local row, new_col = changes:follow(position[2] - 1, col - 1)
  return { position[1], row + 1, col == LAST_COLUMN and col or new_col + 1, position[4] }
end

--- The cursor of Insert mode lies between characters. It stays with a word that is being typed.
---@param row integer
---@param col integer
---@param changes wasm_nvim.Changes
---@return integer, integer
local function follow_typing(row, col, changes)
  local line = api.nvim_get_current_line()
  local before = line:sub(col, col)
  if before:find("[%w_\128-\255]") or col == #line and before:find("%S") then
    local _, replaced = changes:find(row, col - 1)
    if not replaced then
      row, col = changes:follow(row, col - 1)
      return row, col + 1
    end
  end
  return changes:follow(row, col)
end

--- Whole lines stay selected whole when they are split.
---@param start integer[]
---@param cursor integer[]
---@param changes wasm_nvim.Changes
local function widen_to_lines(start, cursor, changes)
  local top, bottom = start, cursor
  if cursor[2] < start[2] then
    top, bottom = cursor, start
  end
  ---@param position integer[]
  ---@param col integer
  local function widen(position, col)
    local wider = changes:follow(position[2] - 1, col - 1) ~= changes:follow(position[2] - 1, position[3] - 1)
    position[3] = wider and col or position[3]
  end
  widen(top, fn.getline(top[2]):find("%S") or 1)
  widen(bottom, math.max(#fn.getline(bottom[2]), 1))
end

--- Neovim has no function that sets the start of a selection, so the cursor takes it there.
---@param start integer[]
---@param selecting boolean Select mode, in which a plain key would replace the selection
local function move_selection_start(start, selecting)
  local now = fn.getpos("v")
  if now[2] ~= start[2] or now[3] ~= start[3] then
    fn.setpos(".", start)
    wait.uninterrupted(
      api.nvim_command,
      "silent! noautocmd keepjumps normal! " .. (selecting and "\7o\7" or "o")
    )
  end
end

--- Notes the current window.
---@param plan wasm_nvim.Plan
---@param mode string the user's mode, or "n" if the user is in another window
---@param inserting boolean whether the user is in Insert mode, in any window
---@return fun() restore
local function note_window(plan, mode, inserting)
  ---@type table<string, integer>
  local view = fn.winsaveview()
  local changes = plan.changes
  local cursor, start = { 0, view.lnum, view.col + 1, 0 }, mode:find("^[vV\22sS\19]") and fn.getpos("v")
  if mode:find("^[VS]") then
    widen_to_lines(start, cursor, changes)
  end
  local row, col = changes:follow(cursor[2] - 1, cursor[3] - 1)
  if mode:find("^[iR]") then
    row, col = follow_typing(view.lnum - 1, view.col, changes)
  end
  local last_jump = fn.getpos("''")
  local restore_folds = folds.set_aside(plan, inserting)
  view.topline = math.max(view.topline + row + 1 - view.lnum, 1)
  view.curswant = view.curswant < LAST_COLUMN and math.max(view.curswant + col - view.col, 0) or LAST_COLUMN
  view.lnum, view.col = row + 1, col
  return function()
    if restore_folds then
      restore_folds()
    end
    if start then
      move_selection_start(moved(start, changes), mode:find("^[sS\19]") ~= nil)
    end
    if last_jump[2] > 0 then
      fn.setpos("''", moved(last_jump, changes))
    end
    fn.winrestview(view)
  end
end

--- Runs `change`, and takes every position to where its text has gone.
---@param plan wasm_nvim.Plan
---@param change fun(plan: wasm_nvim.Plan)
function M.keep(plan, change)
  local buffer, mode, current = plan.buffer, api.nvim_get_mode().mode, api.nvim_get_current_win()
  local marks, restorers = vim.list_extend(fn.getmarklist(buffer), fn.getmarklist()), {}
  local function in_window(window, run)
    return window == current and run() or window ~= current and api.nvim_win_call(window, run)
  end
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    in_window(window, function()
      restorers[window] = note_window(plan, window == current and mode or "n", mode:find("^[iR]") ~= nil)
    end)
  end
  local ok, problem = pcall(change, plan)
  for window, restore in pairs(restorers) do
    pcall(in_window, window, restore)
  end
  if not ok then
    error(problem, 0)
  end
  for _, mark in ipairs(marks) do
    if mark.pos[1] == buffer and mark.mark:find('^.[%w<>"%[%]]') then
      fn.setpos(mark.mark, moved(mark.pos, plan.changes))
    end
  end
end

return M
