-- The marks, cursors and folds of a buffer. Neovim moves them by whole lines at best, so they are noted before
-- a change and put back after it. Extmarks follow by themselves.
local api, fn = vim.api, vim.fn

local M = {}

--- It stands for the end of any line.
local LAST_COLUMN = 2147483647

---@param command string
---@param ... integer
local function ex(command, ...)
  vim.cmd("silent! noautocmd keepjumps " .. command:format(...))
end

---@param line integer
---@return string
local function text_of(line)
  return api.nvim_buf_get_lines(0, line - 1, line, true)[1]
end

--- Opens every closed fold, and gives the lines of each, outer ones first.
---@return [integer, integer][]
local function open_folds()
  local folds = {}
  for line = 1, fn.line("$") do
    -- Folds nest 20 deep at most, unless they are manual.
    for _ = 1, 1000 do
      if fn.foldclosed(line) == -1 then
        break
      end
      folds[#folds + 1] = { fn.foldclosed(line), fn.foldclosedend(line) }
      ex("%dfoldopen", line)
    end
  end
  return folds
end

---@param first integer
---@param last integer
local function close_fold(first, last)
  repeat
    local before = fn.foldclosedend(first)
    ex("%dfoldclose", first)
    if before ~= -1 and fn.foldclosed(first) < first then
      return ex("%dfoldopen", first)
    end
  until fn.foldclosedend(first) >= last or fn.foldclosedend(first) == before
end

--- Runs `run` with every fold in force, one of a single line too.
---@param run fun()
local function with_folds_shown(run)
  local enabled, least = vim.wo.foldenable, vim.wo.foldminlines
  ex("setlocal foldenable foldminlines=0")
  run()
  ex(enabled and "setlocal foldminlines=%d" or "setlocal nofoldenable foldminlines=%d", least)
end

--- Notes the current window's folds, if the hunks touch any.
---@param hunks wasm_nvim.Hunk[]
---@param follow wasm_nvim.Follow
---@return fun()? restore
local function note_folds(hunks, follow)
  local manual, touched = vim.wo.foldmethod == "manual", false
  for _, hunk in ipairs((manual or vim.wo.foldenable) and hunks or {}) do
    for line = hunk.row + 1, hunk.row + hunk.removed do
      touched = touched or fn.foldlevel(line) > 0
    end
  end
  if not touched then
    return nil
  end

  ---@param folds [integer, integer][]
  local function moved(folds)
    local kept = {}
    for _, fold in ipairs(folds) do
      local first = follow(fold[1] - 1, (text_of(fold[1]):find("%S") or 1) - 1)
      local last, _, removed = follow(fold[2] - 1, math.max(#text_of(fold[2]) - 1, 0))
      last = removed and last - 1 or last
      kept[#kept + 1] = first <= last and { first + 1, last + 1 } or nil
    end
    return kept
  end

  local closed, made = {}, {}
  with_folds_shown(function()
    closed = moved(open_folds())
    if manual then
      ex("%%foldclose!")
      made = moved(open_folds())
    end
  end)
  return function()
    with_folds_shown(function()
      ex(manual and "normal! zE" or "%%foldopen!")
      for _, fold in ipairs(made) do
        ex("%d,%dfold", fold[1], fold[2])
        ex("%dfoldopen", fold[1])
      end
      for index = #closed, 1, -1 do
        close_fold(closed[index][1], closed[index][2])
      end
    end)
  end
end

--- Runs `change`, and takes every position to where its text has gone.
---@param buffer integer
---@param hunks wasm_nvim.Hunk[]
---@param follow wasm_nvim.Follow
---@param change fun()
function M.keep(buffer, hunks, follow, change)
  local marks, restorers = vim.list_extend(fn.getmarklist(buffer), fn.getmarklist()), {}
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    api.nvim_win_call(window, function()
      local view = fn.winsaveview()
      local restore_folds = note_folds(hunks, follow)
      local row, col = follow(view.lnum - 1, view.col)
      view.topline, view.curswant =
        math.max(view.topline + row + 1 - view.lnum, 1), view.curswant + col - view.col
      view.lnum, view.col, view.curswant = row + 1, col, math.min(math.max(view.curswant, 0), LAST_COLUMN)
      restorers[window] = function()
        if restore_folds then
          restore_folds()
        end
        fn.winrestview(view)
      end
    end)
  end

  local ok, problem = pcall(change)
  for window, restore in pairs(restorers) do
    pcall(api.nvim_win_call, window, restore)
  end
  if not ok then
    error(problem, 0)
  end
  for _, mark in ipairs(marks) do
    if mark.pos[1] == buffer and mark.mark:find('^.[%a<>"]') then
      local row, col, removed = follow(mark.pos[2] - 1, mark.pos[3] - 1)
      if not removed then
        fn.setpos(mark.mark, { buffer, row + 1, math.min(col + 1, LAST_COLUMN), 0 })
      end
    end
  end
end

return M
